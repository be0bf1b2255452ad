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
final class PanelSolver {
  /** Each pass makes the values of its rows far better known, so few are ever needed. */
  private static final int MOST_PASSES = 6;

  /** A fit that ran out of budget has thousands of panels, so only so many rows get an attempt. */
  private static final int MOST_ATTEMPTS = 1000;

  /** In a sweep a goal stands for the frequencies around it, whose errors may be so much larger. */
  private static final double HEADROOM = 2;

  private final Task task;
  private final Estimates rows;
  private final Fit fit;
  private final @Nullable PreparedPanels prepared;
  private final Tolerance asked;

  /** The rows that the passes so far have not settled. */
  private Rows left;

  /** What cut the fit short, if anything did. */
  private @Nullable Obstacle ending;

  private PanelSolver(Task task, Fit fit, @Nullable PreparedPanels prepared) {
    this.prepared = prepared;
    this.task = task;
    this.fit = fit;
    rows = task.rows();
    left = Rows.all(rows.size());
    Tolerance whole = task.tolerance();
    double headroom = rows.size() > 1 ? HEADROOM : 1;
    asked = new Tolerance(whole.absolute() / headroom, whole.relative() / headroom);
  }

  static Declined solve(Task task, Seen seen) {
    double[] omegas = task.rows().omegas;
    AnyKernel kernel = task.request().kernel();
    PreparedPanels layout = task.means().layout();
    PreparedPanels prepared = layout != null && layout.suit(task) ? layout : null;
    if (omegas.length > 1) {
      Census census = prepared == null ? Census.of(omegas) : prepared.census;
      if (census.groups().isEmpty()) {
        return Declined.all(task, seen);
      }
      Band band =
          prepared == null
              ? new Band(kernel, census.lowestOctave(), census.highestOctave())
              : prepared.band;
      try (Fit fit = new Fit(band)) {
        PanelSolver solver = new PanelSolver(task, fit, prepared);
        return Declined.some(solver.run(seen, solver.goalsAcross(census)));
      }
    }
    if (omegas[0] == 0 && kernel != Kernel.EXP) {
      // There a real kernel is 0, 1 or infinite, as its order says.
      double order = Envelope.of(kernel).order();
      if (order != 0) {
        task.rows()
            .set(0, order > 0 ? Estimate.ZERO : Estimate.failed(new Obstacle.InfiniteKernel()));
        return Declined.NOTHING;
      }
      kernel = Kernel.COS;
    }
    double size = Math.abs(omegas[0]);
    try (Fit fit = new Fit(new Band(kernel, size, size))) {
      new PanelSolver(task, fit, prepared)
          .run(seen, List.of(new Goal(omegas[0], task.tolerance())));
      return Declined.NOTHING;
    }
  }

  /**
   * Fits f for the frequencies of a task, and returns its transform at any in their octaves. That
   * never samples f.
   */
  static DoubleFunction<Estimate> keep(Task task) {
    Estimate unsampled = Estimate.failed(new Obstacle.Unsampled());
    Census census = Census.of(task.rows().omegas);
    if (census.groups().isEmpty()) {
      return omega -> unsampled;
    }
    Band band = new Band(task.request().kernel(), census.lowestOctave(), census.highestOctave());
    try (Fit fit = new Fit(band)) {
      PanelSolver solver = new PanelSolver(task, fit, null);
      solver.run(Seen.NOTHING, solver.goalsAcross(census));
      Obstacle ending = solver.ending;
      if (ending != null) {
        return omega -> Estimate.failed(ending);
      }
      Approximation fitted = fit.approximation();
      return omega ->
          Math.abs(omega) >= band.lowest() && Math.abs(omega) <= band.highest()
              ? fitted.at(omega, fitted.errors(omega))
              : unsampled;
    }
  }

  /** Fits f for a band, and returns panels that start there for others, unless it has failed. */
  static Optional<PreparedPanels> prepare(Task task, Band band) {
    double[] omegas = task.rows().omegas;
    try (Fit fit = new Fit(band)) {
      PanelSolver solver = new PanelSolver(task, fit, null);
      solver.run(Seen.NOTHING, solver.goalsAcross(Census.of(omegas)));
      return fit.outline(task.request().range())
          .filter(outline -> solver.ending == null)
          .map(
              outline ->
                  new PreparedPanels(omegas, band, outline, fit.approximation().sum().shapes()));
    }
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

  /** Returns the rows that it could not settle, which hold its best attempt or its failure. */
  private Rows run(Seen seen, List<Goal> first) {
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
    return left;
  }

  private void fillLeft(Approximation fitted, @Nullable PreparedPanels kept) {
    boolean all = left.size() == rows.size();
    Estimates some = all ? rows : rows.select(left);
    Rows open = new Pass(fitted, task, some).fill(kept);
    if (!all) {
      rows.set(left, some);
    }
    left = open.isEmpty() ? open : left.at(open);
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
        obstacle instanceof Obstacle.OutOfBudget && covered && left.size() <= MOST_ATTEMPTS;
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
