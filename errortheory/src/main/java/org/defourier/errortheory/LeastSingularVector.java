package org.defourier.errortheory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the unit vector that a matrix shrinks most, by Hestenes' one-sided Jacobi method: columns
 * are rotated in pairs until they are orthogonal, and their lengths are then the singular values.
 *
 * <p>The libraries that do this are not modules, and would keep jlink from linking ours.
 */
final class LeastSingularVector {
  /** Convergence is quadratic, and takes about ten sweeps. */
  private static final int MAX_SWEEPS = 40;

  private static final double ORTHOGONAL = 1e-15;

  private LeastSingularVector() {}

  /** Takes the columns of the matrix, of lengths near 1, and overwrites them. */
  static double[] of(double[][] matrix) {
    double[][] columns = triangle(matrix);
    int size = columns.length;
    double[][] vectors = new double[size][size];
    for (int j = 0; j < size; j++) {
      vectors[j][j] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
      rotated = false;
      for (int j = 1; j < size; j++) {
        for (int k = 0; k < j; k++) {
          rotated |= makeOrthogonal(columns, vectors, j, k);
        }
      }
    }
    return IntStream.range(0, size)
        .boxed()
        .min(Comparator.comparingDouble(j -> dot(columns[j], columns[j])))
        .map(j -> vectors[j])
        .orElseThrow();
  }

  /**
   * Returns the columns of R in A = QR, which has the same singular vectors and fewer rows.
   * Modified Gram–Schmidt is as stable for R as Householder's method is (Björck and Paige, 1992).
   */
  private static double[][] triangle(double[][] columns) {
    double[][] triangle = new double[columns.length][columns.length];
    for (int k = 0; k < columns.length; k++) {
      double[] unit = columns[k];
      double length = Math.sqrt(dot(unit, unit));
      triangle[k][k] = length;
      Arrays.setAll(unit, i -> length > 0 ? unit[i] / length : 0);
      for (int j = k + 1; j < columns.length; j++) {
        double[] column = columns[j];
        double share = dot(unit, column);
        triangle[j][k] = share;
        Arrays.setAll(column, i -> column[i] - share * unit[i]);
      }
    }
    return triangle;
  }

  /** Returns whether the two columns had to be rotated. */
  private static boolean makeOrthogonal(double[][] columns, double[][] vectors, int j, int k) {
    double first = dot(columns[j], columns[j]);
    double second = dot(columns[k], columns[k]);
    double overlap = dot(columns[j], columns[k]);
    if (!(Math.abs(overlap) > ORTHOGONAL * Math.sqrt(first) * Math.sqrt(second))) {
      return false;
    }
    double cotangent = (second - first) / (2 * overlap);
    double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
    double cosine = 1 / Math.hypot(1, tangent);
    rotate(columns[j], columns[k], cosine, cosine * tangent);
    rotate(vectors[j], vectors[k], cosine, cosine * tangent);
    return true;
  }

  private static void rotate(double[] a, double[] b, double cosine, double sine) {
    for (int i = 0; i < a.length; i++) {
      double old = a[i];
      a[i] = cosine * old - sine * b[i];
      b[i] = sine * old + cosine * b[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
