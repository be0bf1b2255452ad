package org.defourier.probe;

import static org.defourier.probe.ProbeTuning.*;

/**
 * The ratio of x from one sample to the next, in a run that watches f far out. The rule and the
 * panels take such samples at different places, and ask the same of them.
 */
public final class Stride {
  private final double ratio;
  private final double sharpest;

  public Stride(double ratio) {
    this.ratio = ratio;
    sharpest = Math.pow(ratio, SHARPEST_BEND) - 1;
  }

  public double ratio() {
    return ratio;
  }

  /** Returns whether f is settling into one power of x: it bends little, and ever less. */
  public boolean settles(double bend, double bendBefore, double rounding) {
    return bend < sharpest && bend <= bendBefore + rounding;
  }

  /** Returns whether f keeps its size over a stride, under a kernel that falls as x^−decay. */
  public boolean persists(double before, double after, double decay) {
    return after > 0
        && after < Double.POSITIVE_INFINITY
        && after >= LEVEL * before
        && after >= LEVEL * PowerMath.of(ratio, decay) * before;
  }
}
