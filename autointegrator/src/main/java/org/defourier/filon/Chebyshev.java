package org.defourier.filon;

import java.util.Arrays;
import org.defourier.maths.ArrayMath;

/** Interpolation at the nested points t_j = −cos(jπ/n), for n = 16, 32 and 64. */
public final class Chebyshev {
  /** The lowest degree. */
  public static final int LOWEST = 16;

  /** The highest degree. */
  public static final int HIGHEST = 64;

  /** What value j adds to coefficient k, indexed by n/32, then j, then k. */
  private static final double[][][] SHARES = {shares(16), shares(32), shares(64)};

  private static final double[] NODES = nodes();

  private Chebyshev() {}

  /** Returns t_j. */
  public static double node(int j, int n) {
    return NODES[j * (HIGHEST / n)];
  }

  /** Returns the c_k of the polynomial Σ c_k T_k(t) that has these values at the nodes. */
  public static double[] coefficients(double[] values) {
    double[][] shares = SHARES[values.length / 32];
    double[] c = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      double[] share = shares[j];
      double value = values[j];
      for (int k = 0; k < c.length; k++) {
        c[k] += value * share[k];
      }
    }
    return c;
  }

  /** Returns the value at t = −1 of the polynomial through all the other nodes. */
  public static double firstValue(double[] values) {
    int n = values.length - 1;
    double sum = -values[n];
    for (int j = 1; j < n; j++) {
      sum += j % 2 == 0 ? -2 * values[j] : 2 * values[j];
    }
    return sum;
  }

  /** Returns Σ c_k T_k(t) at each t. */
  public static double[] values(double[] c, double[] t) {
    double[] padded = Arrays.copyOf(t, ArrayMath.padded(t.length));
    double[] y = new double[padded.length];
    ArrayMath.INSTANCE.chebyshev(c, c.length, padded, y, t.length);
    return Arrays.copyOf(y, t.length);
  }

  /** Returns the first coefficients of Σ c_k T_k(−1 + step × u) as a power series in u. */
  public static double[] taylor(double[] c, double step, int count) {
    double[] series = new double[count];
    for (int k = 0; k < c.length; k++) {
      double term = k % 2 == 0 ? c[k] : -c[k];
      for (int m = 0; m < count; m++) {
        series[m] += term;
        term *= -step * (k * k - m * m) / ((2 * m + 1) * (m + 1));
      }
    }
    return series;
  }

  private static double[] nodes() {
    double[] nodes = new double[HIGHEST + 1];
    for (int j = 0; j <= HIGHEST; j++) {
      nodes[j] = -cosine(j, HIGHEST);
    }
    return nodes;
  }

  private static double[][] shares(int n) {
    double[][] shares = new double[n + 1][n + 1];
    for (int j = 0; j <= n; j++) {
      for (int k = 0; k <= n; k++) {
        double halves = (j % n == 0 ? 0.5 : 1) * (k % n == 0 ? 0.5 : 1);
        shares[j][k] = 2 * halves * cosine((n - j) * k, n) / n;
      }
    }
    return shares;
  }

  /** Returns cos(mπ/n), with its symmetries exact. */
  private static double cosine(int m, int n) {
    int folded = n - Math.abs(m % (2 * n) - n);
    return Math.sin(Math.PI * (n - 2 * folded) / (2 * n));
  }
}
