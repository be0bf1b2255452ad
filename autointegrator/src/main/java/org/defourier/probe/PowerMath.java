package org.defourier.probe;

/**
 * Powers of x, and powers of two. Panels end at those, so that a change of units by one is exact.
 */
public final class PowerMath {
  public static final double LN2 = Math.log(2);

  private PowerMath() {}

  /** Returns the greatest power of two that is at most a positive length. */
  public static double below(double length) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(length) & 0x7ff0000000000000L);
  }

  /** Returns the least power of two that is at least a positive length. */
  public static double above(double length) {
    double below = below(length);
    return below == length ? below : Math.max(2 * below, Double.MIN_NORMAL);
  }

  /** Returns base^exponent, soonest for the commonest exponents. */
  public static double of(double base, double exponent) {
    return exponent == 0 ? 1 : exponent == 1 ? base : Math.pow(base, exponent);
  }

  /** Returns p, where f grows by a ratio as x^p does over a ratio of x. */
  public static double between(double ratioOfF, double ratioOfX) {
    return Math.log(ratioOfF) / Math.log(ratioOfX);
  }

  /** Returns the same for two sizes of f that lie octaves apart, to 0.01 and much sooner. */
  public static double roughly(double before, double after, double octaves) {
    return (log2(after) - log2(before)) / octaves;
  }

  /** Returns log₂ x to within 0.01, several times faster than the library would. */
  public static double log2(double x) {
    long bits = Double.doubleToRawLongBits(x);
    double fraction = (bits & 0xF_FFFF_FFFF_FFFFL) * 0x1p-52;
    return (bits >> 52) - 1023 + fraction * (1.3466 - 0.3466 * fraction);
  }
}
