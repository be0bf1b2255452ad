package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** Chooses the method for I and K, given ν ≥ 0 and x ≥ 0. */
final class ModifiedBessel {
  private ModifiedBessel() {}

  /** Returns I_ν(x) e^{−s}, where s is 0 or x. */
  static double i(double nu, double x, double s) {
    if (x == Double.POSITIVE_INFINITY) {
      return s == 0 ? x : 0;
    }
    return DebyeExpansion.suitsModified(nu, x)
        ? DebyeExpansion.i(nu, x, s)
        : BesselSeries.i(nu, x) * Math.exp(-s);
  }

  /** Returns K_ν(x) e^s. */
  static double k(double nu, double x, double s) {
    if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return x == 0 ? Double.POSITIVE_INFINITY : 0;
    }
    if (DebyeExpansion.suitsModified(nu, x)) {
      return DebyeExpansion.k(nu, x, s);
    }
    int steps = (int) Math.round(nu);
    double mu = nu - steps;
    TemmeMethod.Start start = TemmeMethod.start(mu, Complex.ofCartesian(x, 0));
    double value = start.value().getReal();
    double next = start.zTimesNext().getReal() / x;
    for (int n = 1; n <= steps; n++) {
      double after = 2 * (mu + n) / x * next + value;
      value = next;
      next = after;
    }
    return value * Math.exp(s);
  }
}
