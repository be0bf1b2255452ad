package org.defourier.plan;

import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;

/** One way to compute a request. A failure is an estimate too, and is never thrown from here. */
interface Route {
  /** Returns the integral at one ω. It must agree with the samples that were seen on the way. */
  Estimate solve(Request request, double omega, Budget budget, Seen seen);

  /**
   * Fills the rows of a sweep that gain from being computed together, and tells the workers of
   * them. Returns the others, ascending.
   */
  int[] share(Request request, Estimates rows, Budget budget, Workers workers);
}
