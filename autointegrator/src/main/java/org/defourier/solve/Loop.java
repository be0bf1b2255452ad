package org.defourier.solve;

import java.util.List;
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
    Tally tally = new Tally(request, omegas);
    for (Term term : plan.terms()) {
      Rows open = tally.open(term);
      tally.add(term, open, addend(term, open.in(omegas), tally.firstShare(open), means));
    }
    for (Term term : plan.terms()) {
      Rows missed = tally.missedThrough(term);
      tally.improve(term, missed, addend(term, missed.in(omegas), tally.share(missed), means));
    }
    return tally.total();
  }

  /** Returns what a term adds to the rows at some frequencies. */
  private static Estimates addend(Term term, double[] omegas, Tolerance tolerance, Means whole) {
    Request request = term.request().under(term.request().policy().with(tolerance));
    Means means = whole.forOneTerm();
    if (term.rows().size() == 1) {
      means.nextRow();
    }
    return term.addends(omegas, beats -> transform(request, term.methods(), beats, means));
  }

  /** Hands frequencies from solver to solver. One that all decline gets a plan of its own. */
  static Estimates transform(Request request, List<Method> methods, double[] omegas, Means means) {
    Task task = new Task(request, new Estimates(omegas, request.isComplex()), means);
    Declined left = Declined.all(task, Seen.NOTHING);
    for (int i = 0; i < methods.size() && !left.rows().isEmpty(); i++) {
      left = Solvers.apply(methods.get(i), task, left);
    }
    if (!left.rows().isEmpty()) {
      new OneByOne(task, Loop::solve).solve(left.rows());
    }
    return task.rows();
  }
}
