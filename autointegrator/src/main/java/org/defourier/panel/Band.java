package org.defourier.panel;

import org.defourier.api.AnyKernel;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.transform.Census;
import org.defourier.transform.Envelope;
import org.defourier.transform.Portion;

/**
 * What a fit needs to know of the kernel.
 *
 * @param kernel the kernel
 * @param lowest the least |ω| that it serves, or 0 if ω = 0
 * @param highest the greatest
 * @param envelope how large the kernel is at each phase
 */
public record Band(AnyKernel kernel, double lowest, double highest, Envelope envelope) {
  public Band(AnyKernel kernel, double lowest, double highest) {
    this(kernel, lowest, highest, Envelope.of(kernel));
  }

  /** Returns the band of one frequency. */
  public static Band at(AnyKernel kernel, double omega) {
    return new Band(kernel, Math.abs(omega), Math.abs(omega));
  }

  /** Returns the band of a sweep. It has whole octaves, since those are what is interpolated. */
  public static Band across(AnyKernel kernel, Census census) {
    return new Band(kernel, census.lowestOctave(), census.highestOctave());
  }

  /** Returns the greatest frequency at which the kernel varies next to a point. */
  private double rateAt(double point) {
    return point == 0 ? highest : highest + envelope.steepness() / Math.abs(point);
  }

  /** Returns a power of two within which the kernel is a short power series; infinite at ω = 0. */
  public double still(double point) {
    return PowerMath.below(Portion.Tip.LONGEST_PHASE / rateAt(point));
  }

  /** Returns how many terms that series needs over a length. */
  public int terms(double point, double length) {
    return Portion.Tip.termsFor(rateAt(point) * Math.abs(length));
  }

  /** Returns one side of a breakpoint, with the power of the distance that the kernel follows. */
  public Ray ray(Breakpoint origin, int direction) {
    return new Ray(origin, direction, origin.at() == 0 ? envelope.order() : 0);
  }

  /** Returns a bound on the kernel between two points. */
  public double bound(double omega, double low, double high) {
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

  /** Returns the rounding error of the transform of a panel, beside its mass. */
  double rounding() {
    return 4 * Panel.EPSILON * envelope.roughness();
  }

  /** Returns the length of a radian, or more if the kernel is late to become a plain wave. */
  public double unit() {
    return Math.max(1, envelope.asymptotic() / Portion.Remainder.LEAST_PHASE) / lowest;
  }
}
