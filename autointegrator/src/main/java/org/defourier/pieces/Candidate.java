package org.defourier.pieces;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;

/** The polynomial through the samples of one interval, which may become a piece. */
final class Candidate {
  /** The degree that suits most intervals of a table, and the one that is tried next. */
  static final int COARSE = 8;

  static final int FINE = 16;

  /** Terms below this share of the precision are dropped. */
  private static final double NEGLIGIBLE = 1.0 / 16;

  /** The coefficients of Tₖ add up in size to less than the kth power of 1 + √2. */
  private static final double GROWTH = 2.42;

  /** From a Chebyshev series to the coefficients of 1, t, t², … */
  private static final Matrix POWERS = powers();

  final double from;
  final double to;

  /** The largest sample, and the larger of the last two terms. */
  final double scale;

  final double tail;

  /** The Chebyshev series of each part. */
  private final double[][] series;

  /** Takes the values of each part at the Chebyshev points, and overwrites them. */
  Candidate(double from, double to, double[][] values) {
    this.from = from;
    this.to = to;
    series = values;
    double most = 0;
    for (int part = 0; part < values.length; part++) {
      for (double value : values[part]) {
        most = Math.abs(value) > most ? Math.abs(value) : most;
      }
      series[part] = Chebyshev.coefficients(values[part]);
    }
    scale = most;
    tail = sizeOfTerms(series[0].length - 1);
  }

  private static Matrix powers() {
    double[][] powers = new double[Pieces.MAX_TERMS][Pieces.MAX_TERMS];
    powers[0][0] = 1;
    powers[1][1] = 1;
    for (int k = 1; k + 1 < Pieces.MAX_TERMS; k++) {
      for (int i = 0; i <= k + 1; i++) {
        powers[k + 1][i] = (i == 0 ? 0 : 2 * powers[k][i - 1]) - powers[k - 1][i];
      }
    }
    return new Matrix(powers);
  }

  /** Returns the largest of the terms of a degree and of the one before. */
  private double sizeOfTerms(int degree) {
    double size = 0;
    for (double[] c : series) {
      size = Math.max(size, Math.max(Math.abs(c[degree - 1]), Math.abs(c[degree])));
    }
    return size;
  }

  boolean isFine() {
    return series[0].length > COARSE + 1;
  }

  boolean isFinite() {
    return Double.isFinite(tail + scale);
  }

  /** Returns whether the coarse degree leaves terms above some size. */
  boolean needsFine(double allowed) {
    return sizeOfTerms(COARSE) > allowed;
  }

  /** Returns what a function that rounds x may be off by, if it changes wholly across this. */
  double jitter() {
    return FINE * scale * (Math.ulp(Math.max(-from, to)) / (to - from));
  }

  /**
   * Adds this to the pieces of each part, without the terms that are no more than its tail. Returns
   * false, and adds nothing, if it would lose its digits in powers of t.
   */
  boolean addTo(List<Pieces> parts, double precision) {
    double negligible = Math.max(2 * tail, NEGLIGIBLE * precision * scale);
    for (double[] c : series) {
      if (!suitsPowers(c, terms(c, negligible))) {
        return false;
      }
    }
    for (int part = 0; part < series.length; part++) {
      double[] c = series[part];
      int terms = terms(c, negligible);
      // What is not seen beyond the tail, and its aliases in the terms before, are as much again.
      double misfit = tail;
      for (int k = terms; k < c.length; k++) {
        misfit += Math.abs(c[k]);
      }
      parts.get(part).add(POWERS.times(c, terms, terms), to, misfit);
    }
    return true;
  }

  private static boolean suitsPowers(double[] c, int terms) {
    double size = 0;
    double asPowers = 0;
    for (int k = terms - 1; k >= 0; k--) {
      size += Math.abs(c[k]);
      asPowers = asPowers * GROWTH + Math.abs(c[k]);
    }
    return terms <= Pieces.MAX_TERMS && asPowers <= SumTuning.MOST_GROWTH * size;
  }

  private static int terms(double[] c, double negligible) {
    int terms = c.length;
    while (terms > 1 && Math.abs(c[terms - 1]) <= negligible) {
      terms--;
    }
    return terms;
  }
}
