package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.STEEPEST_FALL;

/**
 * A bound between two of its samples, taken to be a power of the distance from 0.
 *
 * @param near the lesser distance, which is positive
 * @param atNear the bound there, times that distance
 */
record Slice(double near, double far, double atNear, double atFar) {

  static Slice between(double near, double far, double boundNear, double boundFar) {
    return new Slice(near, far, near * boundNear, far * boundFar);
  }

  /** Returns the integral of the bound over the slice. */
  double mass() {
    double high = Math.max(atNear, atFar);
    if (high == 0) {
      return 0;
    }
    double ratio = Math.max(STEEPEST_FALL, Math.min(atNear, atFar) / high);
    double mean = ratio < 0.99 ? high * (ratio - 1) / Math.log(ratio) : high;
    return mean * (Math.log(far) - Math.log(near));
  }

  /** Returns the integral over the part of the slice between two distances. */
  double mass(double from, double to) {
    double a = Math.max(near, from);
    double b = Math.min(far, to);
    return a >= b ? 0 : new Slice(a, b, at(a), at(b)).mass();
  }

  private double at(double x) {
    if (x == near || x == far || !Double.isFinite(atNear + atFar) || atNear * atFar == 0) {
      return x == near ? atNear : x == far ? atFar : Math.max(atNear, atFar);
    }
    return atNear * Math.pow(atFar / atNear, Math.log(x / near) / Math.log(far / near));
  }
}
