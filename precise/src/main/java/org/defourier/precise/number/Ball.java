package org.defourier.precise.number;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.defourier.precise.number.Transcendentals.Turn;

/**
 * A real or complex number, with a bound on its error: a midpoint and a radius. Immutable.
 *
 * <p>Each operation carries the radii of its operands over, and adds its own rounding. So a formula
 * or a series may be written in its plainest form. If it cancels, the radius shows by how much, and
 * the caller tries again with more bits. Sizes and radii are held as their logarithms to base 2.
 *
 * <p>Functions are on their principal branches, and a real ball on a cut is taken to lie above it.
 * What cannot be known, such as a quotient by a ball that holds 0, has an infinite radius.
 */
public final class Ball {
  /** The log₂ of what stands for infinity. */
  private static final double HUGE = 0x1p47;

  /** What {@link Real#log2} and the modulus of two parts can be short by. */
  private static final double SLACK = 0.1;

  /** The bits that a transcendental function loses. */
  private static final int FUNCTION_LOSS = 5;

  /** log₂(1 + 2^(−k/8)), by which a sum exceeds its larger term. */
  private static final double[] GAINS = new double[8 * 32];

  static {
    Arrays.setAll(GAINS, k -> Math.log1p(Math.pow(2, -k / 8.0)) / Math.log(2));
  }

  private final Real re;
  private final Real im;
  private final double size;
  private final double radius;

  private Ball(Real re, Real im, double size, double radius) {
    this.re = re;
    this.im = im;
    this.size = size;
    this.radius = Double.isNaN(radius) ? POSITIVE_INFINITY : radius;
  }

  /** Returns the ball with this midpoint, and 2^radius for its radius. */
  public static Ball of(Real re, Real im, double radius) {
    return new Ball(re, im, sizeOf(re, im), radius);
  }

  public static Ball exact(Real value) {
    return of(value, value.arithmetic().zero(), NEGATIVE_INFINITY);
  }

  /** Returns a number that has been rounded once. */
  public static Ball rounded(Real value) {
    return rounded(value, value.arithmetic().zero(), NEGATIVE_INFINITY, 0);
  }

  private static Ball rounded(Real re, Real im, double carried, double lostBits) {
    double size = sizeOf(re, im);
    return new Ball(re, im, size, sum(carried, size + lostBits - re.arithmetic().bits()));
  }

  /** Returns a number so large that it stands for ∞: its reciprocal is lost in any sum. */
  public static Ball infinity(Arithmetic arithmetic) {
    return rounded(arithmetic.one().scalb((long) HUGE));
  }

  private static double sizeOf(Real re, Real im) {
    return im.signum() == 0 ? re.log2() : sum(2 * re.log2(), 2 * im.log2()) / 2;
  }

  /** Returns a little more than log₂(2^a + 2^b). */
  public static double sum(double a, double b) {
    double gap = 8 * Math.abs(a - b);
    double larger = a > b ? a : b;
    return gap < GAINS.length ? larger + GAINS[(int) gap] : Math.max(a, b);
  }

  public Arithmetic arithmetic() {
    return re.arithmetic();
  }

  /** Returns the real part of the midpoint. */
  public Real re() {
    return re;
  }

  /** Returns the imaginary part of the midpoint. */
  public Real im() {
    return im;
  }

  /** Returns log₂ of the modulus of the midpoint, to within a tenth. */
  public double size() {
    return size;
  }

  /** Returns log₂ of the radius. */
  public double radius() {
    return radius;
  }

  /** Returns log₂ of the greatest modulus in the ball. */
  public double bound() {
    return sum(size + SLACK, radius);
  }

  /** Returns whether the midpoint is real. */
  public boolean isReal() {
    return im.signum() == 0;
  }

  /** Returns whether the ball may hold 0, or comes close to it. */
  public boolean isNearZero() {
    return radius >= size - 2;
  }

  /** Returns whether the ball is 0 and nothing else. */
  public boolean isZero() {
    return size == NEGATIVE_INFINITY && radius == NEGATIVE_INFINITY;
  }

  /** Returns a double, exactly, in the arithmetic of this ball. */
  public Ball constant(double value) {
    return exact(arithmetic().of(value));
  }

  public Ball pi() {
    return rounded(arithmetic().pi());
  }

  /** Returns this ball with 2^error added to its radius, as for the terms that a series omits. */
  public Ball widen(double error) {
    return new Ball(re, im, size, sum(radius, error));
  }

  public Ball in(Arithmetic other) {
    return other == arithmetic() ? this : rounded(other.of(re), other.of(im), radius, 0);
  }

  public Ball realPart() {
    return isReal() ? this : of(re, arithmetic().zero(), radius);
  }

  public Ball imaginaryPart() {
    return of(im, arithmetic().zero(), radius);
  }

  public Ball conjugate() {
    return new Ball(re, im.negate(), size, radius);
  }

  public Ball negate() {
    return new Ball(re.negate(), isReal() ? im : im.negate(), size, radius);
  }

  public Ball timesI() {
    return new Ball(im.negate(), re, size, radius);
  }

  /** Returns this times 2^power. */
  public Ball scalb(long power) {
    return rounded(re.scalb(power), isReal() ? im : im.scalb(power), radius + power, 0);
  }

  public Ball add(Ball other) {
    return of(re.add(other.re), other.isReal() ? im : im.add(other.im), radiusOfSum(other));
  }

  public Ball subtract(Ball other) {
    Real imaginary = other.isReal() ? im : im.subtract(other.im);
    return of(re.subtract(other.re), imaginary, radiusOfSum(other));
  }

  private double radiusOfSum(Ball other) {
    return sum(sum(radius, other.radius), Math.max(size, other.size) + 1 - arithmetic().bits());
  }

  public Ball add(double value) {
    return add(constant(value));
  }

  public Ball multiply(Ball other) {
    if (isZero() || other.isZero()) {
      return constant(0);
    }
    double carried = sum(radius + other.bound(), other.radius + size + SLACK);
    if (other.isReal()) {
      return rounded(re.multiply(other.re), isReal() ? im : im.multiply(other.re), carried, 0);
    }
    return rounded(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        carried,
        2);
  }

  public Ball multiply(double factor) {
    return multiply(constant(factor));
  }

  /** Returns the quotient. That by an exact 0 is {@link #infinity}, times this. */
  public Ball divide(Ball other) {
    if (other.isNearZero()) {
      return other.isZero() && !isZero() ? multiply(infinity(arithmetic())) : unknown();
    }
    double carried = sum(radius, size + other.radius - other.size) - other.size + 0.75;
    if (other.isReal()) {
      return rounded(re.divide(other.re), isReal() ? im : im.divide(other.re), carried, 1);
    }
    Real inverse = arithmetic().one().divide(other.norm());
    return rounded(
        re.multiply(other.re).add(im.multiply(other.im)).multiply(inverse),
        im.multiply(other.re).subtract(re.multiply(other.im)).multiply(inverse),
        carried,
        3);
  }

  /** Returns the quotient by a positive number. */
  public Ball divide(int divisor) {
    double carried = radius - Real.roughLog2(divisor);
    return rounded(re.divide(divisor), isReal() ? im : im.divide(divisor), carried, 0);
  }

  public Ball reciprocal() {
    return constant(1).divide(this);
  }

  /** Returns the ball that holds every number. */
  public Ball unknown() {
    return constant(0).widen(POSITIVE_INFINITY);
  }

  private Real norm() {
    return re.multiply(re).add(im.multiply(im));
  }

  public Ball abs() {
    Real zero = arithmetic().zero();
    return isReal()
        ? new Ball(re.abs(), zero, size, radius)
        : rounded(norm().sqrt(), zero, radius, 2);
  }

  /** Returns whether a ball that is not real reaches across the negative real axis. */
  private boolean straddlesCut() {
    return !isReal() && re.signum() < 0 && im.log2() <= radius;
  }

  public Ball sqrt() {
    if (isNearZero() || straddlesCut()) {
      return constant(0).widen(bound() / 2 + SLACK);
    }
    double carried = radius - size / 2;
    Real larger = isReal() ? re.abs().sqrt() : norm().sqrt().add(re.abs()).scalb(-1).sqrt();
    Real smaller = isReal() ? im : im.divide(larger).scalb(-1);
    return re.signum() >= 0
        ? rounded(larger, smaller, carried, 3)
        : rounded(smaller.abs(), im.signum() < 0 ? larger.negate() : larger, carried, 3);
  }

  public Ball exp() {
    if (re.log2() >= Transcendentals.LARGEST_EXPONENT) {
      if (radius > re.log2() - 2) {
        return unknown();
      }
      // Only the order of such a number is known, and only its reciprocal is of use.
      Ball huge = infinity(arithmetic()).widen(HUGE - 3);
      return re.signum() > 0 ? huge : constant(0).widen(-HUGE / 4);
    }
    Transcendentals functions = arithmetic().transcendentals();
    Real modulus = re.signum() == 0 ? arithmetic().one() : functions.exp(re);
    double spread = sum(radius, sum(size, 0) + FUNCTION_LOSS - arithmetic().bits());
    if (spread > -1) {
      double highest = re.doubleValue() + Math.pow(2, radius);
      return constant(0).widen(highest / Math.log(2) + 1);
    }
    double carried = modulus.log2() + spread + 0.5;
    if (isReal()) {
      return of(modulus, im, carried);
    }
    Turn turn = functions.turn(im);
    return of(modulus.multiply(turn.cos()), modulus.multiply(turn.sin()), carried);
  }

  /** Returns the logarithm. That of an exact 0 is minus {@link #infinity}. */
  public Ball log() {
    if (isNearZero() || straddlesCut()) {
      return isZero() ? infinity(arithmetic()).negate() : unknown();
    }
    Transcendentals functions = arithmetic().transcendentals();
    double carried = sum(radius - size + 0.5, FUNCTION_LOSS - arithmetic().bits());
    return isReal()
        ? rounded(functions.log(re.abs()), re.signum() > 0 ? im : arithmetic().pi(), carried, 2)
        : rounded(functions.log(norm()).scalb(-1), functions.angle(re, im), carried, FUNCTION_LOSS);
  }

  public Ball cos() {
    return isReal() ? circular(false) : timesI().exp().add(timesI().negate().exp()).scalb(-1);
  }

  public Ball sin() {
    return isReal()
        ? circular(true)
        : timesI().negate().exp().subtract(timesI().exp()).timesI().scalb(-1);
  }

  private Ball circular(boolean sine) {
    double carried = sum(radius, size + FUNCTION_LOSS - arithmetic().bits());
    if (carried > 0) {
      return constant(0).widen(0);
    }
    Turn turn = arithmetic().transcendentals().turn(re);
    return rounded(sine ? turn.sin() : turn.cos(), im, carried, FUNCTION_LOSS);
  }

  /** Returns this to a power that is not negative, by squaring. */
  public Ball pow(int exponent) {
    if (exponent < 2) {
      return exponent == 0 ? constant(1) : this;
    }
    Ball root = pow(exponent / 2);
    return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(this);
  }

  @Override
  public String toString() {
    return re + (isReal() ? "" : " + " + im + " i") + " ± 2^" + Math.ceil(radius);
  }
}
