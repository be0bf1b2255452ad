package org.defourier.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.api.Integrand;
import org.defourier.probe.PowerMath;
import org.defourier.range.Range;
import org.defourier.sample.Blend;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * Integrates a {@link Blend} at ω = 0 by panels, and counts what it loses where it sinks into the
 * rounding of its ingredients. Samples in many octaves show where that is.
 */
final class BlendSolver {
  private static final int POINTS = 12;

  /** The points of an infinite range lie this many times apart: about ten, but no round number. */
  private static final double RATIO = 9.7;

  /** A sum that still matters at the last of them is followed in strides of this, up to here. */
  private static final double STRIDE = 9700;

  private static final double FARTHEST = 1e150;

  /** It matters while x times its size is above this share of the error. */
  private static final double NEGLIGIBLE = 0.01;

  /** The last samples of a sum are noisy, and its power may still be changing. */
  private static final double MARGIN = 4;

  /** The size of the sum at some |x|, which is 0 if it is under its floor. */
  private record Level(double x, double size, double floor) {}

  private final Task task;
  private final Range range;
  private final int sign;
  private final List<Level> levels = new ArrayList<>();

  private BlendSolver(Task task) {
    this.task = task;
    range = task.request().range();
    sign = range.low() >= 0 ? 1 : -1;
  }

  /**
   * Fills the one row of a task.
   *
   * @param smooth whether the ingredients are stated to be. Then, if they cancel at every sample,
   *     no fit searches for a needle
   */
  static Declined solve(Task task, Seen seen, boolean smooth) {
    BlendSolver solver = new BlendSolver(task);
    Estimates rows = task.rows();
    try {
      solver.sample(solver.points());
      if (!smooth || !solver.cancelsAll()) {
        PanelSolver.solve(task, seen);
        rows.errors[0] += rows.get(0).caveats().isFailure() ? 0 : solver.lost(rows.errors[0]);
      }
    } catch (Failure failure) {
      rows.set(0, Estimate.failed(failure.obstacle()));
    }
    return Declined.NOTHING;
  }

  private double[] points() {
    double near = sign > 0 ? range.low() : -range.high();
    double far = sign > 0 ? range.high() : -range.low();
    double ratio = Math.min(RATIO, Math.pow(far / near, 1.0 / POINTS));
    double[] x = new double[POINTS];
    Arrays.setAll(x, i -> sign * near * Math.pow(ratio, i + 0.1));
    // The skirt of a feature may reach just into the range.
    x[0] = sign * near;
    x[POINTS - 1] = Double.isFinite(far) ? sign * far : x[POINTS - 1];
    return x;
  }

  private void sample(double... x) {
    Blend blend = (Blend) ((Integrand.OfComplex) task.request().integral().integrand()).function();
    double[] floors = new double[x.length];
    double[][] y = blend.sample(x, task.means().budget(), floors);
    for (int i = 0; i < x.length; i++) {
      levels.add(new Level(Math.abs(x[i]), Math.hypot(y[0][i], y[1][i]), floors[i]));
    }
  }

  private boolean cancelsAll() {
    return levels.stream().allMatch(level -> level.size == 0)
        && levels.stream().anyMatch(level -> level.floor > 0);
  }

  /**
   * Bounds what the sum has lost, for a fit with some error. One that never shows is taken for 0.
   */
  private double lost(double error) {
    Level end = levels.get(POINTS - 1);
    while (!range.isFinite() && end.size * end.x > NEGLIGIBLE * error && end.x < FARTHEST) {
      sample(sign * STRIDE * end.x);
      end = levels.get(levels.size() - 1);
    }
    int last = levels.size() - 1;
    while (!range.isFinite() && last >= 0 && !(levels.get(last).size > 0)) {
      last--;
    }
    double lost = last < 0 || last == levels.size() - 1 ? 0 : lostBeyond(last);
    for (int i = 0; i < last; i++) {
      Level here = levels.get(i);
      lost += here.size == 0 ? here.floor * (levels.get(i + 1).x - here.x) : 0;
    }
    return lost;
  }

  /**
   * Returns the integral of the sum from where it meets its floor, after sample k. Both go on as
   * powers of x. The sum falls as it did before, or faster if it must to be 0 at the next sample.
   */
  private double lostBeyond(int k) {
    Level before = levels.get(Math.max(0, k - 1));
    Level last = levels.get(k);
    Level next = levels.get(k + 1);
    if (!(next.floor > 0 && next.size == 0)) {
      return 0;
    }
    double fall = PowerMath.between(last.size / next.floor, next.x / last.x);
    fall =
        k == 0
            ? fall
            : Math.max(fall, PowerMath.between(before.size / last.size, last.x / before.x));
    if (!(fall > 1)) {
      String reason = "what is left of parts that cancel sinks into their rounding";
      throw new Failure(Obstacle.outOfReach(sign * last.x, reason));
    }
    double sinking = fall - PowerMath.between(last.floor / next.floor, next.x / last.x);
    double left = Math.pow(last.size / last.floor, (1 - fall) / sinking);
    return MARGIN * last.size * last.x * left / (fall - 1);
  }
}
