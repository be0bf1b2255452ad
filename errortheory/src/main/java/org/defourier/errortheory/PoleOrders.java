package org.defourier.errortheory;

import static org.defourier.errortheory.PoleCluster.clearance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;
import org.defourier.errortheory.Aaa.Datum;

/**
 * Finds the places and orders of poles from the logarithmic derivative f′/f.
 *
 * <p>An error δ in a fit of f scatters a pole of order m by δ^(1/m), until it looks like a branch
 * cut. In f′/f it is a simple pole with the residue −m, which a fit places well. The residue at a
 * branch point is no whole number, and that at a zero of f is positive.
 */
final class PoleOrders {
  /** Differentiating the fit of f costs about two of its digits. */
  private static final double GOAL = 1e-11;

  /** A residue this near to a whole number is taken for one. */
  private static final double WHOLE = 0.04;

  /** Above this order, the simple poles that stand for a pole would cancel too deeply. */
  private static final int MAX_ORDER = 8;

  /** The derivative is Im f(x + iεx) / εx, which errs by ε². */
  private static final double COMPLEX_STEP = 1e-9;

  /** A pole, in the upper half-plane or on the negative axis. */
  record PoleOfOrder(Complex place, int order) {}

  private PoleOrders() {}

  /** Returns the poles that the fit shows, in phases, the nearest to [0, ∞) first. */
  static List<PoleOfOrder> find(RationalFit fit) {
    List<Datum> data = logarithmicDerivative(fit);
    if (data.isEmpty()) {
      return List.of();
    }
    Barycentric best = new Aaa(data).fits(GOAL).firstEntry().getValue();
    List<SimplePole> poles = new ArrayList<>(best.poles());
    poles.sort(Comparator.comparingDouble(pole -> clearance(pole.location())));
    List<PoleOfOrder> sites = new ArrayList<>();
    for (SimplePole pole : poles) {
      int order = (int) Math.rint(-pole.residue().real());
      if (order >= 1
          && order <= MAX_ORDER
          && pole.residue().add(order).abs() <= WHOLE
          && clearance(pole.location()) > 0) {
        sites.add(new PoleOfOrder(pole.location(), order));
      }
    }
    return sites;
  }

  /** Takes it between the samples, where the barycentric formula does not cancel. */
  private static List<Datum> logarithmicDerivative(RationalFit fit) {
    List<Datum> data = new ArrayList<>();
    List<Datum> samples = fit.data();
    for (int i = 1; i < samples.size(); i++) {
      double x = Math.sqrt(samples.get(i - 1).x() * samples.get(i).x());
      Complex f = fit.fine().value(Complex.ofCartesian(x, COMPLEX_STEP * x));
      double size = Math.abs(f.real()) * RationalFit.weight(x) / fit.scale();
      if (size > RationalFit.ACCURACY) {
        data.add(new Datum(x, f.imag() / f.real() / (COMPLEX_STEP * x), x * size));
      }
    }
    return data;
  }
}
