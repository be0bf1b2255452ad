package org.defourier.app.formula.analysis;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/**
 * A complex number (re + i·im) · 2^exponent that does not overflow. Its sums, products and
 * quotients keep about 31 digits, and its other functions those of a double.
 */
record Extended(DD re, DD im, long exponent) {
  static final Extended ZERO = new Extended(DD.ZERO, DD.ZERO, 0);
  static final Extended ONE = new Extended(DD.ONE, DD.ZERO, 0);
  static final Extended UNDEFINED = new Extended(DD.of(Double.NaN), DD.ZERO, 0);

  /** Too large even for this type. Only a quotient by it has a value. */
  private static final Extended HUGE = new Extended(DD.of(Double.POSITIVE_INFINITY), DD.ZERO, 0);

  private static final DD LN2 = DD.ofSum(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);

  /** Beyond this, a double is too coarse to give an exponential any digit. */
  private static final double LARGEST_EXPONENT = 0x1p52;

  /** A shift that takes any double to 0 or ∞. */
  private static final int FAR = 2200;

  static Extended of(double re, double im) {
    return normal(DD.of(re), DD.of(im), 0);
  }

  /** An infinity has lost its size, so it is as good as undefined here. */
  private static Extended normal(DD re, DD im, long exponent) {
    double size = Math.max(Math.abs(re.hi()), Math.abs(im.hi()));
    if (size == 0 || !Double.isFinite(size)) {
      return size == 0 ? ZERO : UNDEFINED;
    } else if (Math.abs(exponent) > 4 * LARGEST_EXPONENT) {
      return exponent < 0 ? ZERO : HUGE;
    }
    int shift = Math.getExponent(size);
    return new Extended(re.scalb(-shift), im.isZero() ? im : im.scalb(-shift), exponent + shift);
  }

  boolean isZero() {
    return re.isZero() && im.isZero();
  }

  boolean isDefined() {
    return re.isFinite();
  }

  boolean isHuge() {
    return Double.isInfinite(re.hi());
  }

  boolean isReal() {
    return im.isZero();
  }

  /** Returns whether the nearest double has all its digits. */
  boolean fits() {
    return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT;
  }

  Complex value() {
    return Complex.ofCartesian(Math.scalb(re.hi(), shift(0)), Math.scalb(im.hi(), shift(0)));
  }

  private int shift(long to) {
    return (int) Math.max(-FAR, Math.min(FAR, exponent - to));
  }

  Extended plus(Extended other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    } else if (isHuge() != other.isHuge() && (isDefined() || other.isDefined())) {
      return HUGE;
    } else if (exponent < other.exponent) {
      return other.plus(this);
    }
    int shift = other.shift(exponent);
    return normal(re.add(other.re.scalb(shift)), im.add(other.im.scalb(shift)), exponent);
  }

  Extended times(Extended other) {
    if (isHuge() || other.isHuge()) {
      Extended rest = isHuge() ? other : this;
      return rest.isHuge() || (rest.isDefined() && !rest.isZero()) ? HUGE : UNDEFINED;
    } else if (isReal() && other.isReal()) {
      return normal(re.multiply(other.re), im, exponent + other.exponent);
    }
    return normal(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent);
  }

  Extended times(double factor) {
    return times(of(factor, 0));
  }

  Extended inverse() {
    if (isHuge()) {
      return ZERO;
    } else if (isReal()) {
      return normal(re.reciprocal(), im, -exponent);
    }
    DD norm = re.square().add(im.square());
    return normal(re.divide(norm), im.negate().divide(norm), -exponent);
  }

  Extended conjugate() {
    return new Extended(re, im.negate(), exponent);
  }

  Extended realPart() {
    return normal(re, DD.ZERO, exponent);
  }

  Extended abs() {
    return normal(isReal() ? re.abs() : re.square().add(im.square()).sqrt(), DD.ZERO, exponent);
  }

  Extended power(int n) {
    if (n <= 0) {
      return n < 0 ? power(-n).inverse() : isDefined() ? ONE : this;
    }
    return n % 2 == 1 ? times(power(n - 1)) : times(this).power(n / 2);
  }

  Extended exp() {
    DD x = re.scalb(shift(0));
    DD y = im.scalb(shift(0));
    if (!(Math.abs(x.hi()) < LARGEST_EXPONENT)) {
      return re.hi() < 0 ? ZERO : HUGE;
    }
    double twos = Math.rint(x.hi() / LN2.hi());
    double size = Math.exp(x.subtract(LN2.multiply(twos)).hi());
    Complex turn = Complex.ofCis(y.hi()).multiply(Complex.ofCis(y.lo()));
    return normal(DD.of(size * turn.real()), DD.of(size * turn.imag()), (long) twos);
  }

  /** Returns the principal logarithm. */
  Extended log() {
    Complex log = Complex.ofCartesian(re.hi(), im.hi() + 0.0).log();
    return normal(LN2.multiply((double) exponent).add(log.real()), DD.of(log.imag()), 0);
  }
}
