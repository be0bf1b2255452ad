package org.defourier.transform;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;

/**
 * How large a kernel is along the phase t = ωx ≥ 0, and where its series and expansions hold. This
 * class gives the answers for a Fourier kernel.
 */
public sealed class Envelope permits BesselEnvelope {
  private final double order;

  Envelope(double order) {
    this.order = order;
  }

  /** Returns that of a kernel. */
  public static Envelope of(AnyKernel kernel) {
    return kernel instanceof BesselKernel bessel
        ? new BesselEnvelope(bessel)
        : new Envelope(kernel == Kernel.SIN ? 1 : 0);
  }

  /** Returns the power of t that the kernel follows next to 0. */
  public final double order() {
    return order;
  }

  /** Returns whether the kernel changes sign with ω. */
  public final boolean isOdd() {
    return order % 2 == 1;
  }

  /** Returns a bound on the kernel at a t of at most 2, which falls toward 0 as that power does. */
  public double leading(double t) {
    return order == 0 ? 1 : t;
  }

  /** Returns a bound on the kernel between two phases, or on its mean if it is infinite at 0. */
  public double bound(double low, double high) {
    return order == 0 || high >= 1 ? 1 : high;
  }

  /** Returns p, where the kernel falls as t^−p far out. */
  public double decay() {
    return 0;
  }

  /** Returns c, where the Taylor series at t is that of a wave with the frequency 1 + c/t. */
  public double steepness() {
    return 0;
  }

  /** Returns the t from which the kernel is a wave whose frequency has all but settled. */
  public double settled() {
    return 0;
  }

  /** Returns the t from which a {@link Portion.Remainder} may start, if that is above the usual. */
  public double asymptotic() {
    return 0;
  }

  /** Returns how many times the rounding error of an exponential its moments have. */
  public double roughness() {
    return 1;
  }
}
