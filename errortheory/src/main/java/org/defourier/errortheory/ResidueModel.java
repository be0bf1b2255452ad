package org.defourier.errortheory;

import static java.lang.Math.PI;
import static org.defourier.errortheory.MapError.TAIL_END;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.defourier.api.TrapezoidalRule;

/**
 * The error model {@code residue}, for any transform. Its discretization bound is the sum of the
 * moduli of the terms that the poles of f add to the error, at all their nearby preimages, plus the
 * error that the map's own singularities cause. Its truncation errors sum the terms left out. The
 * poles may be {@linkplain PoleCluster multiple}.
 */
public final class ResidueModel implements ErrorModel {
  /**
   * The map's own error feels f at complex points, where |f| may exceed its bound on the axis. On
   * the paper's four functions, and for ω from 0.02 to 200, it did so by up to about this factor.
   */
  private static final double OFF_AXIS_GROWTH = 3;

  /** Tails are summed at about this spacing in ξ, when h is finer. */
  private static final double TAIL_SPACING = 1.0 / 32;

  /** Creates the model, which has no settings. */
  public ResidueModel() {}

  @Override
  public String name() {
    return "residue";
  }

  @Override
  public String description() {
    return "the signed sum over all poles, with tight truncation terms, for any transform";
  }

  @Override
  public boolean covers(DeTransform transform) {
    return true;
  }

  @Override
  public Prediction predict(DeTransform transform, Rule rule, Knowledge known) {
    double h = rule.h();
    DeMap map = transform.map(h);
    double ownError = OFF_AXIS_GROWTH * MapError.of(transform, h) * known.bound() / known.omega();
    return new Prediction(
        PoleSum.of(map, h, known).bound() + ownError,
        tail(map, h, known, -rule.m() - 1, -1),
        tail(map, h, known, rule.n() + 1, 1));
  }

  /**
   * Returns the signed sum over the poles. Where the map's own error shows, it is given a sign too:
   * halving h squares it, so it is the change that halving makes to the rule's sum over the partial
   * fractions of f, less the change in the poles' terms.
   */
  @Override
  public OptionalDouble correction(DeTransform transform, double h, Knowledge known) {
    if (MapError.of(transform, h) < Math.ulp(1.0)) {
      return OptionalDouble.of(PoleSum.of(transform.map(h), h, known).signed());
    }
    double change = sumOfFractions(transform, h / 2, known) - sumOfFractions(transform, h, known);
    return OptionalDouble.of(change + PoleSum.of(transform.map(h / 2), h / 2, known).signed());
  }

  /** Returns the paper's rule, for the transforms that have one. */
  @Override
  public Optional<Rule> balancedRule(DeTransform transform, int n, Knowledge known) {
    return new PublishedModel().balancedRule(transform, n, known);
  }

  /**
   * Applies the rule with endless tails to Σ Res(f, z) / (x − z), over the poles and conjugates.
   */
  private static double sumOfFractions(DeTransform transform, double h, Knowledge known) {
    int reach = (int) Math.min(TAIL_END / h, (Rule.MAX_NODES - 1) / 2.0);
    TrapezoidalRule rule = TrapezoidalRule.of(transform, known.kernel(), new Rule(h, reach, reach));
    double sum = 0;
    for (PoleCluster cluster : PoleCluster.of(known.poles())) {
      DoubleFunction<Complex> fractions = cluster.principalPart();
      int copies = cluster.centre().imag() == 0 ? 1 : 2;
      for (int j = -reach; j <= reach; j++) {
        sum += copies * rule.weight(j) * fractions.apply(rule.node(j) / known.omega()).real();
      }
    }
    return sum / known.omega();
  }

  /** Sums the moduli of the terms from node {@code first} outward, with f's envelope for f. */
  private static double tail(DeMap map, double h, Knowledge known, int first, int direction) {
    double tau = PI / h;
    double shift = known.kernel() == Kernel.COS ? 0.5 : 0;
    double stride = Math.max(1, Math.floor(TAIL_SPACING / h));
    double sum = 0;
    for (double xi = (first - shift) * h; Math.abs(xi) < TAIL_END; xi += direction * stride * h) {
      double x = tau * map.value(xi);
      // |K| is at most the distance to its nearest zero.
      double toZero = xi > 0 ? tau * map.excess(xi) : known.kernel() == Kernel.SIN ? x : 1;
      double weight = PI * stride * Math.min(1, toZero) * map.derivative(xi);
      sum += weight * known.envelope().applyAsDouble(x / known.omega());
      if (weight * known.bound() <= 1e-4 * sum) {
        break;
      }
    }
    return sum / known.omega();
  }
}
