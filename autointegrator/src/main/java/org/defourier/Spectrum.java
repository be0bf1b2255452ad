package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import org.defourier.api.Result;
import org.defourier.solve.BandTransform;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Verdict;

/**
 * One integral as a function of ω, over a band. Immutable and thread-safe.
 *
 * <pre>{@code
 * Spectrum spectrum = integrator.spectrum(Kernel.COS, integral, 0.1, 100);
 * Result result = spectrum.at(3.7);
 * }</pre>
 *
 * <p>f was sampled when it was made, and is never called again. So it suits a search for a root or
 * a peak, where each frequency depends on the last. Each value has its own error and status. Where
 * the samples cannot meet the tolerance, as next to a zero under a relative one, the status says
 * so.
 */
public final class Spectrum {
  private final BandTransform transform;
  private final Verdict verdict;
  private final double from;
  private final double to;

  Spectrum(BandTransform transform, Verdict verdict, double from, double to) {
    this.transform = transform;
    this.verdict = verdict;
    this.from = from;
    this.to = to;
  }

  /**
   * Returns the integral at an ω. Its evaluations are those of the whole spectrum.
   *
   * @throws IllegalArgumentException if ω is outside the band
   */
  public Result at(double omega) {
    return at(new double[] {omega}).result(0);
  }

  /**
   * Returns the integral at each ω.
   *
   * @throws IllegalArgumentException if one is outside the band
   */
  public Sweep at(double[] omegas) {
    double[] copy = omegas.clone();
    for (double omega : copy) {
      checkArgument(
          omega >= from && omega <= to,
          "this spectrum reaches from omega = %s to %s, and not to %s",
          from,
          to,
          omega);
    }
    Estimates rows = transform.at(copy);
    return new Sweep(rows, evaluations(), verdict);
  }

  /** Returns the number of evaluations of f that it was made from. */
  public long evaluations() {
    return transform.evaluations();
  }
}
