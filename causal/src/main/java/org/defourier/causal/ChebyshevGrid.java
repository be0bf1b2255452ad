package org.defourier.causal;

/** The n Chebyshev points of the first kind in (−1, 1), which never touch a joint of f. */
final class ChebyshevGrid {
  /** Enough for a cubic, and two terms that show it to be one. */
  static final ChebyshevGrid COARSE = new ChebyshevGrid(6);

  /** Enough to hold 1/(u − z) to rounding for |z| ≥ 3, where each term gains 3 + √8. */
  static final ChebyshevGrid FINE = new ChebyshevGrid(20);

  final int size;

  /** Where each point lies, from 0 at the lower end to 1 at the upper. */
  final double[] shares;

  /** Coefficient k of a function is the sum over j of analysis[k][j] times its value at point j. */
  private final double[][] analysis;

  private ChebyshevGrid(int size) {
    this.size = size;
    shares = new double[size];
    analysis = new double[size][size];
    for (int j = 0; j < size; j++) {
      double half = Math.cos(Math.PI * (2 * j + 1) / (4 * size));
      shares[j] = half * half;
      for (int k = 0; k < size; k++) {
        double angle = Math.PI * (k * (2 * j + 1) % (4 * size)) / (2 * size);
        analysis[k][j] = (k == 0 ? 1.0 : 2.0) / size * Math.cos(angle);
      }
    }
  }

  /** Returns ∫ T_n over [−1, 1]. */
  static double integralOf(int n) {
    return n % 2 == 0 ? 2.0 / (1 - n * n) : 0;
  }

  /** Returns the Chebyshev coefficients of the polynomial with these values at the points. */
  double[] coefficients(double[] values) {
    double[] coefficients = new double[size];
    for (int k = 0; k < size; k++) {
      coefficients[k] = dot(analysis[k], values);
    }
    return coefficients;
  }

  /** Returns the weights w for which Σ w g = ∫ f g at the points, from the moments ∫ f T_k. */
  double[] weights(double[] moments) {
    double[] weights = new double[size];
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < size; j++) {
        weights[j] += moments[k] * analysis[k][j];
      }
    }
    return weights;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
