package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * Chooses the method for J and Y, given ν ≥ 0 and x ≥ 0.
 *
 * <p>Where no series or expansion serves, both climb from a lower order by their recurrence. That
 * is stable for Y, and for J as long as ν ≤ x. Past that, J follows from Y by the Wronskian and the
 * continued fraction of J_{ν+1}/J_ν, as in Steed's method (Barnett and others, 1974).
 */
final class OrdinaryBessel {
  /** A climb takes up to 18 ∛x steps, which beyond this order is too many. */
  private static final double HIGHEST_CLIMB = 1e12;

  private OrdinaryBessel() {}

  /** J and Y at one order and at the next. */
  private record Pair(double j, double y, double nextJ, double nextY) {
    Pair(Complex hankel, Complex next) {
      this(hankel.getReal(), hankel.getImaginary(), next.getReal(), next.getImaginary());
    }
  }

  static double j(double nu, double x) {
    if (BesselSeries.suitsJ(nu, x)) {
      return BesselSeries.j(nu, x);
    }
    if (x >= nu) {
      return hankel(nu, x).getReal();
    }
    if (DebyeExpansion.suits(nu, x)) {
      return DebyeExpansion.j(nu, x);
    }
    Pair pair = climb(nu, x);
    return Double.isNaN(pair.y) ? pair.y : 2 / (Math.PI * x) / (ratio(nu, x) * pair.y - pair.nextY);
  }

  static double y(double nu, double x) {
    if (x == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (x >= nu) {
      return hankel(nu, x).getImaginary();
    }
    return DebyeExpansion.suits(nu, x) ? DebyeExpansion.y(nu, x) : climb(nu, x).y;
  }

  static Complex amplitude(double nu, double x) {
    if (HankelExpansion.suits(nu, x)) {
      return HankelExpansion.amplitude(nu, x);
    }
    Complex hankel = x >= nu ? hankel(nu, x) : Complex.ofCartesian(j(nu, x), y(nu, x));
    return hankel.multiply(Complex.ofCis(-x));
  }

  /** Returns J + iY for x ≥ ν. */
  private static Complex hankel(double nu, double x) {
    if (x == Double.POSITIVE_INFINITY) {
      return Complex.ZERO;
    }
    if (HankelExpansion.suits(nu, x)) {
      return HankelExpansion.amplitude(nu, x).multiply(Complex.ofCis(x));
    }
    if (DebyeExpansion.suits(nu, x)) {
      return DebyeExpansion.hankel(nu, x);
    }
    Pair pair = climb(nu, x);
    return Complex.ofCartesian(pair.j, pair.y);
  }

  private static Pair climb(double nu, double x) {
    if (nu > HIGHEST_CLIMB) {
      return new Pair(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double served = DebyeExpansion.farFromTurning(x) - 1;
    int steps = (int) (served >= 1 ? Math.ceil(nu - served) : Math.round(nu));
    double mu = nu - steps;
    Pair start =
        served >= 1
            ? new Pair(DebyeExpansion.hankel(mu, x), DebyeExpansion.hankel(mu + 1, x))
            : lowest(mu, x);
    double j = start.j;
    double y = start.y;
    double nextJ = start.nextJ;
    double nextY = start.nextY;
    for (int n = 1; n <= steps; n++) {
      double factor = 2 * (mu + n) / x;
      double afterJ = factor * nextJ - j;
      double afterY = Double.isInfinite(nextY) ? nextY : factor * nextY - y;
      j = nextJ;
      y = nextY;
      nextJ = afterJ;
      nextY = afterY;
    }
    return new Pair(j, y, nextJ, nextY);
  }

  /** Starts at an order within 1/2 of 0, by H⁽¹⁾_μ(x) = (2/π) (−i)^{μ+1} K_μ(−ix). */
  private static Pair lowest(double mu, double x) {
    TemmeMethod.Start start = TemmeMethod.start(mu, Complex.ofCartesian(0, -x));
    Complex factor = HalfTurns.cis(-(mu + 1) / 2).multiply(2 / Math.PI);
    return new Pair(start.value().multiply(factor), start.zTimesNext().multiply(factor).divide(x));
  }

  /** Returns J_{ν+1}/J_ν for x < ν, from an order at which J has fallen by 10 digits more. */
  private static double ratio(double nu, double x) {
    double above = 0;
    double at = 1;
    for (int n = 8 + (int) (9 * Math.cbrt(x)); n >= 1; n--) {
      double next = 2 * (nu + n) / x * at - above;
      above = at;
      at = next;
    }
    return above / at;
  }
}
