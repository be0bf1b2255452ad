package org.defourier.causal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Tolerance;

/**
 * The share of a range of x that lies far below or far above every frequency. There 1/(x² − ω²) is
 * a geometric series, so a few moments of f serve them all. The integrator takes those, with any
 * singularity at 0, slow decay or endless wave.
 */
final class Outskirts {
  /** The least ratio of the edge of the range to a frequency, or the other way round. */
  static final double DISTANCE = 32;

  /** Each is smaller by the square of that distance, so the next is below rounding. */
  private static final int MOMENTS = 6;

  private final Relation relation;
  private final double edge;
  private final boolean above;
  private final List<Result> moments = new ArrayList<>();

  /** Integrates f from an edge to a limit, which is on either side of it. */
  Outskirts(
      Relation relation, RealIntegral f, FourierIntegrator integrator, double edge, double limit) {
    this.relation = relation;
    this.edge = edge;
    above = limit > edge;
    double size = relation.factorIn(edge) / (above ? edge * edge : 1);
    double allowed = 0;
    for (int k = 0; k < MOMENTS && failure().isEmpty() && !isEmpty(); k++) {
      int power = 2 * k;
      Integral moment =
          f.times(x -> weight(x, power), size, edge)
              .between(Math.min(edge, limit), Math.max(edge, limit));
      Tolerance tolerance = new Tolerance(allowed, Strict.TOLERANCE);
      moments.add(integrator.withTolerance(tolerance).integrate(Kernel.COS, moment, 0));
      allowed = Math.max(allowed, Strict.TOLERANCE * moments.get(0).bestAttempt().abs()) * DISTANCE;
    }
  }

  /** Returns whether f is 0 throughout, which is dear to find out. */
  private boolean isEmpty() {
    return !moments.isEmpty() && moments.get(0).value() == 0 && moments.get(0).errorEstimate() == 0;
  }

  private double weight(double x, int power) {
    return above
        ? relation.factorIn(x) / x / x * Math.pow(edge / x, power)
        : relation.factorIn(x) * Math.pow(x / edge, power);
  }

  long evaluations() {
    return moments.stream().mapToLong(Result::evaluations).sum();
  }

  /** Returns the moment that could not be vouched for, if there is one. */
  Optional<Result> failure() {
    return moments.stream().filter(m -> !Results.isChecked(m)).findFirst();
  }

  /** Adds its share of the other part at a positive frequency. */
  void addTo(CauchySum sum, double omega) {
    double ratio = above ? omega / edge : edge / omega;
    double factor = relation.factorAt(omega) * (above ? 1 : -1 / (omega * omega));
    for (Result moment : moments) {
      sum.add(factor * moment.value(), Math.abs(factor) * moment.errorEstimate());
      factor *= ratio * ratio;
    }
  }
}
