package org.defourier.fit;

/** Powers, and powers of two. Panels end at those, so that a change of units by one is exact. */
final class Powers {
  static final double LN2 = Math.log(2);

  private Powers() {}

  /** Returns the greatest power of two that is at most a positive length. */
  static double below(double length) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(length) & 0x7ff0000000000000L);
  }

  /** Returns the least power of two that is at least a positive length. */
  static double above(double length) {
    double below = below(length);
    return below == length ? below : Math.max(2 * below, Double.MIN_NORMAL);
  }

  /** Returns base^exponent, soonest for the commonest exponents. */
  static double of(double base, double exponent) {
    return exponent == 0 ? 1 : exponent == 1 ? base : Math.pow(base, exponent);
  }
}
