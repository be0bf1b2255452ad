package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/**
 * The circular and hyperbolic functions and their inverses, from exp and log (DLMF 4.23, 4.37). On
 * a cut, each is continuous with the side from which one arrives going counter-clockwise.
 */
final class Trigonometry {
  private Trigonometry() {}

  static Ball sinh(Ball z) {
    return z.exp().subtract(z.negate().exp()).scalb(-1);
  }

  static Ball cosh(Ball z) {
    Ball grown = (z.re().signum() < 0 ? z.negate() : z).exp();
    return grown.add(grown.reciprocal()).scalb(-1);
  }

  static Ball tanh(Ball z) {
    if (z.re().signum() < 0) {
      return tanh(z.negate()).negate();
    }
    Ball small = z.scalb(1).negate().exp();
    return small.negate().add(1).divide(small.add(1));
  }

  static Ball tan(Ball z) {
    return z.isReal() ? z.sin().divide(z.cos()) : tanh(z.timesI()).timesI().negate();
  }

  static Ball sinc(Ball z) {
    return 2 * z.bound() < -z.arithmetic().bits() || (z.isNearZero() && z.bound() < 0)
        ? z.constant(1).widen(2 * z.bound())
        : z.sin().divide(z);
  }

  /** Odd symmetry keeps the sum under the logarithm from cancelling, and settles the cuts. */
  static Ball asinh(Ball z) {
    if (z.re().signum() < 0 || (z.re().signum() == 0 && z.im().signum() < 0)) {
      return asinh(z.negate()).negate();
    }
    return z.add(z.multiply(z).add(1).sqrt()).log();
  }

  static Ball asin(Ball z) {
    return realIf(z.isReal(), asinh(z.timesI()).timesI().negate());
  }

  static Ball acosh(Ball z) {
    return z.add(z.add(1).sqrt().multiply(z.add(-1).sqrt())).log();
  }

  static Ball atanh(Ball z) {
    return z.add(1).log().subtract(z.negate().add(1).log()).scalb(-1);
  }

  static Ball atan(Ball z) {
    return z.isReal() ? atan2(z, z.constant(1)) : atanh(z.timesI()).timesI().negate();
  }

  static Ball atan2(Ball y, Ball x) {
    Ball point = x.add(y.timesI());
    if (x.isReal() && y.isReal()) {
      return point.isZero() ? point : angle(point, y);
    }
    return point.divide(x.multiply(x).add(y.multiply(y)).sqrt()).log().timesI().negate();
  }

  /** A y that is known apart from x tells the side of the cut, however small it is. */
  private static Ball angle(Ball point, Ball y) {
    if (point.re().signum() >= 0) {
      return point.log().imaginaryPart();
    } else if (y.isNearZero() && !y.isZero()) {
      return point.unknown();
    }
    return angle(point.negate(), y).add(y.re().signum() < 0 ? y.pi().negate() : y.pi());
  }

  /** Drops an imaginary part that is only rounding, which would put a real value astride a cut. */
  static Ball realIf(boolean mayBeReal, Ball value) {
    return mayBeReal && value.im().log2() <= value.radius() ? value.realPart() : value;
  }
}
