package org.defourier.precise.function;

import org.defourier.precise.number.Ball;
import org.defourier.precise.number.Real;

/** The operations that jump or bend. Where a ball lies on both sides, the value holds both. */
final class Decisions {
  private Decisions() {}

  /** Returns 1 if u is below v, or equal to it where that is allowed, and else 0. */
  static Ball less(Ball u, Ball v, boolean orEqual) {
    if (!isOnAxis(u) || !isOnAxis(v)) {
      return u.unknown();
    }
    Ball gap = v.realPart().subtract(u.realPart());
    if (gap.size() == Double.NEGATIVE_INFINITY && isExact(u) && isExact(v)) {
      return u.constant(orEqual ? 1 : 0);
    }
    return gap.isNearZero() ? u.constant(0.5).widen(0) : u.constant(gap.re().signum() > 0 ? 1 : 0);
  }

  static Ball max(Ball u, Ball v) {
    if (!isOnAxis(u) || !isOnAxis(v)) {
      return u.unknown();
    }
    Ball gap = u.realPart().subtract(v.realPart());
    Ball larger = (gap.re().signum() > 0 ? u : v).realPart();
    return gap.isNearZero() ? larger.widen(gap.radius()) : larger;
  }

  static Ball sign(Ball u) {
    if (u.isNearZero()) {
      return u.isZero() ? u : u.constant(0).widen(0);
    }
    return u.isReal() ? u.constant(u.re().signum()) : u.divide(u.abs());
  }

  static Ball floor(Ball u) {
    if (!u.isReal()) {
      return floor(u.realPart()).add(floor(u.imaginaryPart()).timesI());
    }
    Real whole = u.re().floor();
    Real above = u.re().subtract(whole);
    double clearance = Math.min(above.log2(), u.arithmetic().one().subtract(above).log2());
    return isExact(u) || u.radius() < clearance - 1
        ? Ball.exact(whole)
        : Ball.exact(whole).widen(Ball.sum(0, u.radius()));
  }

  private static boolean isOnAxis(Ball u) {
    return u.im().log2() <= u.radius();
  }

  private static boolean isExact(Ball u) {
    return u.radius() == Double.NEGATIVE_INFINITY;
  }

  /** Returns whether the midpoint is a whole number that an int can hold. */
  static boolean isWhole(Ball u) {
    return u.isReal()
        && u.size() < 30
        && u.re().subtract(u.arithmetic().of((double) nearest(u))).signum() == 0;
  }

  /** Returns the whole number next to the real part of the midpoint. */
  static int nearest(Ball u) {
    return (int) Math.rint(u.re().doubleValue());
  }
}
