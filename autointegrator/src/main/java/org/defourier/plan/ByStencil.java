package org.defourier.plan;

import java.util.Arrays;
import java.util.Optional;
import org.defourier.SweepMode;
import org.defourier.api.AnyKernel;
import org.defourier.fit.Range;
import org.defourier.fit.Stencil;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Samples;
import org.defourier.sample.Seen;
import org.defourier.transform.Census;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;

/**
 * The route of a prepared transform: a {@link Stencil} for an f on [0, ∞) of which nothing is
 * stated. Any other goes the usual way, and one that the stencil declines goes to a fit, with its
 * samples.
 */
public final class ByStencil implements Route {
  /** Past this many frequencies, interpolating in ω is about as quick, and takes no memory. */
  private static final int MOST_FREQUENCIES = 1024;

  private final Stencil stencil;
  private final int[] zeros;

  private ByStencil(Stencil stencil, int[] zeros) {
    this.stencil = stencil;
    this.zeros = zeros;
  }

  /** Returns the route for some frequencies, if they would share their samples and gain from it. */
  public static Optional<ByStencil> prepare(Policy policy, AnyKernel kernel, double[] omegas) {
    boolean shared =
        policy.sweep() == SweepMode.SHARED
            || (policy.sweep() == SweepMode.AUTO
                && !policy.strategy().insisted()
                && omegas.length > ByRule.FEW_FREQUENCIES);
    if (!shared
        || omegas.length > MOST_FREQUENCIES
        || Arrays.stream(omegas).allMatch(w -> w == 0)) {
      return Optional.empty();
    }
    Census census = Census.of(omegas);
    int[] zeros = Rows.zeros(new Estimates(omegas, false));
    return Stencil.of(kernel, omegas, census.lowestOctave(), census.highestOctave())
        .map(stencil -> new ByStencil(stencil, zeros));
  }

  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    return Router.route(request).solve(request, omega, budget, seen);
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    Route usual = Router.route(request);
    if (!(usual instanceof ByRule
        && request.range().equals(Range.HALF_LINE)
        && request.integral().waves().isEmpty())) {
      return usual.share(request, rows, budget, workers);
    }
    try (Samples samples = new Samples(new Sampler(request.integral().integrand(), 1, budget))) {
      if (fills(samples, request, rows)) {
        workers.report(rows.size() - zeros.length);
        return zeros;
      }
      Fitting fitting = request.fitting(request.range(), request.tolerance(), budget);
      return SharedFit.fill(fitting, rows, workers, samples);
    }
  }

  private boolean fills(Samples samples, Request request, Estimates rows) {
    try {
      return stencil.fill(samples, request.tolerance(), rows);
    } catch (Failure outOfBudget) {
      // The fit will run into the same budget, and report it.
      return false;
    }
  }
}
