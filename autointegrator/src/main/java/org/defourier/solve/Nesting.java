package org.defourier.solve;

import org.defourier.SweepMode;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.sample.InnerIntegrals;
import org.defourier.verdict.Estimates;

/**
 * Lets one tolerance serve both levels of a nested integral. The inner errors add up over the outer
 * range, and do not cancel where f does. So an inner integral aims far below the outer tolerance,
 * though it is still judged by its own.
 */
final class Nesting {
  /** On the tests' Hankel transform inside a cosine transform, this costs a quarter more calls. */
  private static final double MARGIN = 1e-3;

  /** To aim below this relative error would only trade a rule for a fit that does no better. */
  private static final double FINEST = 1e-13;

  private Nesting() {}

  /** Solves a request, to a tighter tolerance if this thread is inside a nested f. */
  static Estimates solve(Request request, double[] omegas, Means means) {
    Tolerance outer = InnerIntegrals.outerTolerance();
    if (outer != null) {
      Request aim = aim(request, outer);
      Estimates rows = Loop.solve(aim, omegas, means);
      if (!overreached(rows) || aim.equals(request)) {
        return rows;
      }
      means.budget().renew();
    }
    return Loop.solve(request, omegas, means);
  }

  private static Request aim(Request request, Tolerance outer) {
    Policy policy = request.policy();
    Tolerance own = policy.tolerance();
    double wanted = Math.max(MARGIN * outer.relative(), FINEST) / own.relative();
    double factor = own.relative() == 0 ? MARGIN : Math.max(MARGIN, Math.min(1, wanted));
    policy = policy.with(new Tolerance(factor * own.absolute(), factor * own.relative()));
    // Here the calls of f count for more than the time that a fit takes.
    boolean shares = policy.sweep() == SweepMode.AUTO && !policy.strategy().insisted();
    return request.under(shares ? policy.with(SweepMode.SHARED) : policy);
  }

  /** Returns whether a budget ran out, which the request's own tolerance might have spared. */
  private static boolean overreached(Estimates rows) {
    return rows.failures().stream()
        .mapToObj(row -> rows.get(row).caveats().obstacle())
        .anyMatch(o -> o != null && o.status() == Status.NOT_CONVERGED);
  }
}
