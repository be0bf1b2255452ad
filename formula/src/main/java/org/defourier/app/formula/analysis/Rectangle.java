package org.defourier.app.formula.analysis;

import org.apache.commons.numbers.complex.Complex;

/** A rectangle that holds a complex number. A real number has an imaginary part of exactly 0. */
record Rectangle(Bounds re, Bounds im) {
  static final Rectangle ONE = real(Bounds.ONE);
  static final Rectangle MINUS_ONE = real(Bounds.of(-1));
  static final Rectangle EITHER_SIGN = real(Bounds.UNIT);
  static final Rectangle ANY_DIRECTION = new Rectangle(Bounds.UNIT, Bounds.UNIT);

  static Rectangle real(Bounds re) {
    return new Rectangle(re, Bounds.ZERO);
  }

  /** Returns exp(iθ). */
  static Rectangle cis(Bounds angle) {
    return angle.isZero() ? ONE : new Rectangle(angle.cos(), angle.sin());
  }

  boolean isReal() {
    return im.isZero();
  }

  Rectangle plus(Rectangle other) {
    return new Rectangle(re.plus(other.re), im.plus(other.im));
  }

  Rectangle times(Bounds factor) {
    return new Rectangle(re.times(factor), isReal() ? im : im.times(factor));
  }

  Rectangle times(Rectangle other) {
    if (other.isReal()) {
      return times(other.re);
    }
    return new Rectangle(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  /** Multiplies two numbers that have the modulus 1. */
  Rectangle turnedBy(Rectangle other) {
    return isOne() ? other : other.isOne() ? this : times(other).onUnitCircle();
  }

  boolean isOne() {
    return re.low() == 1 && isReal();
  }

  Rectangle conjugate() {
    return isReal() ? this : new Rectangle(re, im.times(-1));
  }

  Rectangle hull(Rectangle other) {
    return new Rectangle(re.hull(other.re), im.hull(other.im));
  }

  /** Returns this rectangle for a number that is known to have the modulus 1. */
  Rectangle onUnitCircle() {
    if (isReal()) {
      return re.low() > 0 ? ONE : re.high() < 0 ? MINUS_ONE : EITHER_SIGN;
    }
    return new Rectangle(re.within(Bounds.UNIT), im.within(Bounds.UNIT));
  }

  /**
   * Returns the square root of a number with the modulus 1. A point keeps the digits of a tiny real
   * part, which the cosine of half its argument would lose.
   */
  Rectangle unitRoot() {
    if (isReal() || !re.isPoint() || !im.isPoint()) {
      return cis(argument().times(0.5));
    }
    Complex root = Complex.ofCartesian(re.low(), im.low()).sqrt();
    return new Rectangle(Bounds.of(root.real()), Bounds.of(root.imag()));
  }

  Bounds modulus() {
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

  /** Returns the principal argument. Away from 0 and the cut, it is greatest at a corner. */
  Bounds argument() {
    if (isReal()) {
      return new Bounds(re.high() < 0 ? Math.PI : 0, re.low() < 0 ? Math.PI : 0);
    } else if (re.low() <= 0 && im.low() <= 0 && im.high() >= 0) {
      return new Bounds(-Math.PI, Math.PI);
    } else if (re.isPoint() && im.isPoint()) {
      return Bounds.of(Math.atan2(im.low(), re.low()));
    }
    return Bounds.between(Math.atan2(im.low(), re.low()), Math.atan2(im.low(), re.high()))
        .hull(Bounds.between(Math.atan2(im.high(), re.low()), Math.atan2(im.high(), re.high())));
  }
}
