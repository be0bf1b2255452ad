package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.FEWEST_MERGED;
import static org.defourier.pieces.SumTuning.GAUSS_PHASE;
import static org.defourier.pieces.SumTuning.MERGED_PHASE;

import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Budget;

/**
 * Replaces pieces by point masses that have the same transform at every frequency up to some ω. Not
 * thread-safe.
 *
 * <p>A piece becomes its Gauss nodes. Across a run of narrow pieces the kernel is as good as one
 * polynomial, and sees only their first Chebyshev moments. So the run becomes the masses at the
 * Chebyshev points that have those moments, however many pieces it has.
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

  private static final int MOST_TERMS = 48;

  /** Entry m is the θ up to which m terms of a Chebyshev series give exp(iθt) in full. */
  private static final double[] REACH = new double[MOST_TERMS + 1];

  static {
    // The terms are Bessel functions, and |Jₘ(θ)| ≤ (θ/2)ᵐ/m!. A sine is only as large as θ.
    double logFactorial = 0;
    for (int m = 2; m <= MOST_TERMS; m++) {
      logFactorial += Math.log(m);
      double power = Math.log(1e-16) + logFactorial;
      REACH[m] = 2 * Math.exp(power / (power < 0 ? m - 1 : m));
    }
  }

  /** The nodes of a run are gathered so many at a time. */
  private static final int BATCH = 512;

  private final Pieces pieces;
  private final KernelShape shape;
  private final double omega;
  private final Sink sink;

  private final double[] places = new double[BATCH + MOST_TERMS];
  private final double[] weights = new double[places.length];

  /** The answer of {@link #termsFor} last time, which is where it starts to look. */
  private int waveTerms = 2;

  Masses(Pieces pieces, KernelShape shape, double omega, Sink sink) {
    this.pieces = pieces;
    this.shape = shape;
    this.omega = omega;
    this.sink = sink;
  }

  /** Returns how many Chebyshev terms give a wave that turns by θ from the middle to either end. */
  int termsFor(double theta) {
    while (waveTerms > 2 && REACH[waveTerms - 1] >= theta) {
      waveTerms--;
    }
    while (waveTerms < MOST_TERMS && REACH[waveTerms] < theta) {
      waveTerms++;
    }
    return waveTerms;
  }

  /** Hands on the masses between two points of the pieces. */
  void cover(double from, double to) {
    double x = from == 0 && shape.steepness > 0 && to > 0 ? addTip(to) : from;
    for (int j = pieces.indexOf(x); x < to; j = pieces.indexOf(x, j)) {
      double rate = shape.steepness == 0 ? omega : omega + shape.steepness / x;
      double reach = Math.min(to, x + 2 * MERGED_PHASE / rate);
      int last = pieces.indexOf(reach, j);
      double end;
      if (last - j >= FEWEST_MERGED) {
        end = reach == to ? to : pieces.edge(last);
        merge(j, x, end, rate);
      } else {
        end = Math.max(Math.nextUp(x), x + 2 * GAUSS_PHASE / rate);
        end = Math.min(end, Math.min(to, pieces.edge(j + 1)));
        addNodes(j, x, end, rate);
      }
      x = end;
    }
  }

  /** Adds Gauss's rule of one node for the weight x^order, and returns where it ends. */
  private double addTip(double to) {
    double end = Math.min(to, Math.max(Double.MIN_NORMAL, shape.tip(pieces.edge(1), omega)));
    double order = shape.order;
    double share = (order + 1) / (order + 2);
    double width = end / (order + 1) / Math.pow(share, order);
    double value = pieces.at(0, share * end / pieces.radius(0) - 1);
    sink.add(share * end, 0, width * value, width * pieces.size(0), width * pieces.error(0));
    return end;
  }

  private void addNodes(int j, double from, double to, double rate) {
    int count = weigh(j, from, to, rate, 0);
    double width = (to - from) / count;
    double bulk = width * pieces.size(j);
    for (int i = 0; i < count; i++) {
      emit(from, places[i], weights[i], bulk, width * pieces.error(j));
    }
  }

  /**
   * Stores the Gauss nodes of part of a piece, as offsets from its start, and returns their end.
   */
  private int weigh(int j, double from, double to, double rate, int start) {
    double radius = (to - from) / 2;
    Gauss rule = Gauss.withNodes((pieces.terms(j) + termsFor(rate * radius)) / 2);
    double scale = radius / pieces.radius(j);
    double centre = scale == 1 ? 0 : (from - pieces.edge(j)) / pieces.radius(j) + scale - 1;
    for (int i = 0; i < rule.nodes.length; i++) {
      places[start + i] = radius * (1 + rule.nodes[i]);
      weights[start + i] = radius * rule.weights[i] * pieces.at(j, centre + scale * rule.nodes[i]);
    }
    return start + rule.nodes.length;
  }

  private void merge(int first, double from, double to, double rate) {
    Budget.checkInterrupt();
    double radius = (to - from) / 2;
    // Few degrees, so that few of their matrices are kept.
    int degree = (termsFor(rate * radius) + 2) / 4 * 4;
    Totals moments = new Totals(new double[degree + 1]);
    double[] batch = new double[degree + 1];
    double bulk = 0;
    double error = 0;
    int count = 0;
    for (int j = first; pieces.edge(j) < to; j++) {
      double low = j == first ? from : pieces.edge(j);
      double high = pieces.edge(j + 1) < to ? pieces.edge(j + 1) : to;
      int end = weigh(j, low, high, rate, count);
      for (; count < end; count++) {
        places[count] = 1 - (low - from + places[count]) / radius;
      }
      bulk += (high - low) * pieces.size(j);
      error += (high - low) * pieces.error(j);
      if (count >= BATCH || high == to) {
        ArrayMath.INSTANCE.chebyshevMoments(places, weights, count, batch);
        for (int k = 0; k <= degree; k++) {
          moments.add(k, batch[k], 0);
        }
        count = 0;
      }
    }
    // Interpolation is its own transpose but for signs, half of which the mirrored places gave.
    double[] masses = Chebyshev.coefficients(moments.real);
    Chebyshev points = Chebyshev.ofDegree(degree);
    for (int i = 0; i <= degree; i++) {
      double weight = i % 2 == 0 ? masses[i] : -masses[i];
      emit(from, radius * (1 + points.node(i)), weight, bulk / degree, error / degree);
    }
  }

  private void emit(double origin, double offset, double weight, double bulk, double error) {
    double x = origin + offset;
    double taken = x - origin;
    sink.add(x, (origin - (x - taken)) + (offset - taken), weight, bulk, error);
  }
}
