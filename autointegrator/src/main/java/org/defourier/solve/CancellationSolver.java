package org.defourier.solve;

import java.util.Arrays;
import org.defourier.range.Range;
import org.defourier.sample.Seen;
import org.defourier.verdict.Failure;

/**
 * Takes a sum of waves in step with the kernel for 0, if it is 0 in each of many octaves. Its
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
    Arrays.setAll(x, i -> near * Math.pow(ratio, i + 0.1));
    double[][] y = new double[2][POINTS];
    try {
      task.curve(sign).sample(x, y, 0, POINTS);
    } catch (Failure outOfBudget) {
      // The next solver will run into the same budget, and report it.
      return Declined.all(task, seen);
    }
    boolean zero = Arrays.stream(y).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
    return zero ? Declined.NOTHING : Declined.all(task, seen);
  }
}
