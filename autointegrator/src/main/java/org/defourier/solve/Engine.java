package org.defourier.solve;

import org.defourier.api.Part;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.Accuracy;
import org.defourier.plan.MoreDigits;
import org.defourier.plan.Plan;
import org.defourier.plan.Planner;
import org.defourier.plan.Request;
import org.defourier.plan.Term;
import org.defourier.sample.InnerIntegrals;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** The way from a request to its estimates: plan, solve, mend what can be, and explain failures. */
public final class Engine {
  private Engine() {}

  /** Solves a request at frequencies that have been checked, and that it may keep. */
  public static Estimates solve(Request request, WrittenList written, Means means) {
    double[] omegas = written.doubles();
    Accuracy accuracy = request.policy().accuracy();
    // For a number of digits, doubles are only a prelude, and no row is done when they end.
    Estimates rows = inDoubles(request, omegas, accuracy.digits() > 0 ? means.forOneTerm() : means);
    Rows wanting = MoreDigits.rows(request, rows);
    if (!wanting.isEmpty()) {
      new PreciseRows(new Task(request, rows, means), written).solve(wanting);
    }
    means.workers().report(omegas.length);
    return rows;
  }

  private static Estimates inDoubles(Request request, double[] omegas, Means means) {
    Estimates rows = Nesting.solve(request, omegas, means);
    Rows failed = rows.failures();
    if (!failed.isEmpty()) {
      mend(Planner.second(request, rows, failed), request, rows, means);
      Diagnosis.sharpen(new Task(request, rows, means), failed);
    }
    if (request.policy().accuracy().part() != Part.BOTH) {
      OnePart.keep(new Task(request, rows, means));
    }
    InnerIntegrals inner = means.budget().inner();
    if (inner != null) {
      inner.passOn(rows);
    }
    return rows;
  }

  /** Solves a second plan, and takes those of its rows that have a value. */
  private static void mend(Plan second, Request request, Estimates rows, Means means) {
    if (second.terms().isEmpty()) {
      return;
    }
    means.budget().renew();
    Estimates again = Loop.solve(second, request, rows.omegas, means);
    for (Term term : second.terms()) {
      term.rows().stream()
          .filter(row -> !again.get(row).caveats().isFailure())
          .forEach(row -> rows.set(row, again.get(row)));
    }
  }
}
