package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.*;

import org.apache.commons.numbers.core.DD;
import org.defourier.pieces.PieceMoments.ShortStretch;
import org.defourier.sample.Budget;

/**
 * Adds pieces at each of some frequencies, which lie within an octave or are 0. Long pieces go to
 * {@link Joints}, and the others become point masses, one or two to a radian of ωx whatever the
 * grid. Not thread-safe.
 */
final class DirectSum {
  private final Pieces pieces;
  private final KernelShape shape;
  private final Totals totals;
  private final int from;
  private final int to;
  private final KernelValue kernel;
  private final PieceMoments moments = new PieceMoments();

  /** Serves the frequencies in [from, to). */
  DirectSum(Pieces pieces, KernelShape shape, Totals totals, int from, int to) {
    this.pieces = pieces;
    this.shape = shape;
    this.totals = totals;
    this.from = from;
    this.to = to;
    kernel = new KernelValue(shape);
  }

  /** Returns about how long all the pieces take at one frequency, in terms of a Fourier sum. */
  static double cost(Pieces pieces, KernelShape shape, double omega) {
    double phase = omega * (pieces.last() - pieces.first());
    double masses = 2 * Math.min(phase, shape.asymptotic) + MASSES_PER_STEEPNESS * shape.steepness;
    return Math.min(2 * phase + 1, pieces.count()) + BESSEL_COST * masses;
  }

  /** Adds the pieces from a point on. */
  void addFrom(double start) {
    double end = pieces.last();
    double omega = totals.omegas[from];
    double far = shape.asymptotic == 0 ? start : Math.max(start, shape.asymptotic / omega);
    Joints joints = null;
    double done = start;
    for (int j = pieces.indexOf(far); j < pieces.count(); j++) {
      if (isLong(j)) {
        int run = j;
        while (j + 1 < pieces.count() && isLong(j + 1)) {
          j++;
        }
        Budget.checkInterrupt();
        double low = Math.max(far, pieces.edge(run));
        addMasses(done, low);
        done = pieces.edge(j + 1);
        if (joints == null) {
          joints = new Joints(pieces, shape, totals, from, to, pieces.count() - run + 2);
        }
        joints.add(run, j, low);
      }
    }
    addMasses(done, end);
  }

  private boolean isLong(int j) {
    return totals.omegas[from] * pieces.radius(j) >= LONG_PHASE;
  }

  /** Adds the pieces between two points as masses that stand for them up to the highest ω. */
  void addMasses(double start, double end) {
    double omega = totals.omegas[to - 1];
    double x = start;
    if (start == 0 && pieces.first() == 0 && end > 0) {
      x = Math.min(end, shape.tip(pieces.edge(1), omega));
      addTip(x);
    }
    while (x < end) {
      Budget.checkInterrupt();
      double rate = shape.rate(omega, x);
      if (Double.isInfinite(rate)) {
        // So near 0, no stretch is short enough for a Bessel kernel, and the sum fails.
        addMass(DD.of(x), Double.NaN, 1, 0);
        return;
      }
      double next = Math.min(end, Math.max(Math.nextUp(x), x + 2 * STRETCH_PHASE / rate));
      // Few degrees, so that few of their matrices are kept.
      int terms = (PieceMoments.termsFor(rate * (next - x) / 2) + 3) / 4 * 4;
      ShortStretch stretch = new ShortStretch(DD.of(x), DD.of(next), rate, terms);
      int count = moments.toFewestMasses(pieces, stretch, x, next);
      for (int i = 0; i < count; i++) {
        DD place = stretch.at(moments.places[i]);
        addMass(place, moments.weights[i], moments.bulk / count, moments.error / count);
      }
      x = next;
    }
  }

  /** Adds the pieces from 0 up to a point, as Gauss's one node for the weight x^order. */
  private void addTip(double end) {
    double order = shape.order;
    double share = Math.max(0.5, (order + 1) / (order + 2));
    double width = end / (order + 1) / Math.pow(share, order);
    double[] c = new double[Pieces.MAX_TERMS];
    double size = pieces.copy(0, c);
    Pieces.shift(c, pieces.terms(0), share * end / pieces.radius(0) - 1);
    addMass(DD.of(share * end), width * c[0], width * size, width * pieces.error(0));
  }

  /** Adds a mass that has some share of ∫ |f|, and of the integral of the pieces' own error. */
  private void addMass(DD x, double weight, double bulk, double error) {
    double doubt = error + DIRECT_ACCURACY * shape.roughness * bulk;
    kernel.moveTo(x);
    for (int i = from; i < to && bulk != 0; i++) {
      kernel.set(totals.omegas[i]);
      totals.add(i, weight * kernel.real, weight * kernel.imaginary);
      totals.errors[i] += doubt * kernel.size;
    }
  }
}
