package org.defourier.fit;

import org.defourier.transform.Envelope;
import org.defourier.transform.Part;

/**
 * What a fit needs to know of the kernel.
 *
 * @param lowest the least |ω| that it serves, or 0 if ω = 0
 * @param highest the greatest
 * @param envelope how large the kernel is at each phase
 */
public record Band(double lowest, double highest, Envelope envelope) {
  /** Returns the greatest frequency at which the kernel varies next to a point. */
  private double rateAt(double point) {
    return point == 0 ? highest : highest + envelope.steepness() / Math.abs(point);
  }

  /** Returns a power of two within which the kernel is a short power series; infinite at ω = 0. */
  double still(double point) {
    return Powers.below(Part.Tip.LONGEST_PHASE / rateAt(point));
  }

  /** Returns how many terms that series needs over a length. */
  int terms(double point, double length) {
    return Part.Tip.termsFor(rateAt(point) * Math.abs(length));
  }

  /** Returns the power of the distance from a point that the kernel follows next to it. */
  double orderAt(double point) {
    return point == 0 ? envelope.order() : 0;
  }

  /** Returns a bound on the kernel between two points. */
  double bound(double omega, double low, double high) {
    return envelope.bound(omega * low, omega * high);
  }

  /**
   * Returns the integral that an error of 1 between two points can add at ω, if it turns so many
   * times. Where the kernel turns faster, all but a length of turns/ω cancels.
   */
  double weight(double omega, double low, double high, double turns) {
    double width = high - low;
    return bound(omega, low, high) * (turns < omega * width ? turns / omega : width);
  }

  /** Returns the length of a radian, or more if the kernel is late to become a plain wave. */
  double unit() {
    return Math.max(1, envelope.asymptotic() / Part.Remainder.LEAST_PHASE) / lowest;
  }
}
