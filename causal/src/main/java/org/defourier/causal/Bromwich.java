package org.defourier.causal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.causal.Contours.Contour;
import org.jspecify.annotations.Nullable;

/**
 * The inversion along one line Re s = c, right of all singularities. As f is 0 at negative times,
 *
 * <pre>f(t) = (2/π) exp(ct) ∫ Re F(c + iw) cos(wt) dw</pre>
 *
 * <p>over w ≥ 0. A complex f takes half of that integral of F itself, over the whole line.
 */
final class Bromwich {
  private static final String DELTA =
      "F does not vanish at infinity, so f holds a delta, which has no value and is left out.";

  private static final String NOT_FINITE =
      "F is not finite all along the line Re s = %s. Write it so that no part overflows or underflows"
          + " for a large |s|, as with erfcx for erfc.";

  /** The absolute tolerance is loosened by at most the exponential of this, which is a double. */
  private static final double GREATEST_EXPONENT = 600;

  private static final double GREATEST_DECIMAL_EXPONENT = 1e9;

  private static final int SCOUTS = 6;
  private static final double SCOUT_RATIO = 10;

  private final Image image;
  private final Probe probe;
  private final FourierIntegrator integrator;
  private final double c;
  private final double floor;
  private final boolean complex;

  Bromwich(Image image, Probe probe, FourierIntegrator integrator, Contour contour) {
    this.image = image;
    this.probe = probe;
    this.integrator = integrator;
    c = contour.c();
    floor = contour.floor();
    complex = probe.sawComplex();
  }

  /** Returns f at each time. */
  Result[] at(List<Number> times) {
    Result[] results =
        integrator.digits().isPresent() && floor == 0 && image instanceof Image.OfFormula f
            ? times.stream().map(time -> inDigits(f, time)).toArray(Result[]::new)
            : inDoubles(times.stream().mapToDouble(Number::doubleValue).toArray());
    boolean remarked = Arrays.stream(results).anyMatch(result -> !result.message().isEmpty());
    if (remarked && probe.persists(c)) {
      Arrays.setAll(results, i -> Results.qualified(results[i], Status.CONVERGED, DELTA));
    }
    return results;
  }

  /** A power of ten is kept out of the integrand, which then stays within the doubles. */
  private Result inDigits(Image.OfFormula f, Number time) {
    double exponent = c * time.doubleValue();
    if (Math.abs(exponent) > GREATEST_DECIMAL_EXPONENT) {
      return Results.failure(Status.UNDEFINED, "f is too large or too small even for a decimal.");
    }
    int power = (int) (exponent / Math.log(10));
    Integral line = limited(f.complete(c, time, power, complex));
    Result result = loosened(-power * Math.log(10)).integrate(Kernel.COS, line, time);
    probe.count(result.evaluations());
    return Results.timesPowerOfTen(explained(result), power);
  }

  /** Returns the integrator with its absolute tolerance times an exponential. */
  private FourierIntegrator loosened(double exponent) {
    Tolerance wanted = integrator.tolerance();
    double absolute = wanted.absolute() * Math.exp(Math.min(exponent, GREATEST_EXPONENT));
    return integrator.withTolerance(
        new Tolerance(Math.min(absolute, Double.MAX_VALUE), wanted.relative()));
  }

  private Result[] inDoubles(double[] times) {
    Integral line = limited(complex ? image.along(c) : image.realPartAlong(c));
    double weight = (complex ? 1 : 2) / Math.PI;
    double exponent = Arrays.stream(times).map(t -> c * t).max().orElseThrow();
    FourierIntegrator inner =
        floor == 0 ? loosened(-exponent) : Strict.INTEGRATOR.withTolerance(new Tolerance(floor, 0));
    Sweep sweep = inner.integrate(Kernel.COS, line, withScouts(times));
    probe.count(sweep.evaluations());

    Result[] results = new Result[times.length];
    Arrays.setAll(results, i -> explained(sweep.result(i)));
    mendAtJumps(line, times, results);
    Arrays.setAll(results, i -> scaled(results[i], weight, c * times[i]));
    return results;
  }

  /**
   * At a time t the integrator samples F closely only up to some w = 100/t, and faint ringing above
   * that would be lost. So a lambda is also taken at earlier times, whose samples all times share.
   */
  private double[] withScouts(double[] times) {
    if (image instanceof Image.OfFormula || probe.sawWaves()) {
      return times;
    }
    double earliest = Arrays.stream(times).min().orElseThrow();
    DoubleStream scouts = DoubleStream.iterate(earliest / SCOUT_RATIO, t -> t / SCOUT_RATIO);
    return DoubleStream.concat(Arrays.stream(times), scouts.limit(SCOUTS)).toArray();
  }

  private Integral limited(Integral half) {
    return complex
        ? half.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).principalValue()
        : half;
  }

  /** The integrator would advise other limits. */
  private Result explained(Result result) {
    return result.status() == Status.UNDEFINED
        ? Results.failure(Status.UNDEFINED, NOT_FINITE.formatted(Results.brief(c)))
        : result;
  }

  /** An F that vanishes at infinity seems to diverge only where f jumps, or is infinite. */
  private void mendAtJumps(Integral line, double[] served, Result[] integrals) {
    int[] rows =
        IntStream.range(0, served.length)
            .filter(i -> integrals[i].status() == Status.DIVERGENT)
            .toArray();
    if (rows.length == 0 || complex || probe.persists(c)) {
      return;
    }
    double[] at = Arrays.stream(rows).mapToDouble(i -> served[i]).toArray();
    @Nullable Result[] means = JumpMeans.of(line, at, probe);
    for (int k = 0; k < rows.length; k++) {
      Result mean = means[k];
      integrals[rows[k]] =
          mean != null
              ? mean
              : Results.failure(
                  Status.DIVERGENT, "f is infinite at this time, or jumps very near it.");
    }
  }

  /** Returns an integral times weight × exp(exponent), which may overflow where that does not. */
  private Result scaled(Result integral, double weight, double exponent) {
    double root = Math.exp(exponent / 2);
    Complex best = integral.bestAttempt();
    Complex value =
        (complex ? best : Complex.ofCartesian(best.real(), 0))
            .multiply(weight * root)
            .multiply(root);
    double error =
        integral.errorEstimate() * weight * root * root
            + (2 + Math.abs(exponent)) * Math.ulp(value.abs());
    if (!integral.status().isFailure() && !Double.isFinite(error)) {
      return Results.failure(Status.UNDEFINED, "f, or its error, is too large for a double.");
    }
    boolean zero = floor > 0 && value.abs() <= error;
    return Results.judged(
        integral, zero ? Complex.ZERO : value, zero ? 2 * error : error, integrator.tolerance());
  }
}
