package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.BESSEL_COST;
import static org.defourier.pieces.SumTuning.DIRECT_ACCURACY;
import static org.defourier.pieces.SumTuning.LONG_PHASE;
import static org.defourier.pieces.SumTuning.MASSES_PER_STEEPNESS;

import org.defourier.sample.Budget;

/**
 * Adds pieces at each of some frequencies, which lie within an octave or are 0. Long pieces go to
 * {@link Joints}, and the others become {@link Masses}. Not thread-safe.
 */
final class DirectSum {
  private final Pieces pieces;
  private final KernelShape shape;
  private final Totals totals;
  private final int from;
  private final int to;
  private final KernelValue kernel;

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
  void add(double start) {
    double end = pieces.last();
    if (start >= end) {
      return;
    }
    double omega = totals.omegas[from];
    Masses masses = new Masses(pieces, shape, totals.omegas[to - 1], this::addMass);
    double far = shape.asymptotic == 0 ? start : Math.max(start, shape.asymptotic / omega);
    int first = pieces.indexOf(far);
    Joints joints = null;
    double done = start;
    for (int j = first; j < pieces.count(); j++) {
      if (isLong(j)) {
        int run = j;
        while (j + 1 < pieces.count() && isLong(j + 1)) {
          j++;
        }
        Budget.checkInterrupt();
        double low = Math.max(far, pieces.edge(run));
        masses.cover(done, low);
        done = pieces.edge(j + 1);
        if (joints == null) {
          joints = new Joints(pieces, shape, totals, from, to, pieces.count() - run + 2);
        }
        joints.add(run, j, low);
      }
    }
    masses.cover(done, end);
  }

  private boolean isLong(int j) {
    return totals.omegas[from] * pieces.radius(j) >= LONG_PHASE;
  }

  private void addMass(double x, double rest, double weight, double bulk, double error) {
    if (bulk == 0) {
      return;
    }
    double doubt = error + DIRECT_ACCURACY * shape.roughness * bulk;
    kernel.moveTo(x, rest);
    for (int i = from; i < to; i++) {
      kernel.set(totals.omegas[i]);
      totals.add(i, weight * kernel.real, weight * kernel.imaginary);
      totals.errors[i] += doubt * kernel.size;
    }
  }
}
