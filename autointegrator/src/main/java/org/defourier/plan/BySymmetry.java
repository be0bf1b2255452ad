package org.defourier.plan;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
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
    Obstacle obstacle = estimate.caveats().obstacle();
    boolean tailsDiverge =
        obstacle instanceof Obstacle.InStep
            || obstacle instanceof Obstacle.OddTails
            || (obstacle instanceof Obstacle.Divergent divergent
                && Double.isInfinite(divergent.x()));
    if (omega != 0 || !tailsDiverge) {
      return estimate;
    }
    budget.renew();
    Tolerance asked = request.tolerance();
    Estimate first =
        folded(request, new Tolerance(asked.absolute() / 2, asked.relative() / 4), budget);
    return first.meets(asked) || first.caveats().isFailure()
        ? first
        : folded(request, new Tolerance(asked.at(first.size()) / 4, 0), budget);
  }

  private static Estimate folded(Request request, Tolerance tolerance, Budget budget) {
    Range core = request.range().core(0);
    double reach = 2 * Math.max(-core.low(), core.high());
    double edge = reach > 0 ? reach : 1;
    Estimate head =
        request
            .fitting(request.range().between(-edge, edge), tolerance, budget)
            .solve(0, Seen.NOTHING);
    Blend both = new Blend(List.of(side(request, 1, budget), side(request, -1, budget)));
    Range beyond = new Range(edge, Double.POSITIVE_INFINITY, List.of(), List.of());
    Estimate sum =
        head.plus(new Fitting(Kernel.COS, beyond, sign -> both, tolerance).solve(0, Seen.NOTHING));
    return sum.with(sum.caveats().without(Remark.ALL_ZERO));
  }

  private static Blend.Ingredient side(Request request, int sign, Budget budget) {
    return new Blend.Ingredient(
        new Sampler(request.integral().integrand(), sign, budget), Complex.ONE, Complex.ZERO);
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    return plain.share(request, rows, budget, workers);
  }
}
