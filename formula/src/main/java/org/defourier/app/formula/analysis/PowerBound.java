package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CANCELLED;
import static org.defourier.app.formula.analysis.Tuning.FIRST_TURN;
import static org.defourier.app.formula.analysis.Tuning.LOG_BEYOND_DOUBLES;
import static org.defourier.app.formula.analysis.Tuning.LOG_COMPARABLE;
import static org.defourier.app.formula.analysis.Tuning.LOG_NEGLIGIBLE;
import static org.defourier.app.formula.analysis.Tuning.LOG_TIGHT;
import static org.defourier.app.formula.analysis.Tuning.SMALL_ARGUMENT;

import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;

/**
 * Holds all the values of a term over a stretch of ln |x|, as a power of x with a bounded factor:
 *
 * <pre>  ln |term| ∈ slope · τ + log,   term / |term| ∈ direction,   −1 ≤ τ ≤ 1</pre>
 *
 * <p>Here τ runs evenly in ln |x| across the stretch. Powers of x multiply without loss in this
 * form, so one stretch can span hundreds of decades, and nothing overflows.
 *
 * @param slope 0 for a stretch that is one point
 * @param vague whether the bounds would stay wide on any stretch, as those of a wave do
 */
record PowerBound(double slope, Bounds log, Rectangle direction, boolean vague) {
  static final PowerBound ZERO = of(Bounds.of(Double.NEGATIVE_INFINITY), Rectangle.ONE);
  static final PowerBound ONE = of(Bounds.ZERO, Rectangle.ONE);

  /** Nothing is known, but a shorter stretch may tell. */
  static final PowerBound UNKNOWN = of(Bounds.ALL, Rectangle.ANY_DIRECTION);

  /** What rounding leaves of a sum that cancels. All that is computed from it is lost too. */
  static final PowerBound LOST = of(Bounds.of(Double.NaN), Rectangle.ANY_DIRECTION).asVague();

  static PowerBound of(Bounds log, Rectangle direction) {
    return new PowerBound(0, log, direction, false);
  }

  static PowerBound of(Rectangle value) {
    Bounds modulus = value.modulus();
    return modulus.isZero() ? ZERO : of(modulus.log(), directionOf(value, modulus));
  }

  static PowerBound of(double re, double im) {
    return of(Rectangle.of(re, im));
  }

  private static Rectangle directionOf(Rectangle value, Bounds modulus) {
    return value.isReal()
        ? value.onUnitCircle()
        : value.times(new Bounds(1 / modulus.high(), 1 / modulus.low())).onUnitCircle();
  }

  PowerBound asVague() {
    return new PowerBound(slope, log, direction, true);
  }

  @SuppressWarnings("ReferenceEquality") // Most terms are positive, and share that direction.
  PowerBound facing(Rectangle other) {
    return other == direction ? this : new PowerBound(slope, log, other, vague);
  }

  boolean isZero() {
    return log.high() == Double.NEGATIVE_INFINITY;
  }

  boolean isLost() {
    return Double.isNaN(log.low()) || Double.isNaN(log.high());
  }

  /** Returns whether the term is close to one power of x. */
  boolean isTight() {
    return log.width() <= LOG_TIGHT;
  }

  /**
   * Returns whether doubles have nothing but 0 or ∞ for the term, or for any power of it in use.
   */
  boolean isBeyondDoubles() {
    return logSize().abs().low() > LOG_BEYOND_DOUBLES;
  }

  /** Returns bounds on ln |term| over the whole stretch. */
  Bounds logSize() {
    return slope == 0 ? log : log.widened(Math.abs(slope));
  }

  /** Returns bounds on the term itself, which may overflow. */
  Rectangle value() {
    return direction.times(logSize().exp());
  }

  PowerBound times(PowerBound other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return new PowerBound(
        slope + other.slope,
        log.plus(other.log),
        direction.turnedBy(other.direction),
        vague || other.vague);
  }

  PowerBound times(double re, double im) {
    return times(of(re, im));
  }

  PowerBound inverse() {
    return new PowerBound(-slope, log.negate(), direction.conjugate(), vague);
  }

  /** Returns the principal value of a real power. */
  PowerBound power(double p) {
    Rectangle turned =
        direction.isOne()
            ? direction
            : direction.isReal() && p % 1 == 0
                ? (p % 2 == 0 ? Rectangle.ONE : direction)
                : p == 0.5 ? direction.unitRoot() : Rectangle.cis(direction.argument().times(p));
    return new PowerBound(p * slope, log.times(p), turned, vague);
  }

  /** Returns the term times a real factor, such as a part of its own direction. */
  PowerBound scaled(Bounds factor) {
    return facing(Rectangle.ONE).times(of(Rectangle.real(factor)));
  }

  PowerBound plus(PowerBound other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    } else if (isLost() || other.isLost()) {
      return LOST;
    }
    Bounds logRatio = other.log.minus(log).widened(Math.abs(other.slope - slope));
    if (Math.min(logRatio.high(), -logRatio.low()) < LOG_COMPARABLE) {
      return logRatio.high() <= -logRatio.low()
          ? plusLesser(other, logRatio)
          : other.plusLesser(this, logRatio.negate());
    }
    // Either may be far the greater.
    Bounds u = logSize();
    Bounds v = other.logSize();
    Rectangle both = direction.hull(other.direction);
    boolean aligned = both.isReal() && both.re().isPoint();
    return new PowerBound(
        0,
        new Bounds(
            aligned ? Math.max(u.low(), v.low()) : Double.NEGATIVE_INFINITY,
            logOfSum(u.high(), v.high())),
        both.isReal() ? both : Rectangle.ANY_DIRECTION,
        vague || other.vague);
  }

  private static double logOfSum(double a, double b) {
    return Math.max(a, b) + (a == b ? Math.log(2) : Math.log1p(Math.exp(-Math.abs(a - b))));
  }

  /** Writes u + v as |u| times a factor of moderate size, so that the sum keeps u's power of x. */
  private PowerBound plusLesser(PowerBound lesser, Bounds logRatio) {
    if (logRatio.high() < LOG_NEGLIGIBLE) {
      return this;
    }
    Bounds ratio = logRatio.exp();
    Rectangle factor = direction.plus(lesser.direction.times(ratio));
    Bounds modulus = factor.modulus().within(new Bounds(1 - ratio.high(), 1 + ratio.high()));
    if (modulus.high() < CANCELLED) {
      return LOST;
    }
    return new PowerBound(
        slope,
        log.plus(modulus.log()),
        directionOf(factor, modulus),
        vague || (lesser.vague && ratio.high() > SMALL_ARGUMENT));
  }

  PowerBound minus(PowerBound other) {
    return plus(other.times(-1, 0));
  }

  /** Returns what holds both this and another. */
  PowerBound hull(PowerBound other) {
    Bounds both = log.hull(other.log.widened(Math.abs(other.slope - slope)));
    return new PowerBound(slope, both, direction.hull(other.direction), vague || other.vague);
  }

  /** Once it has begun to turn, a wave stands for all its values, even at a point. */
  PowerBound exp() {
    Rectangle exponent = value();
    boolean turning = exponent.im().abs().low() > FIRST_TURN;
    Rectangle turned = turning ? Rectangle.ANY_DIRECTION : Rectangle.cis(exponent.im());
    return new PowerBound(0, exponent.re(), turned, vague || turning);
  }

  /** Next to the unit circle the real part is rounding alone, which would pass for a hump. */
  PowerBound logarithm() {
    boolean onCircle = !direction.isReal() && logSize().abs().high() < CANCELLED;
    Bounds real = onCircle ? Bounds.ZERO : logSize();
    PowerBound logarithm = of(new Rectangle(real, direction.argument()));
    return vague ? logarithm.asVague() : logarithm;
  }
}
