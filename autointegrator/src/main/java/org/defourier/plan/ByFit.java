package org.defourier.plan;

import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;

/** The route that suits every request: panels over the whole range. */
final class ByFit implements Route {
  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    return request.fitting(request.range(), request.tolerance(), budget).solve(omega, seen);
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    return SharedFit.fill(
        request.fitting(request.range(), request.tolerance(), budget), rows, workers, Seen.NOTHING);
  }
}
