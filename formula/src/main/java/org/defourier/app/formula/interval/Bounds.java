package org.defourier.app.formula.interval;

/**
 * The real numbers between two bounds, which may be infinite (Moore, <i>Interval Analysis</i>,
 * 1966). Each operation rounds outwards, with two exceptions. An exact 0 stays, so that a real
 * number stays real. And a point stays a point, as a formula's constants are rounded anyway.
 */
public record Bounds(double low, double high) {
  public static final Bounds ZERO = of(0);
  public static final Bounds ONE = of(1);
  public static final Bounds UNIT = new Bounds(-1, 1);
  public static final Bounds ALL = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Beyond this, rounding hides whether a crest of the cosine lies between two angles. */
  private static final double GREATEST_ANGLE = 1e7;

  public static Bounds of(double x) {
    return new Bounds(x, x);
  }

  public static Bounds between(double a, double b) {
    return new Bounds(Math.min(a, b), Math.max(a, b));
  }

  /** Returns what lies between two numbers, in either order, that may each be off by an ulp. */
  public static Bounds around(double a, double b) {
    return outwards(Math.min(a, b), Math.max(a, b));
  }

  private static Bounds outwards(double low, double high) {
    return new Bounds(low == 0 ? 0 : Math.nextDown(low), high == 0 ? 0 : Math.nextUp(high));
  }

  public boolean isPoint() {
    return low == high;
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  public boolean hasZero() {
    return !(low > 0 || high < 0);
  }

  public double width() {
    return isPoint() ? 0 : high - low;
  }

  public Bounds negate() {
    return new Bounds(-high, -low);
  }

  public Bounds plus(Bounds other) {
    return isPoint() && other.isPoint()
        ? of(low + other.low)
        : outwards(low + other.low, high + other.high);
  }

  public Bounds minus(Bounds other) {
    return plus(other.negate());
  }

  public Bounds widened(double radius) {
    return radius == 0 ? this : outwards(low - radius, high + radius);
  }

  public Bounds times(double c) {
    if (Math.abs(c) == 1) {
      return c > 0 ? this : negate();
    }
    return isPoint() ? of(product(low, c)) : around(product(low, c), product(high, c));
  }

  public Bounds times(Bounds other) {
    if (isPoint() || other.isPoint()) {
      return other.isPoint() ? times(other.low) : other.times(low);
    }
    return times(other.low).hull(times(other.high));
  }

  public Bounds square() {
    Bounds size = abs();
    return size.times(size);
  }

  /** An exact zero annuls even an end that has overflowed, and an underflow is no exact zero. */
  private static double product(double a, double b) {
    double product = a * b;
    if (a == 0 || b == 0) {
      return 0;
    }
    return product == 0 ? Math.copySign(Double.MIN_VALUE, product) : product;
  }

  public Bounds hull(Bounds other) {
    return new Bounds(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns what lies within both. If nothing does, its ends are in the wrong order. */
  public Bounds meet(Bounds other) {
    return new Bounds(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Returns these bounds for a number that is known to lie within others too. */
  public Bounds within(Bounds other) {
    return between(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Bounds abs() {
    return new Bounds(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  public Bounds exp() {
    return isPoint()
        ? of(Math.exp(low))
        : outwards(Math.exp(low), Math.max(Double.MIN_VALUE, Math.exp(high)));
  }

  public Bounds log() {
    return isPoint() ? of(Math.log(low)) : outwards(Math.log(low), Math.log(high));
  }

  public Bounds cos() {
    return isPoint() ? of(Math.cos(low)) : wave(Math.cos(low), Math.cos(high), 0);
  }

  public Bounds sin() {
    return isPoint() ? of(Math.sin(low)) : wave(Math.sin(low), Math.sin(high), Math.PI / 2);
  }

  private Bounds wave(double first, double last, double crest) {
    if (!(abs().high < GREATEST_ANGLE)) {
      return UNIT;
    }
    Bounds ends = around(first, last);
    return new Bounds(passes(crest + Math.PI) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
  }

  private boolean passes(double angle) {
    return Math.ceil((low - angle) / (2 * Math.PI)) <= (high - angle) / (2 * Math.PI);
  }
}
