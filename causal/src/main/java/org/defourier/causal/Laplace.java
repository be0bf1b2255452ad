package org.defourier.causal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.ComplexArrayFunction;
import org.defourier.api.Integral;
import org.defourier.api.Result;
import org.defourier.app.formula.Formula;

/**
 * A Laplace transform F(s), from which f(t) is wanted. Immutable and thread-safe.
 *
 * <pre>{@code
 * Laplace step = Laplace.of(Formula.parse("exp(-2*s)/(s*(s+1))"));
 * double value = step.invert(integrator, 3.0).value();
 * }</pre>
 *
 * <p>f(t) is Bromwich's integral along a line Re s = c, which must lie to the right of every
 * singularity of F. For a formula that is shown by {@linkplain Formula#abscissa interval
 * arithmetic}. For a lambda it is tested on samples: the integral at a negative time is 0 only if
 * nothing lies to the right. That test misses a singularity that is fainter than the rounding of F.
 *
 * <p>At a jump of f the result is the mean of both sides. A delta in f is left out, and the message
 * of the result says so.
 */
public final class Laplace {
  /** Times are the frequencies of the integrator, which takes no others. */
  private static final double LEAST_TIME = 1e-120;

  private static final double GREATEST_TIME = 1e120;

  private final Image image;
  private final OptionalDouble abscissa;

  private Laplace(Image image, OptionalDouble abscissa) {
    this.image = image;
    this.abscissa = abscissa;
  }

  /** Describes an F that is a formula in s, or in a variable of any other name. */
  public static Laplace of(Formula transform) {
    return new Laplace(
        new Image.OfFormula(requireNonNull(transform, "transform")), OptionalDouble.empty());
  }

  /** Describes an F that can only be sampled. */
  public static Laplace of(UnaryOperator<Complex> transform) {
    requireNonNull(transform, "transform");
    DoubleFunction<Integral> lines = c -> Integral.ofComplex(w -> valueOf(transform, c, w));
    DoubleFunction<Integral> realParts = c -> Integral.of(w -> valueOf(transform, c, w).real());
    return new Laplace(new Image.OfLambda(lines, realParts), OptionalDouble.empty());
  }

  private static Complex valueOf(UnaryOperator<Complex> transform, double c, double w) {
    return requireNonNull(transform.apply(Complex.ofCartesian(c, w)), "F returned null");
  }

  /**
   * Describes an F that takes an array at a time.
   *
   * @param line gives, for a real c, the function that takes values of w to those of F(c + iw)
   */
  public static Laplace ofArrays(DoubleFunction<ComplexArrayFunction> line) {
    requireNonNull(line, "line");
    DoubleFunction<Integral> lines = c -> Integral.ofComplexArrays(line.apply(c));
    DoubleFunction<Integral> realParts =
        c -> {
          ComplexArrayFunction f = line.apply(c);
          return Integral.ofArrays((w, y, count) -> f.apply(w, y, new double[y.length], count));
        };
    return new Laplace(new Image.OfLambda(lines, realParts), OptionalDouble.empty());
  }

  /**
   * Returns this transform with the statement that F is analytic for Re s > c. It is needed only
   * where a result asks for it. For a lambda, a negative c also wins digits in an f that decays.
   */
  public Laplace withAbscissa(double c) {
    if (!Double.isFinite(c)) {
      throw new IllegalArgumentException("the abscissa must be finite, not " + c);
    }
    return new Laplace(image, OptionalDouble.of(c));
  }

  /**
   * Returns f(t), to the tolerance of an integrator.
   *
   * @throws IllegalArgumentException if the time is not positive
   */
  public Result invert(FourierIntegrator integrator, double time) {
    return invert(integrator, new double[] {time}).result(0);
  }

  /**
   * Returns f at each time, which the sweep gives as its {@code omega}. Times that are alike share
   * their samples of F.
   *
   * @throws IllegalArgumentException if a time is not positive
   */
  public Sweep invert(FourierIntegrator integrator, double[] times) {
    return invert(integrator, Arrays.stream(times).boxed().toList());
  }

  /**
   * Returns the same at times that may have more digits than doubles. If the integrator asks for
   * digits, F must be a formula, and each time takes an integral of its own.
   */
  public Sweep invert(FourierIntegrator integrator, List<? extends Number> times) {
    double[] doubles = times.stream().mapToDouble(Number::doubleValue).toArray();
    Arrays.stream(doubles).forEach(Laplace::checkTime);
    if (integrator.digits().isPresent() && !(image instanceof Image.OfFormula)) {
      throw new IllegalArgumentException("digits needs an F that is a formula");
    }
    return Sweep.of(
        doubles,
        times.isEmpty() ? List.of() : new Inversion(image, integrator, times).run(abscissa));
  }

  private static void checkTime(double time) {
    if (!(time >= LEAST_TIME && time <= GREATEST_TIME)) {
      throw new IllegalArgumentException(
          time > 0
              ? "the time must be from 1e-120 to 1e120, not " + time
              : "the time must be positive, not " + time);
    }
  }
}
