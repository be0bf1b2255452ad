package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Approximation;
import org.defourier.fit.Fit;
import org.defourier.panel.Band;
import org.defourier.panel.Goal;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.transform.Census;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Fills all rows from one fit of f. A relative tolerance depends on the value, so where that turns
 * out smaller than the fit assumed, the fit is improved and those rows are filled again.
 */
final class PanelSolver implements AutoCloseable {
  /** Each pass makes the values of its rows far better known, so few are ever needed. */
  private static final int MOST_PASSES = 6;

  /** A fit that ran out of budget has thousands of panels, so only so many rows get an attempt. */
  private static final int MOST_ATTEMPTS = 1000;

  /** In a sweep a goal stands for the frequencies around it, whose errors may be so much larger. */
  private static final double HEADROOM = 2;

  private final Task task;
  private final Estimates rows;
  private final Band band;
  private final List<Goal> first;
  private final Fit fit;
  private final @Nullable PreparedPanels prepared;
  private final Tolerance asked;

  /** The rows that the passes so far have not settled. */
  private Rows left;

  /** What cut the fit short, if anything did. */
  private @Nullable Obstacle ending;

  private PanelSolver(Task task, @Nullable PreparedPanels prepared) {
    this.prepared = prepared;
    this.task = task;
    rows = task.rows();
    left = Rows.all(rows.size());
    Tolerance whole = task.tolerance();
    AnyKernel kernel = task.request().kernel();
    if (rows.size() == 1) {
      double omega = rows.omegas[0];
      asked = whole;
      band = Band.at(omega == 0 && kernel != Kernel.EXP ? Kernel.COS : kernel, omega);
      first = List.of(new Goal(omega, asked));
    } else {
      Census census = prepared == null ? Census.of(rows.omegas) : prepared.census;
      asked = new Tolerance(whole.absolute() / HEADROOM, whole.relative() / HEADROOM);
      band = Band.across(kernel, census);
      first = goalsAcross(census);
    }
    fit = new Fit(band);
  }

  static Declined solve(Task task, Seen seen) {
    Estimates rows = task.rows();
    if (task.zeros().size() == rows.size()) {
      if (rows.size() > 1) {
        return Declined.all(task, seen);
      }
      // At ω = 0 a kernel is 0, 1 or infinite, as its order says.
      double order = Envelope.of(task.request().kernel()).order();
      if (order != 0) {
        rows.set(0, order > 0 ? Estimate.ZERO : Estimate.failed(Obstacle.infiniteKernel()));
        return Declined.NOTHING;
      }
    }
    PreparedPanels layout = task.means().layout();
    try (var solver = new PanelSolver(task, layout != null && layout.suit(task) ? layout : null)) {
      solver.run(seen);
      return Declined.some(rows.size() > 1 ? solver.left : Rows.NONE);
    }
  }

  /**
   * Fits f for the frequencies of a task, and returns its transform at any in their octaves. That
   * never samples f.
   */
  static DoubleFunction<Estimate> keep(Task task) {
    Estimate unsampled = Estimate.failed(Obstacle.unsampled());
    if (task.zeros().size() == task.rows().size()) {
      return omega -> unsampled;
    }
    try (var solver = new PanelSolver(task, null)) {
      solver.run(Seen.NOTHING);
      Obstacle ending = solver.ending;
      if (ending != null) {
        return omega -> Estimate.failed(ending);
      }
      Band band = solver.band;
      Approximation fitted = solver.fit.approximation();
      return omega ->
          Math.abs(omega) >= band.lowest() && Math.abs(omega) <= band.highest()
              ? fitted.at(omega, fitted.errors(omega))
              : unsampled;
    }
  }

  /** Fits f, and returns panels that start where its own lie, unless it has failed. */
  static Optional<PreparedPanels> prepare(Task task) {
    try (var solver = new PanelSolver(task, null)) {
      solver.run(Seen.NOTHING);
      Fit fit = solver.fit;
      return fit.outline(task.request().range())
          .filter(outline -> solver.ending == null)
          .map(
              outline ->
                  new PreparedPanels(
                      task.rows().omegas,
                      solver.band,
                      outline,
                      fit.approximation().sum().shapes()));
    }
  }

  @Override
  public void close() {
    fit.close();
  }

  /** Returns goals at both ends of the band, and every other octave between them. */
  private List<Goal> goalsAcross(Census census) {
    List<Census.Group> groups = census.groups();
    List<Goal> goals = new ArrayList<>();
    goals.add(Goal.among(rows.size(), census.nearest(), asked));
    for (int i = 0; i < groups.size(); i++) {
      boolean last = i == groups.size() - 1 || groups.get(i + 1).low() * groups.get(i).low() < 0;
      if (last || i % 2 == 0) {
        goals.add(Goal.among(rows.size(), groups.get(i).farthest(), asked));
      }
    }
    return goals;
  }

  /** Fills the rows. Those that are left hold its best attempt, or its failure. */
  private void run(Seen seen) {
    boolean covered = false;
    try {
      fit.cover(
          task.request().range(), task::curve, seen, prepared == null ? null : prepared.outline);
      covered = true;
      fit.reach(first);
      int passes = 0;
      Approximation fitted;
      do {
        fitted = fit.approximation();
        fillLeft(fitted, passes == 0 ? prepared : null);
      } while (++passes < MOST_PASSES && !left.isEmpty() && improve(fitted));
    } catch (Failure failure) {
      fail(failure.obstacle(), covered);
    }
    Logbook log = task.means().log();
    if (log != null && covered) {
      log.panels(fit.edges());
    }
  }

  private void fillLeft(Approximation fitted, @Nullable PreparedPanels kept) {
    boolean all = left.size() == rows.size();
    Estimates some = all ? rows : rows.select(left);
    Rows open = new Pass(fitted, task, some).fill(kept);
    if (!all) {
      rows.set(left, some);
    }
    left = left.at(open);
  }

  /** Aims at the row that misses by most in each octave, and returns whether the fit changed. */
  private boolean improve(Approximation fitted) {
    Map<Integer, Integer> worst = new TreeMap<>();
    left.stream()
        .filter(row -> rows.omegas[row] != 0 || rows.size() == 1)
        .forEach(
            row ->
                worst.merge(
                    Census.key(rows.omegas[row]), row, (a, b) -> excess(b) > excess(a) ? b : a));
    List<Goal> goals = new ArrayList<>();
    for (int row : worst.values()) {
      double omega = rows.omegas[row];
      goals.add(Goal.knowing(omega, asked, rows.get(row).size(), fitted.errors(omega)));
    }
    return !goals.isEmpty() && fit.reach(goals);
  }

  private double excess(int row) {
    return rows.errors[row] / asked.at(rows.get(row).size());
  }

  private void fail(Obstacle obstacle, boolean covered) {
    ending = obstacle;
    boolean attempts =
        obstacle.kind() == Obstacle.Kind.OUT_OF_BUDGET && covered && left.size() <= MOST_ATTEMPTS;
    Approximation fitted = attempts ? fit.approximation() : null;
    Estimate failed = Estimate.failed(obstacle);
    left.stream()
        .filter(row -> rows.omegas[row] != 0 || rows.size() == 1)
        .forEach(
            row ->
                rows.set(
                    row,
                    fitted == null
                        ? failed
                        : fitted.attempt(rows.omegas[row], obstacle, task.tolerance())));
  }
}
