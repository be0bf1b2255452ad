package org.defourier.maths;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation by Σ c_k T_k(t) at the points t_j = −cos(jπ/n), which ascend from −1 to 1. The
 * points of degree n are every second one of degree 2n. Immutable.
 */
public final class Chebyshev {
  /** The highest degree of a fit. */
  public static final int HIGHEST = 64;

  /** The highest degree of all: that of a fit times a smooth factor. */
  public static final int HIGHEST_PRODUCT = 92;

  /** A race builds a degree twice, and final fields make either copy safe to see. */
  private static final @Nullable Chebyshev[] BY_DEGREE = new Chebyshev[HIGHEST_PRODUCT + 1];

  private final double[] nodes;
  private final UnaryOperator<double[]> analysis;

  private Chebyshev(int n) {
    nodes = new double[n + 1];
    Arrays.setAll(nodes, j -> Math.sin(Math.PI * (2 * j - n) / (2 * n)));
    double[][] shares = new double[n / 2 + 1][n + 1];
    for (int j = 0; j < shares.length; j++) {
      for (int k = 0; k <= n; k++) {
        // T_k(t_j) is itself a node, so its symmetries are exact.
        double value = nodes[Math.abs((n - j) * k % (2 * n) - n)];
        // The ends count half, and the middle is its own mirror image.
        shares[j][k] = value * (j == 0 || 2 * j == n ? 1 : 2) / (k % n == 0 ? 2 * n : n);
      }
    }
    analysis =
        QuarterMatrix.suits(n)
            ? new QuarterMatrix(shares)::times
            : new Matrix(shares)::timesSymmetric;
  }

  /** Returns the interpolation of a degree from 1 to {@link #HIGHEST_PRODUCT}. */
  public static Chebyshev ofDegree(int n) {
    Chebyshev known = BY_DEGREE[n];
    if (known == null) {
      known = new Chebyshev(n);
      BY_DEGREE[n] = known;
    }
    return known;
  }

  /** Returns t_j. */
  public double node(int j) {
    return nodes[j];
  }

  /** Returns the c_k of the polynomial that has these values at the nodes. */
  public static double[] coefficients(double[] values) {
    return ofDegree(values.length - 1).analysis.apply(values);
  }

  /** Returns |real| + |imaginary| of value or coefficient i, given the one or two parts of all. */
  public static double size(double[][] parts, int i) {
    return parts.length == 1
        ? Math.abs(parts[0][i])
        : Math.abs(parts[0][i]) + Math.abs(parts[1][i]);
  }

  /** Returns the values of a polynomial at any points. */
  public static double[] values(double[] c, double[] t) {
    double[] padded = Arrays.copyOf(t, ArrayMath.padded(t.length));
    double[] y = new double[padded.length];
    ArrayMath.INSTANCE.chebyshev(c, c.length, padded, y, t.length);
    return Arrays.copyOf(y, t.length);
  }

  /** Returns the value at t = −1 of the polynomial through the other nodes of an even degree. */
  public static double firstValue(double[] values) {
    int n = values.length - 1;
    double sum = -values[n];
    for (int j = 1; j < n; j++) {
      sum += j % 2 == 0 ? -2 * values[j] : 2 * values[j];
    }
    return sum;
  }

  /** Returns the first terms of a Chebyshev series as a series of Legendre polynomials. */
  public static double[] toLegendre(double[] c, int terms) {
    return Legendre.FROM_CHEBYSHEV.times(c, terms, terms);
  }

  private static final class Legendre {
    static final Matrix FROM_CHEBYSHEV = conversion();

    /** T_{k+1} = 2t T_k − T_{k−1}, where (2j + 1) t P_j = (j + 1) P_{j+1} + j P_{j−1}. */
    private static Matrix conversion() {
      double[][] t = new double[HIGHEST_PRODUCT + 1][HIGHEST_PRODUCT + 1];
      t[0][0] = 1;
      t[1][1] = 1;
      for (int k = 1; k < HIGHEST_PRODUCT; k++) {
        for (int j = k % 2; j <= k; j += 2) {
          double twice = 2 * t[k][j] / (2 * j + 1);
          t[k + 1][j + 1] += (j + 1) * twice;
          if (j > 0) {
            t[k + 1][j - 1] += j * twice - t[k - 1][j - 1];
          }
        }
      }
      return new Matrix(t);
    }
  }
}
