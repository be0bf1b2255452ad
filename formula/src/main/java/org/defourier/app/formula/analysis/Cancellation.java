package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.SAFETY;
import static org.defourier.app.formula.analysis.Tuning.USELESS_SHARE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.defourier.api.internal.Reservations;

/**
 * Bounds what rounding inside a formula costs its integral. No sampling of f can show that: in
 * doubles, log(1 + 1e-20 u) / 1e-20 is a perfectly smooth 0.
 */
final class Cancellation implements Reservations.OfRounding {

  private final Graph graph;
  private final Tape formula;
  private final Abscissas abscissas;
  private final RoundedConstants constants;
  private final double[] reach;
  private final PerRange<List<Loss>> losses = new PerRange<>(this::sample);

  Cancellation(Graph graph, Tape formula, Findings findings, RoundedConstants constants) {
    this.graph = graph;
    this.formula = formula;
    this.abscissas = new Abscissas(graph, findings);
    this.constants = constants;
    this.reach = new double[] {findings.reach(-1), findings.reach(1)};
  }

  @Override
  public Optional<Doubt> about(
      AnyKernel kernel, double from, double to, double omega, double allowed) {
    List<Loss> sides = losses.get(from, to);
    double w = Math.abs(omega);
    DoubleUnaryOperator weight = boundOf(kernel);
    double likely = 0;
    for (Loss side : sides) {
      if (Double.isNaN(allowed) && !Double.isNaN(side.blowUp())) {
        return Optional.of(
            new Doubt(Status.NOT_CONVERGED, 0, message(side.blowUp(), "all its digits")));
      }
      likely += SAFETY * side.likely(w, weight);
    }
    if (likely <= allowed || likely == 0) {
      return likely == 0 ? Optional.empty() : Optional.of(new Doubt(Status.CONVERGED, likely, ""));
    }
    double bound = SAFETY * sides.stream().mapToDouble(side -> side.atMost(w, weight)).sum();
    double size = sides.stream().mapToDouble(Loss::size).sum();
    Loss worse = sides.stream().max(Comparator.comparing(s -> s.likely(w, weight))).orElseThrow();
    double x = worse.worst(w, weight);
    if (!(bound < USELESS_SHARE * size)) {
      return Optional.of(new Doubt(Status.NOT_CONVERGED, bound, message(x, "all its digits")));
    }
    return Double.isNaN(allowed)
        ? Optional.empty()
        : Optional.of(new Doubt(Status.ROUNDOFF, bound, message(x, "up to " + Figures.of(bound))));
  }

  private List<Loss> sample(Interval range) {
    List<Loss> sides = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      double farthest = reach[(side + 1) / 2];
      for (double limit : new double[] {range.from(), range.to()}) {
        farthest = Double.isFinite(limit) ? Math.max(farthest, side * limit) : farthest;
      }
      double[] distances = abscissas.distances(range, side);
      if (distances.length > 0) {
        sides.add(
            new Loss(
                side,
                distances,
                farthest,
                Conditioning.ordinaryError(formula.terms().size()),
                x -> formula.at(x, constants::forgiving),
                x -> culprit(x).isNoisy()));
      }
    }
    return sides;
  }

  /** Returns a bound on |K(z)| that does not fall as z grows. */
  private static DoubleUnaryOperator boundOf(AnyKernel kernel) {
    if (kernel instanceof BesselKernel bessel && bessel.order() > 0) {
      return z -> z >= 1 ? 1 : Math.pow(z, bessel.order());
    }
    return kernel == Kernel.SIN ? z -> Math.min(1, z) : z -> 1;
  }

  private Culprit culprit(double x) {
    return Culprit.of(graph.root(), formula.values(x, constants::forgiving));
  }

  private String message(double x, String cost) {
    Culprit culprit = culprit(x);
    Subterm part = culprit.term();
    return graph.quote(part)
        + culprit.fault()
        + (part.isConstant() ? "" : " near " + graph.place(x))
        + ", which may cost the integral "
        + cost
        + ". "
        + culprit.cure();
  }
}
