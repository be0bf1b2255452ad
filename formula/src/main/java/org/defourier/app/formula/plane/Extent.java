package org.defourier.app.formula.plane;

/**
 * The real numbers from one bound to another, which may be infinite. Each operation rounds
 * outwards, but leaves an exact 0 alone, so that a real number stays real.
 */
record Extent(double low, double high) {
  static final Extent ZERO = of(0);
  static final Extent ALL = new Extent(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Beyond this, rounding hides whether a crest of the cosine lies between two angles. */
  private static final double GREATEST_ANGLE = 1e7;

  static Extent of(double value) {
    return new Extent(value, value);
  }

  /** Returns what lies between two numbers, in either order, that may each be off by an ulp. */
  static Extent around(double a, double b) {
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    return new Extent(low == 0 ? 0 : Math.nextDown(low), high == 0 ? 0 : Math.nextUp(high));
  }

  double width() {
    return high - low;
  }

  boolean hasZero() {
    return !(low > 0 || high < 0);
  }

  double leastSize() {
    return hasZero() ? 0 : Math.min(Math.abs(low), Math.abs(high));
  }

  double greatestSize() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  Extent meet(Extent other) {
    return new Extent(Math.max(low, other.low), Math.min(high, other.high));
  }

  Extent join(Extent other) {
    return new Extent(Math.min(low, other.low), Math.max(high, other.high));
  }

  Extent negate() {
    return new Extent(-high, -low);
  }

  Extent plus(Extent other) {
    return around(low + other.low, high + other.high);
  }

  Extent times(double factor) {
    return around(product(low, factor), product(high, factor));
  }

  Extent times(Extent other) {
    return times(other.low).join(times(other.high));
  }

  Extent square() {
    return around(product(leastSize(), leastSize()), product(greatestSize(), greatestSize()));
  }

  /** An infinite bound stands for finite numbers, and an underflow is no exact 0. */
  private static double product(double a, double b) {
    double product = a * b;
    if (a == 0 || b == 0) {
      return 0;
    }
    return product == 0 ? Math.copySign(Double.MIN_VALUE, product) : product;
  }

  Extent exp() {
    return around(Math.exp(low), Math.max(Double.MIN_VALUE, Math.exp(high)));
  }

  Extent cos() {
    return wave(Math.cos(low), Math.cos(high), 0);
  }

  Extent sin() {
    return wave(Math.sin(low), Math.sin(high), Math.PI / 2);
  }

  private Extent wave(double first, double last, double crest) {
    if (!(greatestSize() < GREATEST_ANGLE)) {
      return new Extent(-1, 1);
    }
    Extent ends = around(first, last);
    return new Extent(passes(crest + Math.PI) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
  }

  private boolean passes(double angle) {
    return Math.ceil((low - angle) / (2 * Math.PI)) <= (high - angle) / (2 * Math.PI);
  }
}
