package org.defourier.plan;

import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.fit.Breakpoint;
import org.defourier.fit.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Verdict;

/** What is asked for, but for ω. The range is that of the integral, in ascending order. */
public record Request(Policy policy, AnyKernel kernel, Integral integral, Range range) {
  /** Each knot adds this many evaluations to the budget: one panel of the highest degree. */
  private static final int PER_KNOT = 65;

  /** Returns the request for an integral. */
  public static Request of(Policy policy, AnyKernel kernel, Integral integral) {
    BesselChecks.check(kernel, integral);
    // A table's own route needs no breakpoints, of which there could be millions.
    boolean exact = ByTable.of(kernel, integral).isPresent();
    return new Request(
        policy, kernel, integral, exact ? Range.ofLimits(integral) : Range.of(integral));
  }

  /** Returns the budget of one integral, or of one shared fit. */
  public Budget newBudget() {
    Budget budget = new Budget(policy.budget());
    for (int i = 0; i < range.inside().size(); i++) {
      budget.grant(range.inside().get(i).kind() == Breakpoint.Kind.JOINT ? PER_KNOT : 0);
    }
    return budget;
  }

  /** Returns the judge of its estimates. */
  public Verdict verdict() {
    return new Verdict(kernel, integral, tolerance(), policy.strategy().remedyNames());
  }

  Tolerance tolerance() {
    return policy.tolerance();
  }

  /** Returns the fit of f over a part of the range. */
  Fitting fitting(Range part, Tolerance tolerance, Budget budget) {
    return new Fitting(
        kernel, part, sign -> new Sampler(integral.integrand(), sign, budget), tolerance);
  }

  Request with(StepSelector selector) {
    Policy other =
        new Policy(
            policy.strategy().with(selector), policy.tolerance(), policy.budget(), policy.sweep());
    return new Request(other, kernel, integral, range);
  }
}
