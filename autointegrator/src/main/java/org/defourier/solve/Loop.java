package org.defourier.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.defourier.api.Tolerance;
import org.defourier.plan.Method;
import org.defourier.plan.Plan;
import org.defourier.plan.Planner;
import org.defourier.plan.Request;
import org.defourier.plan.Term;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** The one loop: solve each term, add up, and tighten the terms that keep a sum from its goal. */
final class Loop {
  private Loop() {}

  /** Plans a request, and returns its estimates. */
  static Estimates solve(Request request, double[] omegas, Means means) {
    return solve(Planner.plan(request, omegas), request, omegas, means);
  }

  /** Returns the estimates of a request, by a plan for it. */
  static Estimates solve(Plan plan, Request request, double[] omegas, Means means) {
    if (plan.isWhole(omegas.length)) {
      Term whole = plan.terms().get(0);
      return transform(whole.request(), whole.methods(), omegas, means);
    }
    return add(plan, new Tally(request, omegas), omegas, means);
  }

  /** Adds the terms of a plan to what a tally holds, and returns the sums. */
  static Estimates add(Plan plan, Tally tally, double[] omegas, Means means) {
    Map<Term, Tally.Entry> entries = new LinkedHashMap<>();
    for (Term term : plan.terms()) {
      Rows open = tally.open(term);
      Estimates addends = addend(term, open.in(omegas), tally.firstShare(open), means);
      entries.put(term, tally.add(term, open, addends));
    }
    entries.forEach(
        (term, entry) -> tally.tighten(entry, (some, finer) -> addend(term, some, finer, means)));
    return tally.total();
  }

  /** Returns what a term adds to the rows at some frequencies. */
  private static Estimates addend(Term term, double[] omegas, Tolerance tolerance, Means whole) {
    Request request = term.request().to(tolerance);
    Means means = whole.forOneTerm();
    if (term.rows().size() == 1) {
      means.nextRow();
    }
    return term.addends(omegas, beats -> transform(request, term.methods(), beats, means));
  }

  /** Hands frequencies from solver to solver. One that all decline gets a plan of its own. */
  static Estimates transform(Request request, List<Method> methods, double[] omegas, Means means) {
    Task task = new Task(request, new Estimates(omegas, request.isComplex()), means);
    Rows left = Rows.all(omegas.length);
    Seen seen = Seen.NOTHING;
    for (int i = 0; i < methods.size() && !left.isEmpty(); i++) {
      Declined declined = Solvers.apply(methods.get(i), task, left, seen);
      left = declined.rows();
      seen = declined.samples();
    }
    if (!left.isEmpty()) {
      new OneByOne(task).solve(left);
    }
    return task.rows();
  }
}
