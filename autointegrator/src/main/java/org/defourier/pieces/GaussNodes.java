package org.defourier.pieces;

import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;

/**
 * Point masses that stand for pieces under any function that is as smooth as some wave. Not
 * thread-safe.
 *
 * <p>One piece becomes its Gauss nodes. Across a stretch of many, such a function is as good as one
 * polynomial, and sees only their first Chebyshev moments. So they become the masses at the
 * Chebyshev points that have those moments, however many pieces there are.
 */
final class GaussNodes {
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

  /** The nodes of a stretch are gathered so many at a time. */
  private static final int BATCH = 256;

  /** After {@link #ofPiece}, where each node lies from the start, and its mass. */
  final double[] offsets = new double[BATCH + MOST_TERMS];

  final double[] weights = new double[offsets.length];

  /** After either method, bounds on ∫ |f| and on the integral of the pieces' own error. */
  double bulk;

  double error;

  private final double[] coefficients = new double[Pieces.MAX_TERMS];

  /** The last answer of {@link #termsFor}, which is where it starts to look. */
  private int waveTerms = 2;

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

  /** Finds the nodes of a part of piece j for a wave of some frequency, and returns their count. */
  int ofPiece(Pieces pieces, int j, double from, double to, double rate) {
    bulk = 0;
    error = 0;
    double radius = (to - from) / 2;
    return store(pieces, j, from, to, rate, 0, radius, radius);
  }

  /** Stores nodes from an index on, at middle + spread × t, and returns the index after them. */
  private int store(
      Pieces pieces,
      int j,
      double from,
      double to,
      double rate,
      int start,
      double middle,
      double spread) {
    double radius = (to - from) / 2;
    int terms = pieces.terms(j);
    double[] c = coefficients;
    double size = pieces.copy(j, c);
    int wave = termsFor(rate * radius);
    // Term m − 1 of the wave is 2m/θ times term m. If the last of the piece is less by as much, the
    // rule need not be exact for their product.
    boolean slight = terms > 1 && Math.abs(c[terms - 1]) * 2 * wave < rate * radius * size;
    Gauss rule = Gauss.withNodes((terms + wave - (slight ? 1 : 0)) / 2);
    bulk += 2 * radius * size;
    error += 2 * radius * pieces.error(j);
    boolean whole = radius == pieces.radius(j);
    double scale = whole ? 1 : radius / pieces.radius(j);
    double centre = whole ? 0 : (from - pieces.edge(j)) / pieces.radius(j) + scale - 1;
    for (int i = 0; i < rule.nodes.length; i++) {
      double t = centre + scale * rule.nodes[i];
      double value = c[0] + t * (c[1] + t * (c[2] + t * (terms > 4 ? higher(t, terms) : c[3])));
      offsets[start + i] = middle + spread * rule.nodes[i];
      weights[start + i] = radius * rule.weights[i] * value;
    }
    return start + rule.nodes.length;
  }

  /** Returns the terms from the cube on, over t³. Most pieces have no more, and skip this loop. */
  private double higher(double t, int terms) {
    double sum = 0;
    for (int k = terms - 1; k >= 3; k--) {
      sum = sum * t + coefficients[k];
    }
    return sum;
  }

  /**
   * Returns the masses at the Chebyshev points of a stretch, for the pieces between two points in
   * it.
   */
  double[] ofStretch(Pieces pieces, double from, double to, ShortStretch stretch) {
    bulk = 0;
    error = 0;
    double perRadius = 2 / (stretch.high - stretch.low);
    double[] moments = new double[stretch.degree + 1];
    double[] excess = new double[moments.length];
    double[] batch = new double[moments.length];
    int count = 0;
    double low = from;
    for (int j = pieces.indexOf(from); low < to; j++) {
      double high = pieces.edge(j + 1) < to ? pieces.edge(j + 1) : to;
      double spread = (high - low) / 2 * perRadius;
      double middle = (low - stretch.low) * perRadius + spread - 1;
      count = store(pieces, j, low, high, stretch.rate, count, -middle, -spread);
      if (count >= BATCH || high == to) {
        ArrayMath.INSTANCE.chebyshevMoments(offsets, weights, count, batch);
        for (int k = 0; k < moments.length; k++) {
          Totals.add(moments, excess, k, batch[k]);
        }
        count = 0;
      }
      low = high;
    }
    // Interpolation is its own transpose but for signs, half of which the mirrored nodes gave.
    double[] masses = Chebyshev.coefficients(moments);
    for (int i = 1; i < masses.length; i += 2) {
      masses[i] = -masses[i];
    }
    return masses;
  }

  /** A stretch on which a wave of some rate is a polynomial of some degree. */
  record ShortStretch(double low, double high, double rate, int degree) {
    /** Returns how far Chebyshev point i lies from the lower end. */
    double offset(int i) {
      return (high - low) / 2 * (1 + Chebyshev.ofDegree(degree).node(i));
    }
  }
}
