package org.defourier.solve;

import java.util.Arrays;
import java.util.List;
import org.defourier.pieces.PieceFitter;
import org.defourier.pieces.PieceFitter.Miss;
import org.defourier.plan.Plan;
import org.defourier.plan.Planner;
import org.defourier.plan.Request;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Remark;
import org.defourier.verdict.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Samples f between its knots, which makes it a piecewise polynomial of the same kind as a table.
 * Panels take the few stretches that this does not resolve, or all of f if those are many.
 */
enum KnotSolver implements Solver {
  INSTANCE;

  /** That resolves f a knot away from a singularity, and leaves panels only a short stretch. */
  private static final int MOST_HALVINGS = 6;

  /** Each stretch that is missed costs a fit, and its transform at every frequency. */
  private static final int MOST_MISSES = 16;

  /** An f that needs more samples a knot than this varies faster than its table: panels suit it. */
  private static final int SAMPLES_PER_KNOT = 40;

  /** The misses may take so many more on the way down. */
  private static final int SPARE_SAMPLES = 4000;

  /** Panels average out noise above this share of f, and so may save a row that misses by it. */
  private static final double LOUD = 1e-12;

  /** They take ten times as long and much more memory, so they try that for no more knots. */
  private static final int MOST_NOISY_KNOTS = 50_000;

  @Override
  public Declined solve(Task task, Seen seen) {
    Budget budget = task.means().budget();
    long before = budget.spent();
    PieceFitter fitter = sample(task);
    if (fitter != null && fitter.misses().size() <= MOST_MISSES) {
      if (fitter.sawOnlyZeros()) {
        task.rows().setUsual(Caveats.NONE.with(Remark.ALL_ZERO));
      }
      TableSolver.fill(task, fitter.parts());
      if (!suffersFromNoise(task, fitter)) {
        addByPanels(task, fitter.misses());
        return Declined.NOTHING;
      }
      task.rows().clear();
    }
    budget.grant(budget.spent() - before);
    return Declined.all(task, seen);
  }

  /** Returns the pieces between the knots, or null if they would take too many samples. */
  private static @Nullable PieceFitter sample(Task task) {
    Range range = task.request().range();
    List<Breakpoint> knots = range.inside();
    long allowed = (long) SAMPLES_PER_KNOT * knots.size() + SPARE_SAMPLES;
    double[] edges = new double[knots.size() + 2];
    Arrays.setAll(
        edges, j -> j == 0 ? range.low() : j > knots.size() ? range.high() : knots.get(j - 1).at());
    return PieceFitter.sampling(
        task.curve(1), edges, PieceFitter.FULL_PRECISION, MOST_HALVINGS, allowed);
  }

  private static boolean suffersFromNoise(Task task, PieceFitter fitter) {
    Estimates rows = task.rows();
    return fitter.noise() > LOUD
        && task.request().range().inside().size() <= MOST_NOISY_KNOTS
        && Rows.all(rows.size()).stream().anyMatch(row -> !rows.get(row).meets(task.tolerance()));
  }

  private static void addByPanels(Task task, List<Miss> misses) {
    if (misses.isEmpty()) {
      return;
    }
    Estimates rows = task.rows();
    List<Request> parts =
        misses.stream().map(miss -> task.request().between(miss.from(), miss.to())).toList();
    Tally tally = new Tally(task.request(), rows.omegas);
    tally.add(rows);
    Plan plan = Planner.byPanels(parts, rows.size());
    rows.set(Rows.all(rows.size()), Loop.add(plan, tally, rows.omegas, task.means()));
  }
}
