package org.defourier.solve;

import org.defourier.plan.Request;
import org.defourier.sample.Budget;
import org.defourier.sample.InnerIntegrals;
import org.jspecify.annotations.Nullable;

/**
 * What one integral or one sweep is solved with.
 *
 * @param sweep whether the user asked for several frequencies, each of which has a right to the
 *     whole budget
 * @param layout the panels that were prepared for the frequencies, if any
 * @param log who keeps a record for an explanation, if anyone
 */
public record Means(
    Budget budget,
    Workers workers,
    boolean sweep,
    @Nullable PreparedPanels layout,
    @Nullable Logbook log) {
  /** Returns the means for the user's request at so many frequencies. */
  public static Means of(
      Request request,
      int frequencies,
      Workers workers,
      @Nullable PreparedPanels layout,
      @Nullable Logbook log) {
    return new Means(
        budgetOf(request, log), workers.upTo(frequencies), frequencies > 1, layout, log);
  }

  /** Returns the evaluations of f so far. */
  public long spent() {
    return budget.spent();
  }

  static Budget budgetOf(Request request, @Nullable Logbook log) {
    Budget budget =
        new Budget(
            request.policy().budget(),
            log == null ? null : log::sample,
            request.isNested() ? new InnerIntegrals(request.tolerance()) : null);
    budget.grant(request.knotAllowance());
    return budget;
  }

  /** Returns the means for one frequency of a sweep, with a budget and a thread of its own. */
  Means forOneRow(Request request) {
    return of(request, 1, Workers.ALONE, null, log);
  }

  /** Returns the means for one term of several, whose end is not the end of a row. */
  Means forOneTerm() {
    return new Means(budget, workers.quiet(), sweep, layout, log);
  }

  /** Starts on the work that is for one frequency alone. */
  void nextRow() {
    if (sweep) {
      budget.renew();
    }
  }
}
