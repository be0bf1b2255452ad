package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.FEWEST_MERGED;
import static org.defourier.pieces.SumTuning.GAUSS_PHASE;
import static org.defourier.pieces.SumTuning.MERGED_PHASE;

import org.defourier.pieces.GaussNodes.ShortStretch;
import org.defourier.sample.Budget;

/**
 * Replaces pieces by point masses that have the same transform at every frequency up to some ω.
 * Wide pieces are cut and narrow ones merged, so there are one or two masses to a radian of ωx,
 * whatever the grid. Not thread-safe.
 */
final class Masses {
  /** What takes the masses. */
  interface Sink {
    /**
     * Takes a mass at x + rest.
     *
     * @param bulk its share of ∫ |f|
     * @param error its share of the integral of the pieces' own error
     */
    void add(double x, double rest, double weight, double bulk, double error);
  }

  private final Pieces pieces;
  private final KernelShape shape;
  private final double omega;
  private final Sink sink;
  private final GaussNodes nodes = new GaussNodes();

  Masses(Pieces pieces, KernelShape shape, double omega, Sink sink) {
    this.pieces = pieces;
    this.shape = shape;
    this.omega = omega;
    this.sink = sink;
  }

  /** Hands on the masses between two points of the pieces. */
  void cover(double from, double to) {
    double x = from;
    if (from == 0 && pieces.first() == 0 && to > 0) {
      double tip = shape.tip(pieces.edge(1), omega);
      x = shape.steepness > 0 || to <= tip ? addTip(Math.min(to, tip)) : from;
    }
    for (int j = pieces.indexOf(x); x < to; j = pieces.indexOf(x, j)) {
      Budget.checkInterrupt();
      double rate = shape.rate(omega, x);
      double reach = Math.min(to, x + 2 * MERGED_PHASE / rate);
      int last = pieces.indexOf(reach, j);
      double end;
      if (last - j >= FEWEST_MERGED) {
        end = reach == to ? to : pieces.edge(last);
        addMerged(x, end, rate);
      } else {
        end = Math.max(Math.nextUp(x), x + 2 * GAUSS_PHASE / rate);
        end = Math.min(end, Math.min(to, pieces.edge(j + 1)));
        int count = nodes.ofPiece(pieces, j, x, end, rate);
        for (int i = 0; i < count; i++) {
          emit(x, nodes.offsets[i], nodes.weights[i], 1.0 / count);
        }
      }
      x = end;
    }
  }

  /** Adds one node for the weight x^order, in the last octave before an end, and returns that. */
  private double addTip(double end) {
    double order = shape.order;
    double share = Math.max(0.5, (order + 1) / (order + 2));
    double width = end / (order + 1) / Math.pow(share, order);
    double value = pieces.at(0, share * end / pieces.radius(0) - 1);
    sink.add(share * end, 0, width * value, width * pieces.size(0), width * pieces.error(0));
    return end;
  }

  private void addMerged(double from, double to, double rate) {
    // Few degrees, so that few of their matrices are kept.
    int degree = (nodes.termsFor(rate * (to - from) / 2) + 3) / 4 * 4 - 1;
    ShortStretch stretch = new ShortStretch(from, to, rate, degree);
    double[] masses = nodes.ofStretch(pieces, from, to, stretch);
    for (int i = 0; i <= degree; i++) {
      emit(from, stretch.offset(i), masses[i], 1.0 / degree);
    }
  }

  private void emit(double origin, double offset, double weight, double share) {
    double x = origin + offset;
    double taken = x - origin;
    double rest = (origin - (x - taken)) + (offset - taken);
    sink.add(x, rest, weight, share * nodes.bulk, share * nodes.error);
  }
}
