package org.defourier.app.formula.interval;

import org.apache.commons.numbers.complex.Complex;

/** A rectangle that holds a complex number. A real number has an imaginary part of exactly 0. */
public record Rectangle(Bounds re, Bounds im) {
  public static final Rectangle ZERO = real(Bounds.ZERO);
  public static final Rectangle ALL = new Rectangle(Bounds.ALL, Bounds.ALL);
  public static final Rectangle ONE = real(Bounds.ONE);
  public static final Rectangle MINUS_ONE = real(Bounds.of(-1));
  public static final Rectangle EITHER_SIGN = real(Bounds.UNIT);
  public static final Rectangle ANY_DIRECTION = new Rectangle(Bounds.UNIT, Bounds.UNIT);

  /** Holds π. */
  public static final Bounds HALF_TURN = Bounds.around(Math.PI, Math.PI);

  public static Rectangle of(double re, double im) {
    return new Rectangle(Bounds.of(re), Bounds.of(im));
  }

  public static Rectangle real(Bounds re) {
    return new Rectangle(re, Bounds.ZERO);
  }

  /** Returns exp(iθ). */
  public static Rectangle cis(Bounds angle) {
    return angle.isZero() ? ONE : new Rectangle(angle.cos(), angle.sin());
  }

  public boolean isReal() {
    return im.isZero();
  }

  public boolean hasZero() {
    return re.hasZero() && im.hasZero();
  }

  /** Returns whether it keeps clear of (−∞, 0], the cut of roots and logarithms. */
  public boolean avoidsCut() {
    return re.low() > 0 || !im.hasZero();
  }

  public double width() {
    return re.width() + im.width();
  }

  public Rectangle meet(Rectangle other) {
    return new Rectangle(re.meet(other.re), im.meet(other.im));
  }

  public Rectangle negate() {
    return new Rectangle(re.negate(), im.negate());
  }

  public Rectangle plus(Rectangle other) {
    return new Rectangle(re.plus(other.re), im.plus(other.im));
  }

  public Rectangle times(double factor) {
    return new Rectangle(re.times(factor), im.times(factor));
  }

  public Rectangle times(Bounds factor) {
    return new Rectangle(re.times(factor), isReal() ? im : im.times(factor));
  }

  public Rectangle times(Rectangle other) {
    if (other.isReal()) {
      return times(other.re);
    }
    return new Rectangle(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public Rectangle square() {
    return new Rectangle(re.square().minus(im.square()), re.times(im).times(2));
  }

  public Rectangle exp() {
    return cis(im).times(re.exp());
  }

  /** Returns a logarithm of each number: the principal one if the rectangle avoids the cut. */
  public Rectangle log() {
    Bounds size = modulus();
    // The modulus is a few ulps off, which is so much in its logarithm.
    Bounds log = size.log().widened(size.isPoint() ? 0 : 0x1p-51);
    return new Rectangle(
        log, avoidsCut() || hasZero() ? angle() : negate().angle().plus(HALF_TURN));
  }

  /** Multiplies two numbers that have the modulus 1. */
  public Rectangle turnedBy(Rectangle other) {
    return isOne() ? other : other.isOne() ? this : times(other).onUnitCircle();
  }

  public boolean isOne() {
    return re.low() == 1 && isReal();
  }

  public Rectangle conjugate() {
    return isReal() ? this : new Rectangle(re, im.negate());
  }

  public Rectangle hull(Rectangle other) {
    return new Rectangle(re.hull(other.re), im.hull(other.im));
  }

  /** Returns this rectangle for a number that is known to have the modulus 1. */
  public Rectangle onUnitCircle() {
    if (isReal()) {
      return re.low() > 0 ? ONE : re.high() < 0 ? MINUS_ONE : EITHER_SIGN;
    }
    return new Rectangle(re.within(Bounds.UNIT), im.within(Bounds.UNIT));
  }

  /**
   * Returns the square root of a number with the modulus 1. A point keeps the digits of a tiny real
   * part, which the cosine of half its argument would lose.
   */
  public Rectangle unitRoot() {
    if (isReal() || !re.isPoint() || !im.isPoint()) {
      return cis(argument().times(0.5));
    }
    Complex root = Complex.ofCartesian(re.low(), im.low()).sqrt();
    return new Rectangle(Bounds.of(root.real()), Bounds.of(root.imag()));
  }

  public Bounds modulus() {
    Bounds x = re.abs();
    Bounds y = im.abs();
    return isReal() ? x : new Bounds(hypot(x.low(), y.low()), hypot(x.high(), y.high()));
  }

  /** {@link Math#hypot} is far slower, and a quotient does not overflow either. */
  private static double hypot(double x, double y) {
    double most = Math.max(x, y);
    double ratio = x == y ? 1 : Math.min(x, y) / most;
    return most * Math.sqrt(1 + ratio * ratio);
  }

  /** Returns the principal argument. */
  public Bounds argument() {
    if (isReal()) {
      return new Bounds(re.high() < 0 ? Math.PI : 0, re.low() < 0 ? Math.PI : 0);
    }
    return re.isPoint() && im.isPoint() ? Bounds.of(Math.atan2(im.low(), re.low())) : angle();
  }

  /** Away from 0 and the cut, the angle is greatest at a corner. */
  private Bounds angle() {
    return avoidsCut()
        ? angleAt(re.low()).hull(angleAt(re.high()))
        : HALF_TURN.hull(HALF_TURN.negate());
  }

  private Bounds angleAt(double x) {
    return Bounds.around(Math.atan2(im.low(), x), Math.atan2(im.high(), x));
  }
}
