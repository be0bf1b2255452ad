package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/**
 * A tail of f, written as smooth envelopes times carriers: f(x) = Σ envelope(x) exp(i frequency x)
 * from {@code from} to {@code to}. A real f is the real part of that sum, so it needs only one wave
 * of each conjugate pair. A carrier only shifts ω, which makes an endless wave as cheap as its
 * envelope.
 *
 * <p>The envelopes are sampled only away from 0 and from every other feature, so they may be
 * singular where f is not, as those of (sin x / x)² are at 0. Each call of an envelope counts as an
 * evaluation of f.
 *
 * @param from where the sum starts to hold, or −∞
 * @param to where it ends, or ∞; at least one of the two is infinite
 * @param terms the waves
 */
public record Waves(double from, double to, List<Wave> terms) {
  /**
   * One envelope times its carrier.
   *
   * @param frequency c in exp(icx), which may be 0 or negative
   * @param envelope what multiplies the carrier
   */
  public record Wave(double frequency, Integrand envelope) {
    /** Refuses a frequency that is not finite. */
    public Wave {
      checkArgument(Double.isFinite(frequency), "a carrier must be finite, not %s", frequency);
    }
  }

  /** Refuses a range that is empty or finite, and an empty sum. */
  public Waves {
    checkArgument(
        from < to && (Double.isInfinite(from) || Double.isInfinite(to)),
        "waves must run to an infinite limit, not from %s to %s",
        from,
        to);
    checkArgument(!terms.isEmpty(), "there must be at least one wave");
    terms = List.copyOf(terms);
  }
}
