package org.defourier.filon;

/** The Legendre coefficients of a polynomial, from its values at the Gauss points. */
final class Legendre {
  /** The number of points, and of coefficients. */
  static final int SIZE = 24;

  /** The Gauss points, ascending. Never changed. */
  static final double[] NODES = nodes();

  /** What value j adds to coefficient k, indexed by j and then k. */
  private static final double[][] SHARES = shares();

  private Legendre() {}

  static double[] coefficients(double[] values) {
    return apply(SHARES, values);
  }

  /** Returns what value j adds to the mean over the interval. */
  static double shareOfMean(int j) {
    return SHARES[j][0];
  }

  private static double[] apply(double[][] shares, double[] values) {
    double[] c = new double[SIZE];
    for (int j = 0; j < SIZE; j++) {
      double[] share = shares[j];
      double value = values[j];
      for (int k = 0; k < SIZE; k++) {
        c[k] += value * share[k];
      }
    }
    return c;
  }

  /** Returns P_0(t) … P_SIZE(t). */
  private static double[] polynomials(double t) {
    double[] p = new double[SIZE + 1];
    p[0] = 1;
    p[1] = t;
    for (int k = 1; k < SIZE; k++) {
      p[k + 1] = ((2 * k + 1) * t * p[k] - k * p[k - 1]) / (k + 1);
    }
    return p;
  }

  private static double slope(double t, double[] p) {
    return SIZE * (p[SIZE - 1] - t * p[SIZE]) / ((1 - t) * (1 + t));
  }

  private static double[] nodes() {
    double[] nodes = new double[SIZE];
    for (int j = 0; j < SIZE; j++) {
      double t = -Math.cos(Math.PI * (j + 0.75) / (SIZE + 0.5));
      for (int newton = 0; newton < 5; newton++) {
        double[] p = polynomials(t);
        t -= p[SIZE] / slope(t, p);
      }
      nodes[j] = t;
    }
    return nodes;
  }

  /**
   * Gauss's weights invert the matrix P_k(t_j) for exact nodes; one correction, for rounded ones.
   */
  private static double[][] shares() {
    double[][] p = new double[SIZE][];
    double[][] shares = new double[SIZE][SIZE];
    for (int j = 0; j < SIZE; j++) {
      double t = NODES[j];
      p[j] = polynomials(t);
      double slope = slope(t, p[j]);
      for (int k = 0; k < SIZE; k++) {
        shares[j][k] = (2 * k + 1) * p[j][k] / ((1 - t) * (1 + t) * slope * slope);
      }
    }
    double[][] corrected = new double[SIZE][];
    for (int j = 0; j < SIZE; j++) {
      double[] residual = new double[SIZE];
      residual[j] = 1;
      for (int i = 0; i < SIZE; i++) {
        for (int k = 0; k < SIZE; k++) {
          residual[i] -= p[i][k] * shares[j][k];
        }
      }
      corrected[j] = apply(shares, residual);
      for (int k = 0; k < SIZE; k++) {
        corrected[j][k] += shares[j][k];
      }
    }
    return corrected;
  }
}
