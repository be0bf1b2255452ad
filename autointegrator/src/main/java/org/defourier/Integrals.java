package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.sample.SharedFunctions;

/**
 * Several functions that one call computes together, with the limits and the features that they
 * share. Immutable.
 *
 * <pre>{@code
 * Integrals moments = Integrals.of(2, (x, y) -> {
 *   y[0] = costly(x);
 *   y[1] = x * y[0];
 * });
 * List<Sweep> sweeps = integrator.integrate(Kernel.COS, moments, omegas);
 * }</pre>
 *
 * <p>Each function gets the value, the error and the status that it would get alone, whatever its
 * size beside the others and whether or not they fail. But f is called once at each x, and {@code
 * evaluations()} counts those calls. The arrays that f is handed are scratch space, and an entry
 * that it does not set is NaN.
 */
public final class Integrals {
  /** Real functions, at one point. */
  @FunctionalInterface
  public interface RealValues {
    /** Sets {@code y[k]} to function k at x. */
    void apply(double x, double[] y);
  }

  /** Complex-valued functions, at one point. */
  @FunctionalInterface
  public interface ComplexValues {
    /** Sets {@code real[k]} and {@code imaginary[k]} to the parts of function k at x. */
    void apply(double x, double[] real, double[] imaginary);
  }

  /** Real functions, at many points. The arrays may be longer than the count. */
  @FunctionalInterface
  public interface RealArrays {
    /** Sets {@code y[k][i]} to function k at {@code x[i]}, for {@code 0 <= i < count}. */
    void apply(double[] x, double[][] y, int count);
  }

  /** Complex-valued functions, at many points. The arrays may be longer than the count. */
  @FunctionalInterface
  public interface ComplexArrays {
    /**
     * Sets both parts, {@code [k][i]}, of function k at {@code x[i]}, for each i below the count.
     */
    void apply(double[] x, double[][] real, double[][] imaginary, int count);
  }

  private final int size;
  private final Supplier<SharedFunctions> functions;

  /** States the limits and the features on the integral of any one function. */
  private final Function<Integral, Integral> facts;

  private Integrals(
      int size, Supplier<SharedFunctions> functions, Function<Integral, Integral> facts) {
    checkArgument(size > 0, "there must be at least one function, not %s", size);
    this.size = size;
    this.functions = functions;
    this.facts = facts;
  }

  /** Describes the integrals of so many real functions over [0, ∞). */
  public static Integrals of(int size, RealValues f) {
    requireNonNull(f, "f");
    return new Integrals(
        size,
        () -> SharedFunctions.ofPoints(size, false, (x, real, imaginary) -> f.apply(x, real)),
        Function.identity());
  }

  /** Describes the integrals of so many complex-valued functions over [0, ∞). */
  public static Integrals ofComplex(int size, ComplexValues f) {
    requireNonNull(f, "f");
    return new Integrals(
        size, () -> SharedFunctions.ofPoints(size, true, f::apply), Function.identity());
  }

  /** Describes the same as {@link #of}, for an f that takes an array at a time. */
  public static Integrals ofArrays(int size, RealArrays f) {
    requireNonNull(f, "f");
    return new Integrals(
        size,
        () -> SharedFunctions.ofArrays(size, false, (x, real, none, n) -> f.apply(x, real, n)),
        Function.identity());
  }

  /** Describes the same as {@link #ofComplex}, for an f that takes an array at a time. */
  public static Integrals ofComplexArrays(int size, ComplexArrays f) {
    requireNonNull(f, "f");
    return new Integrals(
        size, () -> SharedFunctions.ofArrays(size, true, f::apply), Function.identity());
  }

  /**
   * Describes the integrals over [0, ∞) of the rows of an inner sweep, each as {@link
   * Integral#ofResults} does. Every sweep that f returns must have this size.
   */
  public static Integrals ofSweeps(int size, DoubleFunction<Sweep> f) {
    requireNonNull(f, "f");
    return new Integrals(
        size,
        () ->
            SharedFunctions.ofResults(
                size, x -> Lists.newArrayList(requireNonNull(f.apply(x), "f returned null"))),
        Function.identity());
  }

  /** Returns these with other limits: see {@link Integral#between}. */
  public Integrals between(double from, double to) {
    return with(each -> each.between(from, to));
  }

  /** Returns these with other break points: see {@link Integral#withBreaks}. */
  public Integrals withBreaks(double... points) {
    double[] copy = points.clone();
    return with(each -> each.withBreaks(copy));
  }

  /** Returns these with more break points: see {@link Integral#plusBreaks}. */
  public Integrals plusBreaks(double... more) {
    double[] copy = more.clone();
    return with(each -> each.plusBreaks(copy));
  }

  /** Returns these with more features: see {@link Integral#withFeatures(Feature...)}. */
  public Integrals withFeatures(Feature... more) {
    return withFeatures(Arrays.asList(more));
  }

  /** Returns these with more features: see {@link Integral#withFeatures(Collection)}. */
  public Integrals withFeatures(Collection<? extends Feature> more) {
    List<Feature> copy = List.copyOf(more);
    return with(each -> each.withFeatures(copy));
  }

  /** Returns these with each function times a carrier: see {@link Integral#timesCarrier}. */
  public Integrals timesCarrier(Kernel carrier, double frequency) {
    return with(each -> each.timesCarrier(carrier, frequency));
  }

  /** Returns their principal values: see {@link Integral#principalValue}. */
  public Integrals principalValue(double... poles) {
    double[] copy = poles.clone();
    return with(each -> each.principalValue(copy));
  }

  /** Returns these with the name that messages give their variable, in place of x. */
  public Integrals withVariable(String name) {
    return with(each -> each.withVariable(name));
  }

  /** Returns the number of functions. */
  public int size() {
    return size;
  }

  private Integrals with(UnaryOperator<Integral> change) {
    // What is wrong is refused here, as an Integral would refuse it.
    Integral unused = change.apply(Integral.of(x -> 0));
    return new Integrals(size, functions, facts.andThen(change));
  }

  /** Transforms each function in turn, from one store of samples. */
  List<Sweep> transform(Function<Integral, Sweep> transform) {
    SharedFunctions shared = functions.get();
    List<Sweep> sweeps = shared.integrals().stream().map(facts).map(transform).toList();
    return sweeps.stream().map(sweep -> sweep.withEvaluations(shared.calls())).toList();
  }
}
