package org.defourier.table;

import java.util.function.DoubleUnaryOperator;

/**
 * A polynomial through a smooth function at Gauss nodes, without the terms that are only rounding.
 */
final class LegendreFit {
  static final int MAX_TERMS = 16;

  /** Rounding in the samples leaves coefficients of up to this share of the largest sample. */
  static final double NOISE = 8 * Math.ulp(1.0);

  /** The coefficients of Pₖ add up in size to less than the kth power of 1 + √2. */
  private static final double POWER_GROWTH = 2.42;

  private static final double MOST_GROWTH = 8;

  private static final Gauss RULE = Gauss.withNodes(MAX_TERMS);

  /** Row k turns the samples into the coefficient of Pₖ. */
  private static final double[][] PROJECTION = new double[MAX_TERMS][MAX_TERMS];

  /** Row k holds the coefficients of 1, t, t², … in Pₖ. */
  private static final double[][] POWERS = new double[MAX_TERMS][MAX_TERMS];

  static {
    for (int i = 0; i < MAX_TERMS; i++) {
      double[] p = Gauss.legendre(MAX_TERMS - 1, RULE.nodes[i]);
      for (int k = 0; k < MAX_TERMS; k++) {
        PROJECTION[k][i] = (k + 0.5) * RULE.weights[i] * p[k];
      }
    }
    POWERS[0][0] = 1;
    POWERS[1][1] = 1;
    for (int k = 1; k + 1 < MAX_TERMS; k++) {
      for (int i = 0; i <= k + 1; i++) {
        double raised = i == 0 ? 0 : POWERS[k][i - 1];
        POWERS[k + 1][i] = ((2 * k + 1) * raised - k * POWERS[k - 1][i]) / (k + 1);
      }
    }
  }

  private final double[] series = new double[MAX_TERMS];
  private final double scale;

  /** Fits a function of t on [−1, 1]. */
  LegendreFit(DoubleUnaryOperator f) {
    double[] samples = new double[MAX_TERMS];
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < MAX_TERMS; i++) {
      samples[i] = f.applyAsDouble(RULE.nodes[i]);
      largest = Math.max(largest, Math.abs(samples[i]));
    }
    scale = largest;
    // Without the constant, a nearly flat function leaves less rounding in the higher terms.
    double constant = samples[MAX_TERMS / 2];
    for (int k = 0; k < MAX_TERMS; k++) {
      for (int i = 0; i < MAX_TERMS; i++) {
        series[k] += PROJECTION[k][i] * (samples[i] - constant);
      }
    }
    series[0] += constant;
  }

  /** Returns the size of the last terms, as a share of the largest sample. */
  double misfit() {
    return Math.max(Math.abs(series[MAX_TERMS - 1]), Math.abs(series[MAX_TERMS - 2])) / scale;
  }

  /** Returns the coefficients of 1, t, t², … */
  double[] coefficients() {
    int terms = MAX_TERMS;
    while (terms > 1 && Math.abs(series[terms - 1]) <= NOISE * scale) {
      terms--;
    }
    return coefficients(terms);
  }

  /** Returns the coefficients of 1, t, t², … in the first terms of the series. */
  double[] coefficients(int terms) {
    return toPowers(series, terms);
  }

  /** Returns whether a Legendre series falls fast enough to keep its digits as powers of t. */
  static boolean suitsPowers(double[] series) {
    double size = 0;
    double asPowers = 0;
    double growth = 1;
    for (double term : series) {
      size += Math.abs(term);
      asPowers += Math.abs(term) * growth;
      growth *= POWER_GROWTH;
    }
    return series.length > 0 && series.length <= MAX_TERMS && asPowers <= MOST_GROWTH * size;
  }

  /** Returns the coefficients of 1, t, t², … in the first terms of a Legendre series. */
  static double[] toPowers(double[] series, int terms) {
    double[] sum = new double[terms];
    for (int k = terms - 1; k >= 0; k--) {
      for (int i = k; i >= 0; i -= 2) {
        sum[i] += series[k] * POWERS[k][i];
      }
    }
    return sum;
  }
}
