package org.defourier.pieces;

import org.defourier.maths.Matrix;

/** Rewrites a Chebyshev series in powers of t. */
final class PowerBasis {
  /** The coefficients of Tₖ add up in size to less than the kth power of 1 + √2. */
  private static final double GROWTH = 2.42;

  private static final Matrix POWERS = powers();

  private PowerBasis() {}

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

  /** Returns whether the first terms of a series fall fast enough to keep their digits. */
  static boolean suits(double[] series, int terms) {
    double size = 0;
    double asPowers = 0;
    double growth = 1;
    for (int k = 0; k < terms; k++) {
      size += Math.abs(series[k]);
      asPowers += Math.abs(series[k]) * growth;
      growth *= GROWTH;
    }
    return terms > 0 && terms <= Pieces.MAX_TERMS && asPowers <= SumTuning.MOST_GROWTH * size;
  }

  /** Returns the coefficients of 1, t, t², … in the first terms of a series. */
  static double[] of(double[] series, int terms) {
    return POWERS.times(series, terms, terms);
  }
}
