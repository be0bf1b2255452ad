package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/** Powers, on the principal branch. */
final class Exponentiation {
  private Exponentiation() {}

  static Ball power(Ball base, Ball exponent) {
    if (Decisions.isWhole(exponent)) {
      return within(whole(base, Decisions.nearest(exponent)), base, exponent);
    }
    Ball doubled = exponent.scalb(1);
    if (Decisions.isWhole(doubled)) {
      return within(whole(base.sqrt(), Decisions.nearest(doubled)), base, exponent);
    }
    if (base.isNearZero()) {
      double p = exponent.re().doubleValue();
      double turned = Math.PI / Math.log(2) * Math.abs(exponent.im().doubleValue());
      return p > 0 ? base.constant(0).widen(p * base.bound() + turned) : base.unknown();
    }
    return base.log().multiply(exponent).exp();
  }

  private static Ball whole(Ball base, int exponent) {
    return exponent < 0 ? base.pow(-exponent).reciprocal() : base.pow(exponent);
  }

  /** Allows for the radius of an exponent whose midpoint was used. */
  private static Ball within(Ball power, Ball base, Ball exponent) {
    if (exponent.radius() == Double.NEGATIVE_INFINITY || power.isZero()) {
      return power;
    }
    double spread = exponent.radius() + Math.log(4 + Math.abs(base.bound())) / Math.log(2) + 1;
    return spread < 0 ? power.widen(power.bound() + spread) : power.unknown();
  }
}
