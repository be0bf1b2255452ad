package org.defourier.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.defourier.api.Tolerance;
import org.defourier.fit.Fit;
import org.defourier.fit.Goal;
import org.defourier.sample.Seen;
import org.defourier.transform.Census;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * Fills the rows of a sweep from one fit of f. Rows whose value turns out too small for the fit's
 * error have it improved, and are filled again.
 */
final class SharedFit {
  /** Each pass makes the values of its rows far better known, so few are ever needed. */
  private static final int MOST_PASSES = 4;

  /**
   * A fit that ran out of budget has thousands of panels, so only this many rows get an attempt.
   */
  private static final int MOST_ATTEMPTS = 1000;

  /** A goal stands for the frequencies around it too, whose errors may be this much larger. */
  private static final double HEADROOM = 2;

  private final Fitting fitting;
  private final Fit fit;
  private final Estimates rows;
  private final Workers workers;
  private final Tolerance tight;

  /** The rows that the passes so far have not done. */
  private int[] left = Rows.NONE;

  private int passes;

  private SharedFit(Fitting fitting, Fit fit, Estimates rows, Workers workers) {
    this.fitting = fitting;
    this.fit = fit;
    this.rows = rows;
    this.workers = workers;
    Tolerance asked = fitting.tolerance();
    tight = new Tolerance(asked.absolute() / HEADROOM, asked.relative() / HEADROOM);
  }

  /** Fills what rows it can vouch for, and returns the others, ascending. */
  static int[] fill(Fitting fitting, Estimates rows, Workers workers, Seen seen) {
    Census census = Census.of(rows.omegas);
    if (census.groups().isEmpty()) {
      return Rows.all(rows.size());
    }
    try (Fit fit = fitting.newFit(census.lowestOctave(), census.highestOctave())) {
      return new SharedFit(fitting, fit, rows, workers).run(census, seen);
    }
  }

  private int[] run(Census census, Seen seen) {
    boolean covered = false;
    try {
      fit.cover(fitting.range(), fitting.curves(), seen);
      covered = true;
      fit.reach(firstGoals(census));
      left = KnottedFiller.fill(fitting, fit, census, rows, workers);
      for (passes = 1; passes < MOST_PASSES && improveForRowsLeft(); passes++) {
        refill();
      }
      return left;
    } catch (Failure failure) {
      return fail(failure.obstacle(), covered);
    }
  }

  /** Returns goals at both ends of the band, and every other octave between them. */
  private List<Goal> firstGoals(Census census) {
    List<Census.Group> groups = census.groups();
    List<Goal> goals = new ArrayList<>();
    goals.add(Goal.among(rows.size(), census.nearest(), tight));
    for (int i = 0; i < groups.size(); i++) {
      boolean last = i == groups.size() - 1 || groups.get(i + 1).low() * groups.get(i).low() < 0;
      if (last || i % 2 == 0) {
        goals.add(Goal.among(rows.size(), groups.get(i).farthest(), tight));
      }
    }
    return goals;
  }

  /** Aims at the row that misses by most in each octave, and returns whether the fit changed. */
  private boolean improveForRowsLeft() {
    if (left.length == 0) {
      return false;
    }
    Map<Integer, Integer> worst = new TreeMap<>();
    for (int row : left) {
      if (rows.omegas[row] != 0 && Double.isFinite(rows.get(row).size())) {
        worst.merge(Census.key(rows.omegas[row]), row, (a, b) -> excess(b) > excess(a) ? b : a);
      }
    }
    List<Goal> goals = new ArrayList<>();
    for (int row : worst.values()) {
      double omega = rows.omegas[row];
      goals.add(Goal.knowing(omega, tight, rows.get(row).size(), fit.errors(omega)));
    }
    return !goals.isEmpty() && fit.reach(goals);
  }

  private double excess(int row) {
    return rows.errors[row] / tight.at(rows.get(row).size());
  }

  private void refill() {
    Estimates again = rows.select(left);
    int[] still = KnottedFiller.fill(fitting, fit, Census.of(again.omegas), again, workers);
    for (int i = 0; i < left.length; i++) {
      rows.set(left[i], again.get(i));
    }
    int[] before = left;
    left = Arrays.stream(still).map(i -> before[i]).toArray();
  }

  /** Gives every row that is not done an obstacle. Only the budget may depend on ω. */
  private int[] fail(Obstacle obstacle, boolean covered) {
    int[] open = passes == 0 ? Rows.all(rows.size()) : left;
    boolean exhausted = obstacle instanceof Obstacle.OutOfBudget;
    Estimate failed = Estimate.failed(Diagnosis.of(obstacle, fitting));
    Spectrum spectrum =
        exhausted && covered && open.length <= MOST_ATTEMPTS ? fit.spectrum() : null;
    for (int row : open) {
      double omega = rows.omegas[row];
      if (omega != 0) {
        rows.set(
            row, spectrum == null ? failed : Fitting.bestAttempt(fit, spectrum, omega, obstacle));
      }
    }
    if (exhausted) {
      return open;
    }
    int[] zeros = Rows.zeros(rows);
    workers.report(open.length - zeros.length);
    return zeros;
  }
}
