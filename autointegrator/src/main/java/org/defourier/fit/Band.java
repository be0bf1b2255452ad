package org.defourier.fit;

import org.defourier.transform.Part;

/**
 * What a fit needs to know of the kernel.
 *
 * @param lowest the least |ω| that it serves, or 0 if ω = 0
 * @param highest the greatest
 * @param order the power of ωx that the kernel follows next to x = 0: 0, or 1 for the sine
 */
public record Band(double lowest, double highest, double order) {
  /** Returns a power of two within which the kernel is a short power series; infinite at ω = 0. */
  double still() {
    return Powers.below(Part.Tip.LONGEST_PHASE / highest);
  }

  /** Returns the power of the distance from a point that the kernel follows next to it. */
  double orderAt(double point) {
    return point == 0 ? order : 0;
  }

  /** Returns a bound on the kernel, from 0 up to x. */
  double bound(double omega, double x) {
    double phase = omega * x;
    return order == 0 || phase >= 1 ? 1 : Powers.of(phase, order);
  }
}
