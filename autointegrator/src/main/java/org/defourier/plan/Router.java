package org.defourier.plan;

import java.util.Optional;
import org.defourier.api.Kernel;
import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;

/** Chooses the {@link Route} of a request, from the request alone. */
public final class Router {
  private static final Route BY_FIT = new ByFit();
  private static final Route BY_WAVES = new ByWaves();
  private static final Route BY_RULE = new ByRule(BY_FIT);

  private Router() {}

  /** Returns the estimate of one integral. */
  public static Estimate solve(Request request, double omega, Budget budget) {
    if (request.range().isEmpty() || (omega == 0 && request.kernel() == Kernel.SIN)) {
      return Estimate.ZERO;
    }
    Request asked = HiddenPoles.occur(request, omega) ? HiddenPoles.passed(request) : request;
    return route(asked).solve(asked, omega, budget, Seen.NOTHING);
  }

  static Route route(Request request) {
    Route route;
    Optional<Route> byTable = ByTable.of(request.kernel(), request.integral());
    if (byTable.isPresent()) {
      route = byTable.get();
    } else if (ByWaves.suits(request)) {
      route = request.policy().strategy().insisted() ? new ByRule(BY_WAVES) : BY_WAVES;
    } else {
      route = ByRule.suits(request) ? BY_RULE : BY_FIT;
    }
    return BySymmetry.suits(request) ? new BySymmetry(route) : route;
  }
}
