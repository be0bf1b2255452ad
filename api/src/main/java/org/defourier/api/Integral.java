package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.ComplexArrays;
import org.defourier.api.internal.ExactForm;
import org.defourier.api.internal.Nested;
import org.defourier.api.internal.Symbolic;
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
  /** What is known besides f. It changes only inside {@link #with}, before anyone else sees it. */
  private static final class Facts {
    static final Facts NONE = new Facts();

    @Nullable Supplier<Symbolic> written;
    Number from = 0.0;
    Number to = Double.POSITIVE_INFINITY;
    List<Double> breaks = List.of();
    List<Feature> features = List.of();
    List<Waves> waves = List.of();
    List<Reservation> reservations = List.of();
    List<Pole> poles = List.of();
    OptionalDouble bound = OptionalDouble.empty();
    boolean principalValue;
    String variable = "x";

    Facts copy() {
      Facts copy = new Facts();
      copy.written = written;
      copy.from = from;
      copy.to = to;
      copy.breaks = breaks;
      copy.features = features;
      copy.waves = waves;
      copy.reservations = reservations;
      copy.poles = poles;
      copy.bound = bound;
      copy.principalValue = principalValue;
      copy.variable = variable;
      return copy;
    }
  }

  /** Twice the digits of a double, so that an f which cancels a little still fills one. */
  private static final MathContext FOR_DOUBLES = MathContext.DECIMAL128;

  static {
    ExactForm.grant(
        new ExactForm.Access() {
          @Override
          public ExactForm of(Integral integral) {
            return new ExactForm(integral.facts.written, integral.facts.from, integral.facts.to);
          }

          @Override
          public boolean exists(Integral integral) {
            return integral.facts.written != null;
          }

          @Override
          public Integral with(Integral integral, Supplier<Symbolic> f) {
            Facts changed = integral.facts.copy();
            changed.written = f;
            return new Integral(integral.integrand, changed);
          }
        });
  }

  private final Integrand integrand;
  private final Facts facts;

  private Integral(Integrand integrand, Facts facts) {
    this.integrand = integrand;
    this.facts = facts;
  }

  /** Describes the integral of a real f over [0, ∞). */
  public static Integral of(DoubleUnaryOperator f) {
    return ofIntegrand(new Integrand.OfReal(f));
  }

  /** Describes the integral over [0, ∞) of a real f that takes an array at a time. */
  public static Integral ofArrays(ArrayFunction f) {
    return ofIntegrand(new Integrand.OfArrays(f));
  }

  /** Describes the integral of a complex-valued f over [0, ∞). One call is one evaluation. */
  public static Integral ofComplex(DoubleFunction<Complex> f) {
    return ofIntegrand(new Integrand.OfComplex(f));
  }

  /** Describes the integral over [0, ∞) of a complex-valued f that takes an array at a time. */
  public static Integral ofComplexArrays(ComplexArrayFunction f) {
    return ofComplex(new ComplexArrays(requireNonNull(f, "f")));
  }

  /**
   * Describes the integral over [0, ∞) of an f whose values are themselves integrals.
   *
   * <pre>{@code
   * Integral.ofResults(w -> integrator.integrate(BesselKernel.j(0), inner(w), offset))
   * }</pre>
   *
   * <p>The outer integral counts each inner error in its own, and does not refine f below it. If an
   * inner integral fails where that matters, the outer one fails with its message. f is complex, as
   * a result is, and one call is one evaluation.
   */
  public static Integral ofResults(DoubleFunction<Result> f) {
    return ofComplex(new Nested(requireNonNull(f, "f")));
  }

  /**
   * Describes the integral over [0, ∞) of a real f that can be had in any precision. It is used in
   * more digits where doubles cannot meet the tolerance, and where digits are asked for.
   *
   * <pre>{@code
   * Integral.ofDecimal((x, context) -> ONE.divide(ONE.add(x.pow(2)), context))
   * }</pre>
   */
  public static Integral ofDecimal(DecimalFunction f) {
    requireNonNull(f, "f");
    Integral rounded =
        of(
            x ->
                requireNonNull(f.apply(new BigDecimal(x), FOR_DOUBLES), "f returned null")
                    .doubleValue());
    return ExactForm.attach(rounded, () -> Symbolic.call(f));
  }

  /** Describes the integral over [0, ∞) of an f in any form. */
  public static Integral ofIntegrand(Integrand f) {
    return new Integral(requireNonNull(f, "f"), Facts.NONE);
  }

  /** Returns this integral with other limits, which may be infinite or reversed. */
  public Integral between(double from, double to) {
    return between(Double.valueOf(from), Double.valueOf(to));
  }

  /**
   * The same, with limits that may have more digits than a double, such as a {@link BigDecimal}. In
   * more digits, a double stands for the shortest decimal that gives it: 0.1 is one tenth.
   */
  public Integral between(Number from, Number to) {
    checkArgument(
        !Double.isNaN(from.doubleValue()) && !Double.isNaN(to.doubleValue()),
        "a limit must not be NaN");
    return with(
        changed -> {
          changed.from = from;
          changed.to = to;
        });
  }

  /**
   * Returns this integral with points where f jumps, kinks, peaks or is singular. They save
   * evaluations, and reveal features too narrow to find. Points outside the limits are ignored.
   * They replace those of an earlier call, which {@link #plusBreaks} keeps, and add to the {@link
   * #features()}.
   */
  public Integral withBreaks(double... points) {
    double[] sorted = points.clone();
    Arrays.sort(sorted);
    List<Double> distinct = new ArrayList<>(sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      checkArgument(Double.isFinite(sorted[i]), "a break point must be finite, not %s", sorted[i]);
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        distinct.add(sorted[i] + 0.0);
      }
    }
    return with(changed -> changed.breaks = List.copyOf(distinct));
  }

  /** Returns this integral with these {@linkplain #withBreaks break points} beside its own. */
  public Integral plusBreaks(double... more) {
    DoubleStream own = facts.breaks.stream().mapToDouble(point -> point);
    return withBreaks(DoubleStream.concat(own, Arrays.stream(more)).toArray());
  }

  /** Returns this integral with these features too. Those outside the limits are ignored. */
  public Integral withFeatures(Feature... more) {
    return withFeatures(List.of(more));
  }

  /** Returns this integral with these features too. Those outside the limits are ignored. */
  public Integral withFeatures(Collection<? extends Feature> more) {
    return more.isEmpty() ? this : with(changed -> changed.features = join(facts.features, more));
  }

  /**
   * Returns this integral with a tail of f written as waves. Each tail takes the last it is given.
   */
  public Integral withWaves(Waves tail) {
    return with(changed -> changed.waves = join(facts.waves, List.of(tail)));
  }

  /** Returns this integral with one more reason to doubt what the samples of f show. */
  public Integral withReservation(Reservation more) {
    return with(changed -> changed.reservations = join(facts.reservations, List.of(more)));
  }

  /**
   * Returns this integral with f multiplied by a carrier: cos(cx), sin(cx) or exp(icx). A carrier
   * only shifts ω, so the endless wave costs about as much as f itself. The poles and the waves
   * that were stated of f carry over to the product.
   *
   * <pre>{@code
   * Integral.of(x -> 1 / x).timesCarrier(Kernel.SIN, 3) // sin(3x)/x
   * }</pre>
   */
  public Integral timesCarrier(Kernel carrier, double frequency) {
    Carrier factor = new Carrier(requireNonNull(carrier, "carrier"), frequency);
    List<Waves> waves = new ArrayList<>(List.of(factor.waves(integrand)));
    facts.waves.forEach(tail -> waves.add(factor.waves(tail, isComplex())));
    Facts changed = facts.copy();
    changed.waves = List.copyOf(waves);
    changed.poles = factor.poles(facts.poles, isComplex());
    Supplier<Symbolic> written = facts.written;
    changed.written = written == null ? null : () -> factor.times(written.get());
    return new Integral(factor.times(integrand), changed);
  }

  /**
   * Returns Cauchy's principal value of this integral: at each simple pole given here or among the
   * {@link #features()}, and as the symmetric limit if it spans the whole line.
   */
  public Integral principalValue(double... poles) {
    return withFeatures(Arrays.stream(poles).mapToObj(Feature.RealPole::new).toList())
        .with(changed -> changed.principalValue = true);
  }

  /** Returns this integral with the poles of f, for selectors that plan from them. */
  public Integral withPoles(Pole... poles) {
    return with(changed -> changed.poles = List.of(poles));
  }

  /** Returns this integral with a bound C ≥ |f(x)| between the limits, for error models. */
  public Integral withBound(double bound) {
    checkArgument(
        bound > 0 && Double.isFinite(bound),
        "the bound on |f| must be positive and finite, not %s",
        bound);
    return with(changed -> changed.bound = OptionalDouble.of(bound));
  }

  /** Returns this integral with the name that messages give its variable, in place of x. */
  public Integral withVariable(String name) {
    checkArgument(!name.isBlank(), "the variable needs a name");
    return with(changed -> changed.variable = name);
  }

  private Integral with(Consumer<Facts> change) {
    Facts changed = facts.copy();
    change.accept(changed);
    return new Integral(integrand, changed);
  }

  private static <T> List<T> join(List<T> first, Collection<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }

  /** Returns f, in the form in which it was given. */
  public Integrand integrand() {
    return integrand;
  }

  /** Returns whether f is complex-valued. */
  public boolean isComplex() {
    return integrand instanceof Integrand.OfComplex;
  }

  /**
   * Returns f if it was given to {@link #of}, else null.
   *
   * @deprecated Use {@link #integrand()}, which is never null.
   */
  @Deprecated
  public @Nullable DoubleUnaryOperator realFunction() {
    return integrand instanceof Integrand.OfReal f ? f.function() : null;
  }

  /**
   * Returns f if it was given to {@link #ofArrays}, else null.
   *
   * @deprecated Use {@link #integrand()}, which is never null.
   */
  @Deprecated
  public @Nullable ArrayFunction arrayFunction() {
    return integrand instanceof Integrand.OfArrays f ? f.function() : null;
  }

  /**
   * Returns f if it was given to {@link #ofComplex}, else null.
   *
   * @deprecated Use {@link #integrand()}, which is never null.
   */
  @Deprecated
  public @Nullable DoubleFunction<Complex> complexFunction() {
    return integrand instanceof Integrand.OfComplex f ? f.function() : null;
  }

  /** Returns the limit that the integral starts at. */
  public double from() {
    return facts.from.doubleValue();
  }

  /** Returns the limit that the integral ends at. */
  public double to() {
    return facts.to.doubleValue();
  }

  /** Returns the break points, ascending. */
  public List<Double> breaks() {
    return facts.breaks;
  }

  /** Returns the known features of f, besides its {@link #breaks()}. */
  public List<Feature> features() {
    return facts.features;
  }

  /** Returns the tails of f that are known as waves. */
  public List<Waves> waves() {
    return facts.waves;
  }

  /** Returns the reasons to doubt what the samples of f show. */
  public List<Reservation> reservations() {
    return facts.reservations;
  }

  /** Returns whether the principal value is asked for. */
  public boolean isPrincipalValue() {
    return facts.principalValue;
  }

  /** Returns the name that messages give the variable. */
  public String variable() {
    return facts.variable;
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
