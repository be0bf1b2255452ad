package org.defourier.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.defourier.plan.Request;
import org.defourier.select.FixedSelector;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;
import org.jspecify.annotations.Nullable;

/** Solves the rows of a task that no solver took, each as a single integral. */
final class OneByOne {
  private final Task task;
  private final Estimates rows;

  OneByOne(Task task) {
    this.task = task;

    rows = task.rows();
  }

  /** Solves some rows, which hold what the last solver made of them. */
  void solve(Rows left) {
    Rows zeros = left.where(row -> rows.omegas[row] == 0);
    if (!zeros.isEmpty()) {
      Estimate estimate = solve(task.request(), 0);
      zeros.stream().forEach(row -> rows.set(row, estimate));
    }
    Map<Obstacle, List<Integer>> failed = new LinkedHashMap<>();
    List<Integer> others = new ArrayList<>();
    left.stream()
        .filter(row -> rows.omegas[row] != 0)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> Math.abs(rows.omegas[row])))
        .forEach(
            row -> {
              Obstacle failure = failure(row);
              (failure == null ? others : failed.computeIfAbsent(failure, o -> new ArrayList<>()))
                  .add(row);
            });
    failed.values().forEach(this::solveWhileHopeful);
    if (!others.isEmpty() && task.request().policy().strategy().selector().sweepsWithOneRule()) {
      solveWithOneRule(others);
    } else {
      solveEach(task.request(), others);
    }
  }

  private @Nullable Obstacle failure(int row) {
    Estimate estimate = rows.get(row);
    return estimate.caveats().isFailure() ? estimate.caveats().obstacle() : null;
  }

  /**
   * After a shared fit has failed, most frequencies would fail alone too, and each at a high cost.
   * So this bisects them, and leaves those between two such failures with that of the fit.
   */
  private void solveWhileHopeful(List<Integer> sorted) {
    Status shared = status(sorted.get(0));
    int last = sorted.size() - 1;
    solveEach(task.request(), last == 0 ? sorted : List.of(sorted.get(0), sorted.get(last)));
    List<int[]> spans = List.of(new int[] {0, last});
    while (!spans.isEmpty()) {
      List<int[]> halves = new ArrayList<>();
      List<Integer> middles = new ArrayList<>();
      for (int[] span : spans) {
        int middle = (span[0] + span[1]) / 2;
        boolean hopeless =
            status(sorted.get(span[0])) == shared && status(sorted.get(span[1])) == shared;
        if (!hopeless && middle > span[0]) {
          middles.add(sorted.get(middle));
          halves.addAll(List.of(new int[] {span[0], middle}, new int[] {middle, span[1]}));
        }
      }
      solveEach(task.request(), middles);
      spans = halves;
    }
  }

  private Status status(int row) {
    Obstacle failure = failure(row);
    return failure == null ? Status.CONVERGED : failure.status();
  }

  /** Solves the smallest |ω|, and gives the others its rule and its error estimate. */
  private void solveWithOneRule(List<Integer> sorted) {
    double smallest = rows.omegas[sorted.get(0)];
    Estimate first = solve(task.request(), smallest);
    Rule rule = first.caveats().rule();
    Request same = task.request();
    List<Integer> others = sorted.stream().filter(row -> rows.omegas[row] != smallest).toList();
    solveEach(
        rule == null ? same : same.under(same.policy().with(new FixedSelector(rule))), others);
    for (int row : sorted) {
      if (rows.omegas[row] == smallest) {
        rows.set(row, first);
      } else if (rule != null && !rows.get(row).caveats().checked()) {
        rows.errors[row] = first.error();
      }
    }
  }

  private void solveEach(Request request, List<Integer> some) {
    // The beats of one integral share its budget, which is for one thread.
    Workers workers = task.means().sweep() ? task.means().workers() : Workers.ALONE;
    workers.forEachBlock(
        some.size(),
        1,
        (i, end) -> {
          rows.set(some.get(i), better(some.get(i), solve(request, rows.omegas[some.get(i)])));
          workers.report(1);
        });
  }

  /**
   * A budget that was spent before this attempt began must not cost a row its best attempt. And if
   * it contradicts the shared fit, it has missed a feature that the fit's many more samples found.
   */
  private Estimate better(int row, Estimate alone) {
    boolean starved =
        alone.caveats().met(Obstacle.Kind.OUT_OF_BUDGET) && Double.isNaN(alone.real());
    Estimate shared = rows.get(row);
    boolean contradicts =
        shared.error() > 0
            && failure(row) == null
            && alone.caveats().rule() != null
            && alone.value().subtract(shared.value()).abs() > 2 * (shared.error() + alone.error());
    return contradicts || (starved && status(row) == Status.NOT_CONVERGED) ? shared : alone;
  }

  private Estimate solve(Request request, double omega) {
    Means whole = task.means();
    Means own = whole.sweep() ? whole.forOneRow(request) : whole;
    Estimate estimate = Loop.solve(request, new double[] {omega}, own).get(0);
    if (whole.sweep()) {
      whole.budget().add(own.budget());
    }
    return estimate;
  }
}
