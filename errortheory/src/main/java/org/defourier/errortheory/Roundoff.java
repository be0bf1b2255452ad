package org.defourier.errortheory;

import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;

/** How far doubles let a rule go, judged from what is known of f. */
final class Roundoff {
  /** The noise of a short sum, in units of the last place of its scale. */
  private static final double LEAST_ULPS = 16;

  private Roundoff() {}

  /**
   * Returns about the size of the largest terms. At large ω that is C/ω. At small ω, f dies away
   * within the first period, and its area is of the order of its residues.
   */
  static double scale(Knowledge known) {
    double area = 0;
    for (PoleCluster cluster : PoleCluster.of(known.poles())) {
      double phase = known.omega() * cluster.centre().abs();
      double kernel = known.kernel() == Kernel.SIN ? Math.min(1, phase) : 1;
      area += 2 * Math.PI * cluster.strength() * kernel;
    }
    double period = known.bound() / known.omega();
    return area > 0 ? Math.min(area, period) : period;
  }

  /**
   * Returns the rounding error to expect in a sum of this value. It grows like τ = π/h, as do both
   * the number of terms that cancel and the arguments of the kernel.
   */
  static double error(Knowledge known, double h, double value) {
    return Math.max(LEAST_ULPS, Math.PI / h)
        * Math.ulp(1.0)
        * Math.max(scale(known), Math.abs(value));
  }
}
