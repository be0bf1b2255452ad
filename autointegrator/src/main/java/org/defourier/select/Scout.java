package org.defourier.select;

import org.defourier.api.HalfLine;

/**
 * Samples f where no rule does, and says whether it looks as a rule assumes.
 *
 * <p>A rule sees nothing past its last node, and every rule agrees on the wrong answer when a peak,
 * a kink or a jump lies there. The scout's phases ωx are a few next to 0, a close geometric run
 * past the rules, and a wide one far beyond. A false alarm only costs samples.
 */
final class Scout {
  /** The number of phases next to 0. They come first. */
  static final int INNER_COUNT = 3;

  /** The phase at which the close run starts. */
  static final double NEAR_START = 40;

  private static final double NEAR_RATIO = 1.27;
  private static final int NEAR_COUNT = 17;

  /** The wide run takes steps of this many close ones, and starts inside the close run. */
  private static final int FAR_STRIDE = 13;

  private static final int FAR_COUNT = 5;

  private static final int UNIT = INNER_COUNT;
  private static final int NEAR = UNIT + 1;
  private static final int FAR = NEAR + NEAR_COUNT;

  /** Where f is sampled. Never changed. */
  static final double[] PHASES = phases();

  /** A tail that has died away, or that oscillates, does not grow by this much in one step. */
  private static final double LEAP = 100;

  /** A step of the close run that grows by more than this is steeper than x⁶. */
  private static final double STEEPEST_RISE = 4;

  /**
   * Each further difference of a smooth ln|f| is smaller than the last by at least this ratio. At a
   * bump, a kink or a jump it is larger.
   */
  private static final double SMOOTH_RATIO = 0.8;

  /** Differences of ln|f| below this are rounding errors. */
  private static final double NOISE = 1e-11;

  private Scout() {}

  private static double[] phases() {
    double[] phases = new double[FAR + FAR_COUNT];
    phases[0] = 1e-26;
    phases[1] = 1e-16;
    phases[2] = 1e-10;
    phases[UNIT] = 1;
    for (int i = 0; i < NEAR_COUNT; i++) {
      phases[NEAR + i] = NEAR_START * Math.pow(NEAR_RATIO, i);
    }
    for (int i = FAR; i < phases.length; i++) {
      phases[i] = phases[i - 1] * Math.pow(NEAR_RATIO, FAR_STRIDE);
    }
    return phases;
  }

  static void sample(HalfLine line, double[] values) {
    line.sample(PHASES, 0, PHASES.length, values);
  }

  static double atUnitPhase(double[] values) {
    return values[UNIT];
  }

  /**
   * Returns whether f shows no structure beyond the phase that the rules see up to. Where ωx|f| is
   * below {@code negligible}, only a leap counts.
   */
  static boolean isQuiet(double[] values, double sight, double negligible) {
    int live = NEAR;
    int end = PHASES.length;
    while (live < end && Math.abs(values[live]) * PHASES[live] > negligible) {
      live++;
    }
    for (int i = live; i < end; i++) {
      // Overflow is excused only after f has died away.
      if ((i == live && i > NEAR)
          ? !(Math.abs(values[i]) > 0 || i >= FAR) || Double.isNaN(values[i])
          : Math.abs(values[i]) * PHASES[i] > negligible && Double.isFinite(values[i])) {
        return false;
      }
    }
    if (live < end && leaps(values, NEAR, end)) {
      return false;
    }
    if (live == NEAR) {
      return true;
    }
    int first = NEAR;
    while (PHASES[first + 1] < sight) {
      first++;
    }
    int near = Math.min(live + 1, FAR);
    return isSmooth(values, Math.max(NEAR, Math.min(first, near - 7)), near)
        && (live < FAR || settles(values, live));
  }

  /** Returns whether some finite sample is far above the three before it. */
  static boolean leaps(double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double size = Math.abs(values[i]) / LEAP;
      if (size > Math.abs(values[i - 1])
          && size > Math.abs(values[Math.max(from, i - 2)])
          && size > Math.abs(values[Math.max(from, i - 3)])
          && size < Double.POSITIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  /** Compares the fifth differences of ln|f| over a stretch of the close run with the fourth. */
  private static boolean isSmooth(double[] values, int from, int to) {
    int end = to;
    while (end < FAR && end - from < 7 && Math.abs(values[end]) > 1e-290) {
      end++;
    }
    double d1 = 0;
    double d2 = 0;
    double d3 = 0;
    double d4 = 0;
    for (int i = from + 1; i < end; i++) {
      double ratio = values[i] / values[i - 1];
      if (!(ratio > 0 && ratio < STEEPEST_RISE)) {
        return false;
      }
      double e1 = Math.log(ratio);
      double e2 = e1 - d1;
      double e3 = e2 - d2;
      double e4 = e3 - d3;
      if (i - from >= 5
          && Math.abs(e4 - d4)
              > SMOOTH_RATIO * Math.max(Math.abs(e4), Math.abs(d4)) + NOISE * (1 - Math.min(e1, 0))
          && Math.abs(e4 - d4) > 0.25 * Math.abs(d3)) {
        return false;
      }
      d1 = e1;
      d2 = e2;
      d3 = e3;
      d4 = e4;
    }
    return end - from >= 6;
  }

  /** Returns whether the wide run settles toward one power of x, until f is negligible. */
  private static boolean settles(double[] values, int live) {
    double ratio = values[FAR - 1] / values[FAR - 1 - FAR_STRIDE];
    // The close run's last steps give the bend that the next may not exceed.
    double bend =
        Math.abs(
                values[FAR - 1 - FAR_STRIDE]
                        * values[FAR + 1 - FAR_STRIDE - 0]
                        / (values[FAR - FAR_STRIDE] * values[FAR - FAR_STRIDE])
                    - 1)
            * FAR_STRIDE
            * FAR_STRIDE;
    for (int i = FAR; i <= live && i < PHASES.length; i++) {
      double next = values[i] / values[i - 1];
      double nextBend = Math.abs(next / ratio - 1);
      if (!(next > 0 && nextBend <= Math.min(bend, 0.7) + NOISE)) {
        return false;
      }
      ratio = next;
      bend = nextBend;
    }
    return true;
  }

  /** Returns whether f is as large at the last phase as at the one before. */
  static boolean seesNoDecay(double[] values) {
    double last = Math.abs(values[PHASES.length - 1]);
    return last > 0
        && last < Double.POSITIVE_INFINITY
        && last >= 0.999 * Math.abs(values[PHASES.length - 2]);
  }
}
