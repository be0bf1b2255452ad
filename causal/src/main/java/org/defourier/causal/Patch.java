package org.defourier.causal;

import java.util.Arrays;

/**
 * A polynomial that stands for f on a stretch of x.
 *
 * @param coefficients of the Chebyshev polynomials in u, which runs from −1 to 1
 * @param size the greatest |f| at its points
 * @param noise how far rounding, of f and of x, may move a coefficient
 * @param miss how far from f it seems to be
 */
@SuppressWarnings("ArrayRecordComponent") // Patches are never compared.
record Patch(
    double low, double high, double[] coefficients, double size, double noise, double miss) {
  private static final double EPSILON = Math.ulp(1.0);

  /** A principal value gives a rough error of size 1 at most this weight, beside its logarithm. */
  private static final double ROUGH_WEIGHT = 8;

  /** PRODUCTS[k][n] is ∫ T_k T_n over [−1, 1]. */
  private static final double[][] PRODUCTS = products(ChebyshevGrid.FINE.size);

  private static double[][] products(int size) {
    double[][] products = new double[size][size];
    for (int k = 0; k < size; k++) {
      for (int n = 0; n < size; n++) {
        products[k][n] = (ChebyshevGrid.integralOf(k + n) + ChebyshevGrid.integralOf(k - n)) / 2;
      }
    }
    return products;
  }

  /** Samples f. If a value is not finite, nor is the size. */
  static Patch of(RealIntegral f, double low, double high, ChebyshevGrid grid) {
    double[] points = new double[grid.size];
    Arrays.setAll(points, j -> low + (high - low) * grid.shares[j]);
    double[] values = Arrays.copyOf(f.at(points, grid.size), grid.size);
    double size = 0;
    for (double value : values) {
      size = Math.max(size, Math.abs(value));
    }
    double[] c = grid.coefficients(values);
    double slope = 2 * (Math.abs(c[1]) + 4 * Math.abs(c[2]) + 9 * Math.abs(c[3])) / (high - low);
    double noise = EPSILON * (4 * size + high * slope);
    return new Patch(
        low, high, c, size, noise, Math.abs(c[grid.size - 1]) + Math.abs(c[grid.size - 2]));
  }

  /** Returns this patch with a miss of at least so much. */
  Patch missingBy(double distance) {
    return new Patch(low, high, coefficients, size, noise, Math.max(miss, distance));
  }

  /** Returns the most that it may differ from f. */
  double error() {
    return 2 * miss + noise;
  }

  /** Returns its value, by Clenshaw's recurrence. */
  double at(double x) {
    double u = ((x - low) - (high - x)) / (high - low);
    double next = 0;
    double sum = 0;
    for (int n = coefficients.length - 1; n > 0; n--) {
      double before = coefficients[n] + 2 * u * sum - next;
      next = sum;
      sum = before;
    }
    return coefficients[0] + u * sum - next;
  }

  /** Returns ∫ f T_k dx for each k of the fine grid. */
  double[] moments() {
    double[] moments = new double[PRODUCTS.length];
    Arrays.setAll(moments, k -> (high - low) / 2 * ChebyshevGrid.dot(coefficients, PRODUCTS[k]));
    return moments;
  }

  /**
   * Adds a multiple of P∫ f(x)/(x − pole) dx, for a pole in or near the patch. With z the pole's u,
   * T_n gives T_n(z) ln|(1 − z)/(1 + z)| and a polynomial that follows T_n's own recurrence.
   *
   * <p>At an end of the patch the logarithm is infinite, and cancels that of its neighbour if f is
   * continuous. So it is left out, and the step of f is noted.
   */
  void addCauchy(double pole, double factor, CauchySum sum) {
    double below = pole - low;
    double above = high - pole;
    double z = (below - above) / (high - low);
    double log = Math.log(Math.abs((above == 0 ? pole : above) / (below == 0 ? pole : below)));
    double previous = log;
    double term = z * log + 2;
    double value = coefficients[0] * previous;
    double terms = Math.abs(value);
    double growth = Math.abs(z) <= 1 ? 1 : Math.abs(z) + Math.sqrt(z * z - 1);
    double bound = Math.abs(log) + 2;
    for (int n = 1; n < coefficients.length; n++) {
      value += coefficients[n] * term;
      bound *= growth;
      terms += Math.abs(coefficients[n]) * bound;
      double next = 2 * z * term - previous + 2 * ChebyshevGrid.integralOf(n);
      previous = term;
      term = next;
    }
    double error = error() * (Math.abs(log) + ROUGH_WEIGHT) + 4 * EPSILON * terms;
    sum.add(factor * value, Math.abs(factor) * error);
    if (below == 0 || above == 0) {
      sum.addStep(below == 0 ? at(pole) : -at(pole), error());
    }
  }
}
