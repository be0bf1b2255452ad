package org.defourier.plan;

import org.defourier.fit.Breakpoint;
import org.defourier.fit.Range;
import org.defourier.sample.Curve;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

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

  /** Returns an obstacle, or a more telling one. */
  static Obstacle of(Obstacle obstacle, Fitting fitting) {
    if (obstacle instanceof Obstacle.Divergent divergent
        && divergent.x() > fitting.range().low()
        && divergent.x() < fitting.range().high()
        && !isTried(divergent.x(), fitting.range())) {
      try {
        return isSimplePole(fitting.curves().apply(1), divergent.x())
            ? new Obstacle.SimplePole(divergent.x())
            : obstacle;
      } catch (Failure outOfBudget) {
        return obstacle;
      }
    }
    return obstacle;
  }

  /** Returns an obstacle that was met at ω = 0, or a more telling one. */
  static Obstacle atZero(Obstacle obstacle, Fitting fitting) {
    if (obstacle instanceof Obstacle.Divergent divergent
        && Double.isInfinite(divergent.x())
        && Double.isInfinite(fitting.range().low())
        && Double.isInfinite(fitting.range().high())) {
      try {
        return endsOdd(fitting.curves().apply(1)) ? new Obstacle.OddTails() : obstacle;
      } catch (Failure outOfBudget) {
        return obstacle;
      }
    }
    return of(obstacle, fitting);
  }

  /** Returns whether the principal value at a point has been asked for already. */
  private static boolean isTried(double x, Range range) {
    return range.inside().stream().anyMatch(p -> p.kind() == Breakpoint.Kind.POLE && p.at() == x);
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
