package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Band;
import org.defourier.fit.Fit;
import org.defourier.fit.Goal;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.transform.Census;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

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
  private final Tolerance aim;

  /** The rows that the passes so far have not settled. */
  private Rows left;

  private PanelSolver(Task task, Fit fit) {
    this.task = task;
    this.fit = fit;
    rows = task.rows();
    left = Rows.all(rows.size());
    Tolerance asked = task.tolerance();
    double headroom = rows.size() > 1 ? HEADROOM : 1;
    aim = new Tolerance(asked.absolute() / headroom, asked.relative() / headroom);
  }

  static Declined solve(Task task, Seen seen) {
    double[] omegas = task.rows().omegas;
    AnyKernel kernel = task.request().kernel();
    if (omegas.length > 1) {
      Census census = Census.of(omegas);
      if (census.groups().isEmpty()) {
        return Declined.all(task, seen);
      }
      Band band = new Band(census.lowestOctave(), census.highestOctave(), Envelope.of(kernel));
      try (Fit fit = new Fit(kernel, band)) {
        PanelSolver solver = new PanelSolver(task, fit);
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
    try (Fit fit = new Fit(kernel, new Band(size, size, Envelope.of(kernel)))) {
      new PanelSolver(task, fit).run(seen, List.of(new Goal(omegas[0], task.tolerance())));
      return Declined.NOTHING;
    }
  }

  /** Returns goals at both ends of the band, and every other octave between them. */
  private List<Goal> goalsAcross(Census census) {
    List<Census.Group> groups = census.groups();
    List<Goal> goals = new ArrayList<>();
    goals.add(Goal.among(rows.size(), census.nearest(), aim));
    for (int i = 0; i < groups.size(); i++) {
      boolean last = i == groups.size() - 1 || groups.get(i + 1).low() * groups.get(i).low() < 0;
      if (last || i % 2 == 0) {
        goals.add(Goal.among(rows.size(), groups.get(i).farthest(), aim));
      }
    }
    return goals;
  }

  /** Returns the rows that it could not settle, which hold its best attempt or its failure. */
  private Rows run(Seen seen, List<Goal> first) {
    boolean covered = false;
    try {
      fit.cover(task.request().range(), task::curve, seen);
      covered = true;
      fit.reach(first);
      int passes = 0;
      do {
        fillLeft();
      } while (++passes < MOST_PASSES && !left.isEmpty() && improve());
    } catch (Failure failure) {
      fail(failure.obstacle(), covered);
    }
    Logbook log = task.means().log();
    if (log != null && covered) {
      log.panels(fit.spectrum().sides());
    }
    return left;
  }

  private void fillLeft() {
    boolean all = left.size() == rows.size();
    Estimates some = all ? rows : rows.select(left);
    Rows open = new Pass(fit, task, some, rows.size() > 1).fill();
    if (!all) {
      rows.set(left, some);
    }
    left = left.at(open);
  }

  /** Aims at the row that misses by most in each octave, and returns whether the fit changed. */
  private boolean improve() {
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
      goals.add(Goal.knowing(omega, aim, rows.get(row).size(), fit.errors(omega)));
    }
    return !goals.isEmpty() && fit.reach(goals);
  }

  private double excess(int row) {
    return rows.errors[row] / aim.at(rows.get(row).size());
  }

  private void fail(Obstacle obstacle, boolean covered) {
    boolean attempts =
        obstacle instanceof Obstacle.OutOfBudget && covered && left.size() <= MOST_ATTEMPTS;
    Pass pass = attempts ? new Pass(fit, task, rows, rows.size() > 1) : null;
    Estimate failed = Estimate.failed(obstacle);
    left.stream()
        .filter(row -> rows.omegas[row] != 0 || rows.size() == 1)
        .forEach(row -> rows.set(row, pass == null ? failed : pass.bestAttempt(row, obstacle)));
  }
}
