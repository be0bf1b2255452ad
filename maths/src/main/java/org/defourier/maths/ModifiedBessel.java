package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** Chooses the method for I and K, given ν ≥ 0 and x ≥ 0. */
final class ModifiedBessel {
  private ModifiedBessel() {}

  static double i(double nu, double x) {
    if (x == Double.POSITIVE_INFINITY) {
      return x;
    }
    return DebyeExpansion.suitsModified(nu, x) ? DebyeExpansion.i(nu, x) : BesselSeries.i(nu, x);
  }

  static double k(double nu, double x) {
    if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return x == 0 ? Double.POSITIVE_INFINITY : 0;
    }
    if (DebyeExpansion.suitsModified(nu, x)) {
      return DebyeExpansion.k(nu, x);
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
    return value;
  }
}
