package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** Hankel's expansion for arguments that are large beside ν² (DLMF 10.17.5). */
final class HankelExpansion {
  /** The least term is about e^{−2x}, which from here on is below rounding. */
  static final double LEAST_X = 20;

  private static final double NEGLIGIBLE = 0x1p-54;

  private HankelExpansion() {}

  /**
   * Returns whether the terms fall from the first on, and far enough. At half-integers they end.
   */
  static boolean suits(double nu, double x) {
    return 2 * x >= nu * nu && (x >= LEAST_X || nu - Math.floor(nu) == 0.5);
  }

  /** Returns H⁽¹⁾_ν(x) e^{−ix}. */
  static Complex amplitude(double nu, double x) {
    double square = 4 * nu * nu;
    double step = 0.125 / x;
    double p = 1;
    double q = 0;
    double term = 1;
    for (double k = 1; Math.abs(term) > NEGLIGIBLE; k += 2) {
      term *= (square - (2 * k - 1) * (2 * k - 1)) * step / k;
      q += term;
      term *= ((2 * k + 1) * (2 * k + 1) - square) * step / (k + 1);
      p += term;
    }
    double modulus = Math.sqrt(2 / Math.PI / x);
    return Complex.ofCartesian(modulus * p, modulus * q).multiply(HalfTurns.lag(nu));
  }
}
