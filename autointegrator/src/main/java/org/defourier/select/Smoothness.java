package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

/**
 * Looks for a bump, a kink or a jump in samples at a constant ratio of x. Each difference of a
 * smooth run is smaller than the one before; at such a feature it is larger.
 */
final class Smoothness {
  /** The steps from one sample to the next that make up a fifth difference. */
  static final int WINDOW = 5;

  private Smoothness() {}

  /**
   * Returns the index of the last sample at which f is not plainly close to a power of x, or −1.
   * Such an f has steps that are as smooth as their logarithms, which cost more.
   */
  static int lastOffPower(double[] values, int from, int to) {
    int last = -1;
    double d1 = 0, d2 = 0, d3 = 0, d4 = 0;
    for (int i = from + 1; i < to; i++) {
      double e1 = values[i] / values[i - 1];
      double e2 = e1 - d1;
      double e3 = e2 - d2;
      double e4 = e3 - d3;
      if (!(e1 > 0 && e1 < STEEPEST_RISE)) {
        return to - 1;
      }
      if (i >= from + WINDOW && (Math.abs(d4) > BLIND * e1 || isRough(d3, d4, e4, e1))) {
        last = i;
      }
      d1 = e1;
      d2 = e2;
      d3 = e3;
      d4 = e4;
    }
    return last;
  }

  /** Returns the index of the sample that ends the last window with a feature in it, or −1. */
  static int lastRough(double[] values, int from, int to) {
    int last = -1;
    double d1 = 0, d2 = 0, d3 = 0, d4 = 0;
    for (int i = from + 1; i < to; i++) {
      double step = values[i] / values[i - 1];
      if (!(step > 0 && step < STEEPEST_RISE && Math.abs(values[i]) >= Double.MIN_NORMAL)) {
        return to - 1;
      }
      double e1 = Math.log(step);
      double e2 = e1 - d1;
      double e3 = e2 - d2;
      double e4 = e3 - d3;
      boolean plunges = i >= from + 3 && Math.abs(e2) + Math.abs(d2) > 2 * PLUNGE;
      if (plunges && !(e2 / d2 > 1 / PLUNGE_STEEPENING && e2 / d2 < PLUNGE_STEEPENING)) {
        last = Math.min(i + WINDOW - 2, to - 1);
      } else if (i >= from + WINDOW && isRough(d3, d4, e4, 1 + Math.abs(e1))) {
        last = Math.max(last, i);
      }
      d1 = e1;
      d2 = e2;
      d3 = e3;
      d4 = e4;
    }
    return last;
  }

  /** Takes a third difference, two successive fourth ones, and the scale of rounding errors. */
  private static boolean isRough(double third, double fourth, double nextFourth, double scale) {
    double fifth = Math.abs(nextFourth - fourth) - ROUNDED_DIFFERENCE * scale;
    return fifth > FALL * Math.abs(fourth)
        && fifth > FALL * Math.abs(nextFourth)
        && fifth > FALL_FROM_THIRD * Math.abs(third);
  }
}
