package org.defourier.panel;

/** The integrals of a Chebyshev series in t = 2u − 1, times powers of u, over 0 < u < 1. */
public final class PowerMoments {
  private PowerMoments() {}

  /**
   * Returns ∫ p u^(q − 1 + m) du for m below a count, by part. At q = 0 it is the finite part.
   *
   * @param root 1, or 2 if t = 2√u − 1
   */
  public static double[][] of(ChebyshevSeries series, double q, int count, int root) {
    int terms = series.terms();
    int powers = root * count;
    double[] r = q == 0 ? finiteParts(terms + powers) : integrals(root * q, terms + powers);
    double[][] moments = new double[series.coefficients.length][count];
    for (int m = 0; m < powers; m++) {
      for (int part = 0; part < moments.length && m % root == 0; part++) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
          sum += series.coefficients[part][k] * r[k];
        }
        moments[part][m / root] = root * sum;
      }
      // Each power comes from the last, as 4u T_k = T_(k−1) + 2 T_k + T_(k+1).
      double before = r[1];
      for (int k = 0; k < terms + powers - m - 1; k++) {
        double here = r[k];
        r[k] = (before + r[k + 1]) / 4 + here / 2;
        before = here;
      }
    }
    return moments;
  }

  /**
   * Returns ∫ u^(q−1) T_k(2u − 1) du over (0, 1) for k below a count, by the recurrence of Piessens
   * and Branders (1973), which is stable upward.
   */
  private static double[] integrals(double q, int count) {
    double[] r = new double[count + 2];
    r[0] = 1 / q;
    r[1] = r[0] * (q - 1) / (q + 1);
    for (int k = 2; k < count; k++) {
      r[k] = -(1 + k * (k - q - 1) * r[k - 1]) / ((k - 1) * (k + q));
    }
    return r;
  }

  /** Returns the same for q = 0, where the finite part of ∫ du/u is 0. */
  private static double[] finiteParts(int count) {
    double[] plain = integrals(1, count);
    double[] r = new double[plain.length];
    r[1] = 2;
    for (int k = 1; k + 1 < count; k++) {
      r[k + 1] = 4 * plain[k] - 2 * r[k] - r[k - 1];
    }
    return r;
  }
}
