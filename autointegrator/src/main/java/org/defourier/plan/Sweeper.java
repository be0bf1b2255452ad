package org.defourier.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.defourier.SweepMode;
import org.defourier.api.Rule;
import org.defourier.api.internal.Logs;
import org.defourier.sample.Budget;
import org.defourier.select.FixedSelector;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.slf4j.Logger;

/** Computes one integral at many frequencies: together where that pays, and the rest one by one. */
public final class Sweeper {
  private static final Logger LOG = Logs.of(Sweeper.class);

  private final Request request;
  private final Workers workers;
  private final Estimates rows;
  private final AtomicLong evaluations = new AtomicLong();

  /** Prepares a sweep over frequencies that have been checked, and that it may keep. */
  public Sweeper(Request request, Workers workers, double[] omegas) {
    this.request = request;
    this.workers = workers;
    rows = new Estimates(omegas, request.verdict().isComplex());
  }

  /** Returns the estimate at each frequency. */
  public Estimates run() {
    return finish(share(Router.route(request)));
  }

  /** Returns the same by a prepared route. */
  public Estimates run(ByStencil prepared) {
    return finish(share(prepared));
  }

  private Estimates finish(int[] left) {
    if (left.length > 0) {
      solveAll(Arrays.stream(left).filter(row -> rows.omegas[row] == 0).toArray());
      int[] others = Arrays.stream(left).filter(row -> rows.omegas[row] != 0).toArray();
      LOG.debug("{} of {} frequencies are left to single integrals", others.length, rows.size());
      if (others.length > 0 && isExhausted(others[0])) {
        solveWhileHopeful(bySize(others));
      } else if (others.length > 0 && request.policy().strategy().selector().sweepsWithOneRule()) {
        solveWithOneRule(bySize(others));
      } else {
        solveEach(request, others);
      }
    }
    return rows;
  }

  /** Returns the evaluations of f so far. */
  public long evaluations() {
    return evaluations.get();
  }

  private int[] share(Route route) {
    if (rows.size() < 2
        || request.policy().sweep() == SweepMode.SINGLE
        || request.range().isEmpty()) {
      return Rows.all(rows.size());
    }
    Budget budget = request.newBudget();
    int[] left = route.share(request, rows, budget, workers);
    evaluations.addAndGet(budget.spent());
    for (int row = 0; row < rows.size(); row++) {
      if (Double.isNaN(rows.errors[row]) && HiddenPoles.occur(request, rows.omegas[row])) {
        rows.set(row, solve(request, row));
      }
    }
    return left;
  }

  private boolean isExhausted(int row) {
    Obstacle obstacle = rows.get(row).caveats().obstacle();
    return obstacle instanceof Obstacle.OutOfBudget;
  }

  private int[] bySize(int[] some) {
    return Arrays.stream(some)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> Math.abs(rows.omegas[row])))
        .mapToInt(row -> row)
        .toArray();
  }

  /**
   * After the shared fit has run out of budget, most frequencies would too. So this bisects them,
   * and leaves those between two that have run out with the shared fit's failure.
   */
  private void solveWhileHopeful(int[] sorted) {
    solveEach(
        request,
        Arrays.stream(new int[] {sorted[0], sorted[sorted.length - 1]}).distinct().toArray());
    List<int[]> spans = List.of(new int[] {0, sorted.length - 1});
    while (!spans.isEmpty()) {
      List<int[]> halves = new ArrayList<>();
      List<Integer> middles = new ArrayList<>();
      for (int[] span : spans) {
        int middle = (span[0] + span[1]) / 2;
        if (isExhausted(sorted[span[0]]) && isExhausted(sorted[span[1]])) {
          workers.report(span[1] - span[0] - 1L);
        } else if (middle > span[0]) {
          middles.add(sorted[middle]);
          halves.addAll(List.of(new int[] {span[0], middle}, new int[] {middle, span[1]}));
        }
      }
      solveEach(request, middles.stream().mapToInt(row -> row).toArray());
      spans = halves;
    }
  }

  /** Solves the smallest |ω|, and gives the others its rule and its error estimate. */
  private void solveWithOneRule(int[] sorted) {
    double smallest = rows.omegas[sorted[0]];
    solveAll(Arrays.stream(sorted).filter(row -> rows.omegas[row] == smallest).toArray());
    Estimate first = rows.get(sorted[0]);
    Rule rule = first.caveats().rule();
    int[] others = Arrays.stream(sorted).filter(row -> rows.omegas[row] != smallest).toArray();
    solveEach(rule == null ? request : request.with(new FixedSelector(rule)), others);
    for (int row : others) {
      if (rule != null && !rows.get(row).caveats().checked()) {
        rows.errors[row] = first.error();
      }
    }
  }

  /** Solves rows that have one frequency. */
  private void solveAll(int[] same) {
    if (same.length > 0) {
      Estimate estimate = solve(request, same[0]);
      Arrays.stream(same).forEach(row -> rows.set(row, estimate));
      workers.report(same.length);
    }
  }

  private void solveEach(Request each, int[] some) {
    workers.forEachBlock(
        some.length,
        1,
        (i, end) -> {
          rows.set(some[i], solve(each, some[i]));
          workers.report(1);
        });
  }

  private Estimate solve(Request each, int row) {
    Budget budget = each.newBudget();
    Estimate estimate = Router.solve(each, rows.omegas[row], budget);
    evaluations.addAndGet(budget.spent());
    return estimate;
  }
}
