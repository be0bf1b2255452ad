package org.defourier.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Remark;

/**
 * The principal value over the whole line. Where each tail has an integral of its own, that is the
 * plain one. Where they have not, they are added point by point and integrated as one.
 *
 * @param plain the route of the plain integral
 */
record BySymmetry(Route plain) implements Route {
  static boolean suits(Request request) {
    return request.integral().isPrincipalValue()
        && Double.isInfinite(request.range().low())
        && Double.isInfinite(request.range().high());
  }

  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    Estimate estimate = plain.solve(request, omega, budget, seen);
    return tailsDiverge(estimate, omega) ? symmetric(request, omega, budget) : estimate;
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    int[] left = plain.share(request, rows, budget, workers);
    Map<Double, Estimate> solved = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      if (tailsDiverge(rows.get(row), rows.omegas[row]) && Arrays.binarySearch(left, row) < 0) {
        rows.set(row, solved.computeIfAbsent(rows.omegas[row], w -> symmetric(request, w, budget)));
      }
    }
    return left;
  }

  private static boolean tailsDiverge(Estimate estimate, double omega) {
    Obstacle obstacle = estimate.caveats().obstacle();
    return (obstacle instanceof Obstacle.InStep inStep && (omega == 0 || inStep.diverges()))
        || obstacle instanceof Obstacle.OddTails
        || (omega == 0
            && obstacle instanceof Obstacle.Divergent divergent
            && Double.isInfinite(divergent.x()));
  }

  private static Estimate symmetric(Request request, double omega, Budget budget) {
    budget.renew();
    Tolerance asked = request.tolerance();
    Estimate first =
        folded(request, omega, new Tolerance(asked.absolute() / 2, asked.relative() / 4), budget);
    if (omega != 0 && first.caveats().isFailure()) {
      return Estimate.failed(new Obstacle.InStep(omega, true));
    }
    return first.meets(asked) || first.caveats().isFailure()
        ? first
        : folded(request, omega, new Tolerance(asked.at(first.size()) / 4, 0), budget);
  }

  private static Estimate folded(
      Request request, double omega, Tolerance tolerance, Budget budget) {
    Range core = request.range().core(0);
    double reach = 2 * Math.max(-core.low(), core.high());
    double edge = reach > 0 ? reach : omega == 0 ? 1 : 1 / Math.abs(omega);
    Estimate head =
        request
            .fitting(request.range().between(-edge, edge), tolerance, budget)
            .solve(omega, Seen.NOTHING);
    Blend both =
        new Blend(List.of(side(request, omega, 1, budget), side(request, omega, -1, budget)));
    Range beyond = new Range(edge, Double.POSITIVE_INFINITY, List.of(), List.of());
    Estimate sum =
        head.plus(new Fitting(Kernel.COS, beyond, sign -> both, tolerance).solve(0, Seen.NOTHING));
    return sum.with(sum.caveats().without(Remark.ALL_ZERO));
  }

  /** Returns f times the kernel on one side. */
  private static Blend.Ingredient side(Request request, double omega, int sign, Budget budget) {
    Integral whole =
        omega == 0
            ? request.integral()
            : request.integral().timesCarrier((Kernel) request.kernel(), omega);
    return new Blend.Ingredient(
        new Sampler(whole.integrand(), sign, budget), Complex.ONE, Complex.ZERO);
  }
}
