package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of what to integrate: f, its limits, and what is known about it.
 *
 * <pre>{@code
 * Integral.of(x -> Math.exp(-Math.abs(x - 1))).between(-2, 8).withBreaks(1)
 * }</pre>
 *
 * <p>The limits are 0 and ∞ unless changed. The kernel and ω are given to the integrator.
 */
public final class Integral {
  /** What is known besides f. One instance serves every integral that changes none of it. */
  private record Facts(
      double from, double to, List<Double> breaks, List<Pole> poles, OptionalDouble bound) {
    static final Facts NONE =
        new Facts(0, Double.POSITIVE_INFINITY, List.of(), List.of(), OptionalDouble.empty());
  }

  private final @Nullable DoubleUnaryOperator real;
  private final @Nullable ArrayFunction arrays;
  private final @Nullable DoubleFunction<Complex> complex;
  private final Facts facts;

  private Integral(
      @Nullable DoubleUnaryOperator real,
      @Nullable ArrayFunction arrays,
      @Nullable DoubleFunction<Complex> complex,
      Facts facts) {
    this.real = real;
    this.arrays = arrays;
    this.complex = complex;
    this.facts = facts;
  }

  /** Describes the integral of a real f over [0, ∞). */
  public static Integral of(DoubleUnaryOperator f) {
    return new Integral(requireNonNull(f, "f"), null, null, Facts.NONE);
  }

  /** Describes the integral over [0, ∞) of a real f that takes an array at a time. */
  public static Integral ofArrays(ArrayFunction f) {
    return new Integral(null, requireNonNull(f, "f"), null, Facts.NONE);
  }

  /** Describes the integral of a complex-valued f over [0, ∞). One call is one evaluation. */
  public static Integral ofComplex(DoubleFunction<Complex> f) {
    return new Integral(null, null, requireNonNull(f, "f"), Facts.NONE);
  }

  /** Returns this integral with other limits, which may be infinite or reversed. */
  public Integral between(double from, double to) {
    checkArgument(!Double.isNaN(from) && !Double.isNaN(to), "a limit must not be NaN");
    return with(new Facts(from, to, facts.breaks, facts.poles, facts.bound));
  }

  /**
   * Returns this integral with points where f jumps, kinks, peaks or is singular. They save
   * evaluations, and reveal features too narrow to find. Points outside the limits are ignored.
   */
  public Integral withBreaks(double... points) {
    for (double point : points) {
      checkArgument(Double.isFinite(point), "a break point must be finite, not %s", point);
    }
    List<Double> sorted =
        Arrays.stream(points).map(x -> x + 0.0).sorted().distinct().boxed().toList();
    return with(new Facts(facts.from, facts.to, sorted, facts.poles, facts.bound));
  }

  /** Returns this integral with the poles of f, for selectors that plan from them. */
  public Integral withPoles(Pole... poles) {
    return with(new Facts(facts.from, facts.to, facts.breaks, List.of(poles), facts.bound));
  }

  /** Returns this integral with a bound C ≥ |f(x)| between the limits, for error models. */
  public Integral withBound(double bound) {
    checkArgument(
        bound > 0 && Double.isFinite(bound),
        "the bound on |f| must be positive and finite, not %s",
        bound);
    return with(
        new Facts(facts.from, facts.to, facts.breaks, facts.poles, OptionalDouble.of(bound)));
  }

  private Integral with(Facts changed) {
    return new Integral(real, arrays, complex, changed);
  }

  /** Returns whether f is complex-valued. */
  public boolean isComplex() {
    return complex != null;
  }

  /** Returns f if it was given to {@link #of}, else null. */
  public @Nullable DoubleUnaryOperator realFunction() {
    return real;
  }

  /** Returns f if it was given to {@link #ofArrays}, else null. */
  public @Nullable ArrayFunction arrayFunction() {
    return arrays;
  }

  /** Returns f if it was given to {@link #ofComplex}, else null. */
  public @Nullable DoubleFunction<Complex> complexFunction() {
    return complex;
  }

  /** Returns the limit that the integral starts at. */
  public double from() {
    return facts.from;
  }

  /** Returns the limit that the integral ends at. */
  public double to() {
    return facts.to;
  }

  /** Returns the break points, ascending. */
  public List<Double> breaks() {
    return facts.breaks;
  }

  /** Returns the known poles of f. */
  public List<Pole> poles() {
    return facts.poles;
  }

  /** Returns the known bound on |f|. */
  public OptionalDouble bound() {
    return facts.bound;
  }
}
