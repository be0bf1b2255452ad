package org.defourier.pieces;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;

/**
 * The Chebyshev moments of pieces on a stretch of a few waves. There the kernel is as good as one
 * polynomial, so they are all that it sees, however many the pieces are. Not thread-safe.
 */
final class PieceMoments {
  /**
   * A stretch on which the kernel is a polynomial of so many terms.
   *
   * @param rate the frequency of a wave that is as smooth as the kernel
   */
  record ShortStretch(DD low, DD high, double rate, int terms) {
    double radius() {
      return (high.hi() - low.hi() + (high.lo() - low.lo())) / 2;
    }

    /** Returns the x at a t from −1 to 1. */
    DD at(double t) {
      return low.add(radius() * (1 + t));
    }
  }

  private static final int MOST_TERMS = 48;

  /** {@link #termsFor} each eighth of an octave of θ, from 2⁻⁶⁴ to 2⁵. */
  private static final int[] TERMS = new int[8 * (64 + 5)];

  private static final int EIGHTH_BIT = 49;
  private static final long LEAST_EIGHTH = Double.doubleToLongBits(0x1p-64) >> EIGHTH_BIT;

  static {
    // The terms are Bessel functions, and |Jₘ(θ)| ≤ (θ/2)ᵐ/m!. A sine is only as large as θ.
    for (int i = 0; i < TERMS.length; i++) {
      double half = Double.longBitsToDouble((LEAST_EIGHTH + i + 1) << EIGHTH_BIT) / 2;
      int m = 1;
      for (double term = Math.max(1, half); term > 1e-16 && m < MOST_TERMS; ) {
        term *= half / ++m;
      }
      TERMS[i] = m;
    }
  }

  /** Gauss nodes are gathered so many at a time. */
  private static final int BATCH = 256;

  /** Bounds on ∫ |f| and on the integral of the pieces' own error, over the stretches so far. */
  double bulk;

  double error;

  private final double[] c = new double[Pieces.MAX_TERMS];

  /** The Gauss nodes of a batch: where each lies in the stretch, from −1 to 1, and its mass. */
  final double[] places = new double[BATCH + MOST_TERMS];

  final double[] weights = new double[places.length];
  private int count;

  /** How many nodes there were in all, since it started anew. */
  private int total;

  /** The moments of one batch, and what Kahan's summation of those has yet to take away. */
  private final double[] batch = new double[4 * Chebyshev.HIGHEST];

  private final double[] excess = new double[Chebyshev.HIGHEST];

  /** The piece at which the last stretch ended, and the next is likely to start. */
  private int piece;

  /** Returns how many Chebyshev terms give a wave that turns by θ from the middle to either end. */
  static int termsFor(double theta) {
    int eighth = (int) ((Double.doubleToRawLongBits(theta) >> EIGHTH_BIT) - LEAST_EIGHTH);
    return TERMS[Math.max(0, Math.min(eighth, TERMS.length - 1))];
  }

  /** Returns each ∫ f Tₖ dx over the part of a stretch that lies between two points. */
  double[] on(Pieces pieces, ShortStretch stretch, double from, double to) {
    DD start = stretch.low.subtract(from).hi() > 0 ? stretch.low : DD.of(from);
    DD end = stretch.high.subtract(to).hi() < 0 ? stretch.high : DD.of(to);
    double[] moments = {};
    double perRadius = 1 / stretch.radius();
    // An end of a stretch may lie between two doubles, and so has a rest.
    double x = start.hi();
    double rest = start.lo();
    double inside = rest < 0 ? Math.nextDown(x) : x;
    piece =
        pieces.indexOf(inside, piece < pieces.count() && pieces.edge(piece) <= inside ? piece : 0);
    for (boolean last = false; !last; ) {
      double next = pieces.edge(piece + 1);
      last = next - end.hi() >= end.lo();
      double radius = (last ? end.hi() - x + (end.lo() - rest) : next - x - rest) / 2;
      double middle = (x - stretch.low.hi() + (rest - stretch.low.lo()) + radius) * perRadius - 1;
      addNodes(
          pieces, x - pieces.edge(piece) + rest, radius, stretch.rate, middle, radius * perRadius);
      if (count >= BATCH || last) {
        moments = withBatch(moments, stretch.terms);
      }
      piece += last ? 0 : 1;
      x = next;
      rest = 0;
    }
    return moments;
  }

  private double[] withBatch(double[] moments, int terms) {
    ArrayMath.INSTANCE.chebyshevMoments(places, weights, count, terms, batch);
    total += count;
    count = 0;
    if (moments.length == 0) {
      Arrays.fill(excess, 0);
      return Arrays.copyOf(batch, terms);
    }
    for (int k = 0; k < terms; k++) {
      Totals.add(moments, excess, k, batch[k]);
    }
    return moments;
  }

  /** Starts anew, and returns the masses at the Chebyshev points that have those moments. */
  double[] asMasses(Pieces pieces, ShortStretch stretch, double from, double to) {
    bulk = 0;
    error = 0;
    total = 0;
    double[] moments = on(pieces, stretch, from, to);
    // Interpolation is its own transpose, but for the signs of the odd terms and the odd points.
    return alternated(Chebyshev.coefficients(alternated(moments)));
  }

  /**
   * Leaves those masses in {@link #places} and {@link #weights}, or the Gauss nodes if they are
   * fewer, and returns how many there are.
   */
  int toFewestMasses(Pieces pieces, ShortStretch stretch, double from, double to) {
    double[] masses = asMasses(pieces, stretch, from, to);
    for (int i = 0; i < masses.length && total > masses.length; i++) {
      places[i] = Chebyshev.ofDegree(masses.length - 1).node(i);
      weights[i] = masses[i];
    }
    return Math.min(total, masses.length);
  }

  private static double[] alternated(double[] values) {
    for (int i = 1; i < values.length; i += 2) {
      values[i] = -values[i];
    }
    return values;
  }

  /** Adds the nodes of the part of the piece from an offset on, at middle + spread × t. */
  private void addNodes(
      Pieces pieces, double offset, double radius, double rate, double middle, double spread) {
    int terms = pieces.terms(piece);
    double size = pieces.copy(piece, c);
    bulk += 2 * radius * size;
    error += 2 * radius * pieces.error(piece);
    Gauss rule = ruleFor(rate * radius, terms, size);
    double scale = radius / pieces.radius(piece);
    double centre = offset / pieces.radius(piece) + scale - 1;
    for (int i = 0; i < rule.nodes.length; i++) {
      double t = centre + scale * rule.nodes[i];
      double value = c[0] + t * (c[1] + t * (c[2] + t * (terms > 4 ? higher(t, terms) : c[3])));
      places[count + i] = middle + spread * rule.nodes[i];
      weights[count + i] = radius * rule.weights[i] * value;
    }
    count += rule.nodes.length;
  }

  /**
   * Term m − 1 of the wave is 2m/θ times term m. Where the last terms of the piece fall as fast,
   * the rule need not be exact for their product with the last of the wave.
   */
  private Gauss ruleFor(double theta, int terms, double size) {
    int wave = termsFor(theta);
    double gain = 2 * wave / theta;
    int exact = terms;
    for (double left = 0; exact > 1; exact--) {
      left = (left + Math.abs(c[exact - 1])) * gain;
      if (!(left < size)) {
        break;
      }
    }
    return Gauss.withNodes((exact + wave) / 2);
  }

  /** Returns the terms from the cube on, over t³. Most pieces have no more, and skip this loop. */
  private double higher(double t, int terms) {
    double sum = 0;
    for (int k = terms - 1; k >= 3; k--) {
      sum = sum * t + c[k];
    }
    return sum;
  }
}
