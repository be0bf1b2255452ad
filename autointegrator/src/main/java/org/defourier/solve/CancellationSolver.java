package org.defourier.solve;

import java.util.Arrays;
import org.defourier.api.Integrand;
import org.defourier.range.Range;
import org.defourier.sample.Blend;
import org.defourier.sample.Seen;
import org.defourier.verdict.Failure;

/**
 * Takes a sum of waves in step with the kernel for 0, if they cancel in each of many octaves. Its
 * envelopes are stated to be smooth, so this spares the search that a fit would make for a needle.
 */
enum CancellationSolver implements Solver {
  INSTANCE;

  private static final int POINTS = 12;

  /** The points of an infinite range lie this many times apart: about ten, but no round number. */
  private static final double RATIO = 9.7;

  @Override
  public Declined solve(Task task, Seen seen) {
    Range range = task.request().range();
    int sign = range.low() >= 0 ? 1 : -1;
    double near = sign > 0 ? range.low() : -range.high();
    double far = sign > 0 ? range.high() : -range.low();
    double ratio = Math.min(RATIO, Math.pow(far / near, 1.0 / POINTS));
    double[] x = new double[POINTS];
    Arrays.setAll(x, i -> sign * near * Math.pow(ratio, i + 0.1));
    // The skirt of a feature may reach just into the range.
    x[0] = sign * near;
    x[POINTS - 1] = Double.isFinite(far) ? sign * far : x[POINTS - 1];
    try {
      boolean zero =
          task.request().integral().integrand() instanceof Integrand.OfComplex f
              && f.function() instanceof Blend waves
              && waves.cancelsAt(x, task.means().budget());
      return zero ? Declined.NOTHING : Declined.all(task, seen);
    } catch (Failure outOfBudget) {
      // The next solver will run into the same budget, and report it.
      return Declined.all(task, seen);
    }
  }
}
