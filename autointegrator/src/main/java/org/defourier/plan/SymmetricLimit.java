package org.defourier.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.defourier.range.Range;
import org.defourier.sample.Blend;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

/**
 * The principal value over the whole line. Where each tail has an integral of its own, that is the
 * plain one. Where they have not, they are added point by point and integrated as one.
 */
final class SymmetricLimit {
  private SymmetricLimit() {}

  /** Returns the terms of the rows whose tails were found to diverge. */
  static List<Term> terms(Request request, Estimates found, Rows failed) {
    if (!request.integral().isPrincipalValue() || !request.range().isWholeLine()) {
      return List.of();
    }
    List<Term> terms = new ArrayList<>();
    failed.stream()
        .filter(row -> tailsDiverge(found.get(row).caveats(), found.omegas[row]))
        .forEach(row -> terms.addAll(folded(request, found.omegas[row], Rows.of(row))));
    return terms;
  }

  private static boolean tailsDiverge(Caveats found, double omega) {
    Obstacle obstacle = requireNonNull(found.obstacle());
    return found.met(Obstacle.Kind.IN_STEP)
        ? omega == 0 || obstacle.status() == Status.DIVERGENT
        : omega == 0 && Double.isInfinite(found.placeOf(Obstacle.Kind.DIVERGENCE));
  }

  private static List<Term> folded(Request request, double omega, Rows row) {
    Range core = request.range().core(0);
    double reach = 2 * Math.max(-core.low(), core.high());
    double edge = reach > 0 ? reach : omega == 0 ? 1 : 1 / Math.abs(omega);
    Integral whole = request.integral();
    Integrand product =
        (omega == 0 ? whole : whole.timesCarrier((Kernel) request.kernel(), omega)).integrand();
    Blend both =
        new Blend(
            List.of(
                new Blend.Ingredient(product, 1, Complex.ONE, Complex.ZERO),
                new Blend.Ingredient(product, -1, Complex.ONE, Complex.ZERO)));
    Request tails =
        request
            .over(new Range(edge, Double.POSITIVE_INFINITY, List.of(), List.of()))
            .derived("both tails as one", Kernel.COS, new Integrand.OfComplex(both));

    return List.of(
        new Term(request.between(-edge, edge), row, List.of(Method.PANELS), List.of()),
        new Term(tails, row, List.of(Method.FOLDING), List.of(Shift.TO_ZERO)));
  }
}
