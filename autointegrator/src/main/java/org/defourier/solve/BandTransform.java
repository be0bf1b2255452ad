package org.defourier.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.BandSurvey;
import org.defourier.plan.Method;
import org.defourier.plan.Planner;
import org.defourier.plan.Request;
import org.defourier.plan.Term;
import org.defourier.sample.Budget;
import org.defourier.sample.InnerIntegrals;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;
import org.jspecify.annotations.Nullable;

/** The terms of a plan, solved once for a whole band of frequencies and kept. Immutable. */
public final class BandTransform {
  private record Kept(Term term, Function<double[], Estimates> transform) {}

  private final Request request;
  private final List<Kept> terms = new ArrayList<>();

  /** The whole integral at the frequencies that no fit for a band serves. */
  private final Map<Double, Estimate> lone = new HashMap<>();

  private final @Nullable InnerIntegrals inner;
  private final long evaluations;

  /** Samples f for the frequencies between two. */
  public BandTransform(Request request, double from, double to) {
    this.request = request;
    Means means = meansOf(request);
    BandSurvey survey = new BandSurvey(request, from, to);
    double[] omegas = survey.across();
    Tolerance share = new Tally(request, omegas).firstShare(Rows.all(omegas.length));
    for (Term term : Planner.forBand(request, omegas).terms()) {
      Request part = term.request().to(share);
      double[] beats = term.isPlain() ? omegas : term.frequencies(omegas);
      terms.add(
          new Kept(
              term,
              term.methods().equals(List.of(Method.TABLE))
                  ? some -> Loop.transform(part, term.methods(), some, meansOf(part))
                  : each(PanelSolver.keep(new Task(part, new Estimates(beats, true), means)))));
    }
    for (double omega : survey.lone()) {
      Means alone = means.forOneRow(request);
      lone.put(omega, Engine.solve(request, WrittenList.of(omega), alone).get(0));
      means.budget().count(alone.spent());
    }
    inner = means.budget().inner();
    evaluations = means.budget().spent();
  }

  private static Means meansOf(Request request) {
    return new Means(Means.budgetOf(request, null), Workers.ALONE, true, null, null);
  }

  private static Function<double[], Estimates> each(DoubleFunction<Estimate> fitted) {
    return omegas -> {
      Estimates rows = new Estimates(omegas, true);
      for (int row = 0; row < omegas.length; row++) {
        Budget.checkInterrupt();
        rows.set(row, fitted.apply(omegas[row]));
      }
      return rows;
    };
  }

  /** Returns the estimates at frequencies in the band. */
  public Estimates at(double[] omegas) {
    Tally tally = new Tally(request, omegas);
    for (Kept kept : terms) {
      tally.add(kept.term.addends(omegas, kept.transform));
    }
    Estimates rows = tally.total();
    OnePart.project(request, rows);
    for (int row = 0; row < omegas.length; row++) {
      double omega = omegas[row] + 0.0;
      boolean partial = terms.stream().anyMatch(kept -> kept.term.leavesOutWaveAt(omega));
      Estimate sum = partial ? Estimate.failed(Obstacle.unsampled()) : rows.get(row);
      rows.set(row, lone.getOrDefault(omega, sum));
    }
    if (inner != null) {
      inner.passOn(rows);
    }
    return rows;
  }

  /** Returns the number of evaluations of f that it was made from. */
  public long evaluations() {
    return evaluations;
  }
}
