package org.defourier.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Curve;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

/** Looks again where an integral diverges, to tell the user if a principal value would exist. */
final class Diagnosis {
  /** The place of a pole is known to an ulp or so, which is nothing at this many. */
  private static final double ULPS = 0x1p24;

  /** At 0, f is looked at this close. */
  private static final double NEAR_ZERO = 1e-60;

  /** (x − a) f is the same at the four points, to this share. */
  private static final double AGREEMENT = 0.01;

  /** The tails of f are compared this far out. */
  private static final double FAR = 1e30;

  private Diagnosis() {}

  /** Gives each of some rows that diverges a more telling obstacle, if there is one. */
  static void sharpen(Task task, Rows failures) {
    Estimates rows = task.rows();

    Map<Double, Optional<Obstacle>> known = new HashMap<>();
    for (int row : failures.stream().toArray()) {
      double x = rows.get(row).caveats().placeOf(Obstacle.Kind.DIVERGENCE);
      if (Double.isFinite(x) || (Double.isInfinite(x) && rows.omegas[row] == 0)) {
        known
            .computeIfAbsent(x, at -> of(at, task))
            .ifPresent(o -> rows.set(row, Estimate.failed(o)));
      }
    }
  }

  private static Optional<Obstacle> of(double x, Task task) {
    Range range = task.request().range();
    try {
      if (x > range.low() && x < range.high()) {
        boolean simple = !isTried(x, range) && isSimplePole(task.curve(1), x);
        return simple ? Optional.of(Obstacle.simplePole(x)) : Optional.empty();
      }
      boolean odd =
          range.isWholeLine()
              && !task.request().integral().isPrincipalValue()
              && endsOdd(task.curve(1));
      return odd ? Optional.of(Obstacle.oddTails()) : Optional.empty();
    } catch (Failure outOfBudget) {
      return Optional.empty();
    }
  }

  /** Returns whether the principal value at a point has been asked for already. */
  private static boolean isTried(double x, Range range) {
    return range.inside().stream()
        .anyMatch(
            p -> p.kind() == Breakpoint.Kind.POLE && Math.abs(p.at() - x) <= ULPS * Math.ulp(x));
  }

  private static boolean endsOdd(Curve f) {
    double[][] y = new double[f.parts()][2];
    f.sample(new double[] {FAR, -FAR}, y, 0, 2);
    double odd = 0;
    double even = 0;
    for (double[] part : y) {
      odd += Math.abs(part[0] - part[1]);
      even += Math.abs(part[0] + part[1]);
    }
    return even < 1e-6 * odd;
  }

  private static boolean isSimplePole(Curve f, double at) {
    double step = at == 0 ? NEAR_ZERO : ULPS * Math.ulp(at);
    double[] x = {at + step, at - step, at + 4 * step, at - 4 * step};
    double[][] y = new double[f.parts()][x.length];
    f.sample(x, y, 0, x.length);
    double residue = 0;
    double spread = 0;
    for (double[] part : y) {
      residue += Math.abs(part[0] * step);
      for (int i = 1; i < x.length; i++) {
        spread += Math.abs(part[i] * (x[i] - at) - part[0] * step);
      }
    }
    return spread < AGREEMENT * residue;
  }
}
