package org.defourier.transform;

import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Turns the Legendre moments of a weight function into a rule on the Chebyshev points, which
 * integrates that weight times any polynomial of their degree.
 */
final class ProductRule {
  /** Degrees are multiples of this, so that few matrices are kept. */
  private static final int STEP = 4;

  /** A race builds a matrix twice, and final fields make either copy safe to see. */
  private static final @Nullable Matrix[] BY_DEGREE =
      new Matrix[Chebyshev.HIGHEST_PRODUCT / STEP + 1];

  private ProductRule() {}

  /** Returns the least degree with a rule, from one on. */
  static int degreeFor(int least) {
    return (least + STEP - 1) / STEP * STEP;
  }

  /** Returns the weight of each point, from the moments 0 to the degree. */
  static double[] weights(double[] moments, int degree) {
    Matrix matrix = BY_DEGREE[degree / STEP];
    if (matrix == null) {
      matrix = cardinalSeries(degree + 1);
      BY_DEGREE[degree / STEP] = matrix;
    }
    return matrix.times(moments, degree + 1, degree + 1);
  }

  /** Returns how far along its interval point j lies, from 0 to 1. */
  static double share(int degree, int j) {
    return (1 + Chebyshev.ofDegree(degree).node(j)) / 2;
  }

  /**
   * Applies the weights of a rule on an interval to the first P_k of a piece around it, and adds.
   */
  static void addMoments(
      double[] weights, double low, double high, Portion.Piece piece, double[] sums, int count) {
    int size = weights.length;
    double[] t = new double[size];
    for (int j = 0; j < size; j++) {
      double offset = low - piece.low() + (high - low) * share(size - 1, j);
      t[j] = 2 * offset / (piece.high() - piece.low()) - 1;
    }
    double[] terms = weights.clone();
    double[] before = new double[size];
    for (int k = 0; k < count; k++) {
      double ratio = k / (k + 1.0);
      double sum = 0;
      for (double term : terms) {
        sum += term;
      }
      sums[k] += sum;
      // Keep the sum out of this loop: the JIT of JDK 17 can crash when it vectorises the two as
      // one.
      for (int j = 0; j < size; j++) {
        double product = t[j] * terms[j];
        double next = product + ratio * (product - before[j]);
        before[j] = terms[j];
        terms[j] = next;
      }
    }
  }

  /** The weight of a point is the integral of the polynomial that is 1 there and 0 at the rest. */
  private static Matrix cardinalSeries(int size) {
    double[][] columns = new double[size][size];
    for (int j = 0; j < size; j++) {
      double[] values = new double[size];
      values[j] = 1;
      double[] series = Chebyshev.toLegendre(Chebyshev.coefficients(values), size);
      for (int k = 0; k < size; k++) {
        columns[k][j] = series[k];
      }
    }
    return new Matrix(columns);
  }
}
