package org.defourier.select;

import org.defourier.api.AnyKernel;
import org.defourier.api.DeTransform;
import org.jspecify.annotations.Nullable;

/** The rules of one transform and kernel, h = 2^(−k/8), each computed when first climbed. */
final class Rungs {

  /** The coarsest rung, h = 0.27. A coarser one sees too little of the way to the scout. */
  static final int LOWEST = 15;

  /** The finest rung, h = 1/38. Past it, panels cost less. */
  static final int HIGHEST = 42;

  private static final double[] STEPS = new double[HIGHEST + 1];

  static {
    for (int k = 0; k <= HIGHEST; k++) {
      STEPS[k] = Math.pow(2, k / 8.0);
    }
  }

  private final DeTransform transform;
  private final AnyKernel kernel;

  /** Threads may race to fill it: a rung has only final fields, and is the same whoever wins. */
  private final @Nullable Rung[] computed = new Rung[HIGHEST + 1];

  Rungs(DeTransform transform, AnyKernel kernel) {
    this.transform = transform;
    this.kernel = kernel;
  }

  /** Returns 1/h. */
  static double steps(int k) {
    return STEPS[k];
  }

  /** Returns the first rung with at least this 1/h, or the one above the highest. */
  static int withSteps(double steps) {
    int k = Math.max(LOWEST, Math.min(8 * Math.getExponent(steps), HIGHEST + 1));
    while (k <= HIGHEST && STEPS[k] < steps) {
      k++;
    }
    return k;
  }

  boolean belongTo(DeTransform otherTransform, AnyKernel otherKernel) {
    return kernel.equals(otherKernel) && transform.equals(otherTransform);
  }

  /** Returns the first rung from k on that sees up to a phase, or the one above the highest. */
  int seeing(int k, double phase) {
    int first = phase < Double.POSITIVE_INFINITY ? k : HIGHEST + 1;
    while (first <= HIGHEST && phase > 0 && get(first).sight() < phase) {
      first++;
    }
    return first;
  }

  Rung get(int k) {
    Rung rung = computed[k];
    if (rung == null) {
      rung = new Rung(transform, kernel, 1 / STEPS[k]);
      computed[k] = rung;
    }
    return rung;
  }
}
