package org.defourier.causal;

import org.apache.commons.numbers.complex.Complex;

/** Asks single values of F for one inversion, and counts its evaluations. */
final class Probe {
  /** As good as infinite, though its square is a double. */
  private static final double FAR = 1e140;

  /** No power of s that a transform may have grows by this much when s is doubled. */
  private static final double EXPLOSIVE = 1e9;

  /** F is this small within one doubling of s before it underflows. */
  private static final double FAINT = 1e-140;

  /** A delay that is shorter than the time by this factor hides nothing that a double can hold. */
  private static final double HORIZON = 1e5;

  /** A smaller fall in ln |F| need not be exponential. */
  private static final double LEAST_FALL = 20;

  /** The integrator takes about twice this for a lambda with an endless wave. */
  private static final int COSTLY = 5000;

  private final Image image;
  private long evaluations;
  private boolean complex;
  private boolean costly;

  Probe(Image image) {
    this.image = image;
  }

  /** Returns |F(x + iy)|. */
  double size(double x, double y) {
    Complex value = image.at(Complex.ofCartesian(x, y));
    evaluations++;
    complex |= y == 0 && value.isFinite() && value.imag() != 0;
    return value.abs();
  }

  /** Returns whether F has had a value on the real axis that is not real, and so f is complex. */
  boolean sawComplex() {
    return complex;
  }

  /** Counts evaluations that an integrator made. */
  void count(long more) {
    evaluations += more;
    costly |= more > COSTLY;
  }

  /** Returns whether an integral has been as dear as one of an endless wave is. */
  boolean sawWaves() {
    return costly;
  }

  long evaluations() {
    return evaluations;
  }

  /**
   * Returns whether F keeps its size far up the line Re s = c, as the transform of a delta does.
   */
  boolean persists(double c) {
    double nearer = Math.abs(c) < Math.cbrt(FAR) ? size(c, Math.sqrt(FAR)) : 0;
    return nearer > 0 && !(size(c, FAR) < nearer / 100);
  }

  /**
   * Returns a if F falls like exp(−as) times a power on the real axis, and else 0. That is read
   * from the last three doublings of s − c before F leaves the doubles.
   */
  double delay(double c, double nearest) {
    double r = nearest;
    double sample = size(c + r, 0);
    for (; sample > FAINT && r < HORIZON * nearest; sample = size(c + r, 0)) {
      r *= 2;
    }
    double[] logs = new double[3];
    for (int k = 0; k < logs.length; k++) {
      logs[k] = Math.log(size(c + Math.scalb(r, k - 2), 0));
    }
    // The second difference cancels the power, and leaves ar/4.
    double fall = 2 * logs[1] - logs[0] - logs[2];
    return fall > LEAST_FALL && Double.isFinite(fall) ? 4 * fall / r : 0;
  }

  /**
   * Returns whether F grows faster than any power to the right of c, as exp(s) does. Along each of
   * three rays, it looks at where F stops being finite.
   */
  boolean explodes(double c, double nearest) {
    for (int slope = -1; slope <= 1; slope++) {
      double finite = nearest;
      double beyond = Double.isFinite(size(c + FAR, slope * FAR)) ? nearest : FAR;
      while (beyond > 1.1 * finite) {
        double r = Math.sqrt(finite * beyond);
        if (Double.isFinite(size(c + r, slope * r))) {
          finite = r;
        } else {
          beyond = r;
        }
      }
      double half = finite / 2;
      if (finite > nearest
          && size(c + finite, slope * finite) > EXPLOSIVE * size(c + half, slope * half)) {
        return true;
      }
    }
    return false;
  }
}
