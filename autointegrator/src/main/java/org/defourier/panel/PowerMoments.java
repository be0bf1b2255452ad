package org.defourier.panel;

/** The integrals of a Chebyshev series in t = 2u − 1, times powers of u, over 0 < u < 1. */
public final class PowerMoments {
  private PowerMoments() {}

  /**
   * Returns ∫ p u^(q − 1 + m) du for m below a count, by part. At q = 0 it is the finite part.
   *
   * @param root the power of u that t is linear in
   */
  public static double[][] of(ChebyshevSeries series, double q, int count, double root) {
    int terms = series.terms();
    double[][] moments = series.map(c -> new double[count]);
    double[] r = new double[terms + 2];
    for (int m = 0; m < count; m++) {
      if (q + m == 0) {
        finiteParts(r, terms);
      } else {
        integrals((q + m) / root, r, terms);
      }
      for (int part = 0; part < moments.length; part++) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
          sum += series.coefficients[part][k] * r[k];
        }
        moments[part][m] = sum / root;
      }
    }
    return moments;
  }

  /**
   * Sets r_k to ∫ u^(q−1) T_k(2u − 1) du over (0, 1) for k below a count, by the recurrence of
   * Piessens and Branders (1973), which is stable upward.
   */
  private static void integrals(double q, double[] r, int count) {
    r[0] = 1 / q;
    r[1] = r[0] * (q - 1) / (q + 1);
    for (int k = 2; k < count; k++) {
      r[k] = (1 + k * (k - q - 1) * r[k - 1]) * (-1 / ((k - 1) * (k + q)));
    }
  }

  /** Does the same for q = 0, where the finite part of ∫ du/u is 0. */
  private static void finiteParts(double[] r, int count) {
    double[] plain = new double[r.length];
    integrals(1, plain, count);
    r[0] = 0;
    r[1] = 2;
    for (int k = 1; k + 1 < count; k++) {
      r[k + 1] = 4 * plain[k] - 2 * r[k] - r[k - 1];
    }
  }
}
