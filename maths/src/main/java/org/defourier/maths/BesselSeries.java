package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/** The power series of J, I and j (DLMF 10.2.2, 10.25.2), for orders above −1. */
final class BesselSeries {
  /** Γ(ν + 1) overflows soon after this order. */
  private static final double HIGHEST_ORDER = 160;

  private BesselSeries() {}

  /** Returns whether the alternating series loses at most a digit. */
  static boolean suitsJ(double nu, double x) {
    return x * x <= 12 + 4 * nu && nu <= HIGHEST_ORDER;
  }

  static double j(double nu, double x) {
    return Math.pow(x / 2, nu) * sum(nu, -x * x / 4);
  }

  static double i(double nu, double x) {
    return Math.pow(x / 2, nu) * sum(nu, x * x / 4);
  }

  static Complex i(double nu, Complex z) {
    Complex q = z.multiply(z).divide(4);
    Complex term = Complex.ONE;
    Complex sum = Complex.ZERO;
    for (int k = 1; term.norm() > 0x1p-110; k++) {
      term = term.multiply(q).divide(k * (nu + k));
      sum = sum.add(term);
    }
    double size = Math.pow(z.abs() / 2, nu) / factorial(nu);
    return sum.add(1).multiply(Complex.ofCis(nu * z.arg())).multiply(size);
  }

  static double sphericalJ(double l, double x) {
    return Math.sqrt(Math.PI) / 2 * Math.pow(x / 2, l) * sum(l + 0.5, -x * x / 4);
  }

  /** Returns Σ q^k / (k! Γ(ν + k + 1)). */
  private static double sum(double nu, double q) {
    double term = 1;
    double sum = 1;
    for (int k = 1; Math.abs(term) > 0x1p-55 * Math.abs(sum); k++) {
      term *= q / (k * (nu + k));
      sum += term;
    }
    return sum / factorial(nu);
  }

  /** Returns Γ(ν + 1). Rounding ν + 1 would cost a large order two digits. */
  private static double factorial(double nu) {
    return nu > 1 ? nu * Gamma.value(nu) : Gamma.value(nu + 1);
  }
}
