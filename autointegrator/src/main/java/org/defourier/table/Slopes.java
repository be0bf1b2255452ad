package org.defourier.table;

/** Rules for the slope at each row, from the widths h and the secants δ of the intervals. */
final class Slopes {
  private Slopes() {}

  /**
   * Makes the second derivative continuous, and the third too at the second row and the last but
   * one (de Boor, <i>A Practical Guide to Splines</i>). Three rows give a parabola, and two a line.
   */
  static double[] spline(double[] h, double[] delta) {
    int n = h.length;
    if (n < 3) {
      return lowDegree(h, delta);
    }
    // Equation j is lower·d[j−1] + diagonal·d[j] + upper·d[j+1] = d[j], eliminated as it is formed.
    double[] d = new double[n + 1];
    double[] upper = new double[n];
    upper[0] = (h[0] + h[1]) / h[1];
    d[0] = notAKnot(h[0], h[1], delta[0], delta[1]) * upper[0];
    for (int j = 1; j < n; j++) {
      double lower = h[j] / (h[j - 1] + h[j]);
      double rest = h[j - 1] / (h[j - 1] + h[j]);
      double pivot = 2 - lower * upper[j - 1];
      upper[j] = rest / pivot;
      d[j] = (3 * (lower * delta[j - 1] + rest * delta[j]) - lower * d[j - 1]) / pivot;
    }
    double last = notAKnot(h[n - 1], h[n - 2], delta[n - 1], delta[n - 2]);
    d[n] = (last - d[n - 1]) / (h[n - 2] / (h[n - 1] + h[n - 2]) - upper[n - 1]);
    for (int j = n - 1; j >= 0; j--) {
      d[j] -= upper[j] * d[j + 1];
    }
    return d;
  }

  /** Returns (1 − a)·d[end] + d[next], where a is the outer interval's share of the two. */
  private static double notAKnot(double outer, double inner, double outerDelta, double innerDelta) {
    double a = outer / (outer + inner);
    double b = inner / (outer + inner);
    return (2 + a) * b * outerDelta + a * a * innerDelta;
  }

  private static double[] lowDegree(double[] h, double[] delta) {
    if (h.length == 1) {
      return new double[] {delta[0], delta[0]};
    }
    double first = parabola(h[0], h[1], delta[0], delta[1]);
    return new double[] {first, 2 * delta[0] - first, parabola(h[1], h[0], delta[1], delta[0])};
  }

  /** Returns the slope, at its outer end, of the parabola over two intervals. */
  private static double parabola(double outer, double inner, double outerDelta, double innerDelta) {
    return outerDelta + (outerDelta - innerDelta) * (outer / (outer + inner));
  }

  /**
   * Takes a weighted harmonic mean of the two secants, or 0 at a turning point (Fritsch and
   * Butland, 1984), as the functions named pchip in MATLAB and SciPy do.
   */
  static double[] pchip(double[] h, double[] delta) {
    int n = h.length;
    if (n == 1) {
      return lowDegree(h, delta);
    }
    double[] d = new double[n + 1];
    for (int j = 1; j < n; j++) {
      if (Math.signum(delta[j - 1]) * Math.signum(delta[j]) > 0) {
        double share = h[j] / (h[j - 1] + h[j]);
        d[j] = 3 / ((1 + share) / delta[j - 1] + (2 - share) / delta[j]);
      }
    }
    d[0] = monotonic(parabola(h[0], h[1], delta[0], delta[1]), delta[0]);
    d[n] = monotonic(parabola(h[n - 1], h[n - 2], delta[n - 1], delta[n - 2]), delta[n - 1]);
    return d;
  }

  /** A cubic is monotonic if its end slopes lie between 0 and three times its secant. */
  private static double monotonic(double slope, double secant) {
    return secant > 0
        ? Math.max(0, Math.min(slope, 3 * secant))
        : Math.min(0, Math.max(slope, 3 * secant));
  }
}
