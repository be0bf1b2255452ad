package org.defourier.app.formula.analysis;

/**
 * Interval arithmetic (Moore, <i>Interval Analysis</i>, 1966). The ends are not rounded outwards:
 * they serve to compare orders of size.
 */
record Bounds(double low, double high) {
  static final Bounds ZERO = of(0);
  static final Bounds ONE = of(1);
  static final Bounds UNIT = new Bounds(-1, 1);
  static final Bounds ALL = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Bounds of(double x) {
    return new Bounds(x, x);
  }

  static Bounds between(double a, double b) {
    return new Bounds(Math.min(a, b), Math.max(a, b));
  }

  boolean isPoint() {
    return low == high;
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  double width() {
    return isPoint() ? 0 : high - low;
  }

  Bounds plus(Bounds other) {
    return new Bounds(low + other.low, high + other.high);
  }

  Bounds minus(Bounds other) {
    return new Bounds(low - other.high, high - other.low);
  }

  Bounds widened(double radius) {
    return new Bounds(low - radius, high + radius);
  }

  Bounds times(double c) {
    return between(product(low, c), product(high, c));
  }

  Bounds times(Bounds other) {
    return other.isPoint() ? times(other.low) : times(other.low).hull(times(other.high));
  }

  /** An exact zero annuls even an end that has overflowed. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  Bounds hull(Bounds other) {
    return new Bounds(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns these bounds for a number that is known to lie within others too. */
  Bounds within(Bounds other) {
    return between(Math.max(low, other.low), Math.min(high, other.high));
  }

  Bounds abs() {
    return new Bounds(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  Bounds exp() {
    return isPoint() ? of(Math.exp(low)) : new Bounds(Math.exp(low), Math.exp(high));
  }

  Bounds log() {
    return isPoint() ? of(Math.log(low)) : new Bounds(Math.log(low), Math.log(high));
  }

  Bounds cos() {
    if (isPoint()) {
      return of(Math.cos(low));
    }
    if (!(width() < 2 * Math.PI)) {
      return UNIT;
    }
    Bounds ends = between(Math.cos(low), Math.cos(high));
    return new Bounds(passes(Math.PI) ? -1 : ends.low, passes(0) ? 1 : ends.high);
  }

  Bounds sin() {
    return isPoint() ? of(Math.sin(low)) : minus(of(Math.PI / 2)).cos();
  }

  private boolean passes(double angle) {
    return Math.floor((high - angle) / (2 * Math.PI)) >= (low - angle) / (2 * Math.PI);
  }
}
