package org.defourier.panel;

import java.util.Arrays;

/** The integrals of a Chebyshev series in t = 2u^root − 1, times powers of u, over 0 < u < 1. */
public final class PowerMoments {
  private PowerMoments() {}

  /**
   * Returns ∫ p u^(q − 1 + m) du for m below a count, by part. At q = 0 it is the finite part.
   *
   * @param root the power of u that t is linear in
   */
  public static double[][] of(ChebyshevSeries series, double q, int count, double root) {
    // With v = u^root, moment m is ∫ p v^(a − 1) dv / root.
    double[] a = new double[count];
    double[] r = new double[count];
    for (int m = 0; m < count; m++) {
      a[m] = (q + m) / root;
      r[m] = 1 / a[m];
    }
    double[][] moments = series.map(c -> new double[count]);
    int terms = series.terms();
    for (int k = 0; k < terms; k++) {
      if (k > 1) {
        step(k, a, r);
      } else if (k == 1) {
        Arrays.setAll(r, m -> r[m] * (a[m] - 1) / (a[m] + 1));
      }
      for (int part = 0; part < moments.length; part++) {
        add(series.coefficients[part][k] / root, r, moments[part]);
      }
    }
    for (int part = 0; q == 0 && part < moments.length; part++) {
      moments[part][0] = finitePart(series.coefficients[part], terms);
    }
    return moments;
  }

  /**
   * Takes each r = ∫ v^(a−1) T(2v − 1) dv from T_(k−1) to T_k, by the recurrence of Piessens and
   * Branders (1973), which is stable upward.
   */
  private static void step(double k, double[] a, double[] r) {
    for (int m = 0; m < r.length; m++) {
      r[m] = (1 + k * (k - 1 - a[m]) * r[m]) / ((1 - k) * (k + a[m]));
    }
  }

  private static void add(double factor, double[] r, double[] sums) {
    for (int m = 0; m < r.length; m++) {
      sums[m] += factor * r[m];
    }
  }

  /** The finite part of ∫ du/u is 0, and 4u T_k = T_(k−1) + 2 T_k + T_(k+1) gives the others. */
  private static double finitePart(double[] c, int terms) {
    double before = 0;
    double here = 2;
    double sum = 0;
    for (int k = 1; k < terms; k++) {
      sum += c[k] * here;
      double next = (k % 2 == 0 ? 4.0 / (1 - k * k) : 0) - 2 * here - before;
      before = here;
      here = next;
    }
    return sum;
  }
}
