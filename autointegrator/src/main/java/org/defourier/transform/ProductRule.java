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
