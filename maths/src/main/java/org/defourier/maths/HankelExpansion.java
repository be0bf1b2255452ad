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

  /** Returns K_ν(z) e^z for Re z ≥ 0 (DLMF 10.40.2). */
  static Complex scaledK(double nu, Complex z) {
    return sum(nu, z).multiply(Math.sqrt(Math.PI / 2)).divide(z.sqrt());
  }

  /** Returns I_ν(z) e^{−Re z} in the first quadrant (DLMF 10.40.5). */
  static Complex scaledI(double nu, Complex z) {
    Complex wave = Complex.ofCis(z.getImaginary());
    Complex rising = sum(nu, z.negate()).multiply(wave);
    Complex falling =
        sum(nu, z).multiply(wave.conj()).multiply(HalfTurns.cis(nu)).multiplyImaginary(1);
    return rising
        .add(falling.multiply(Math.exp(-2 * z.getReal())))
        .divide(z.sqrt().multiply(Math.sqrt(2 * Math.PI)));
  }

  /** Returns Σ a_k(ν)/z^k. */
  private static Complex sum(double nu, Complex z) {
    Complex step = Complex.ofCartesian(0.125, 0).divide(z);
    Complex term = Complex.ONE;
    Complex sum = Complex.ZERO;
    for (double k = 1; term.norm() > NEGLIGIBLE * NEGLIGIBLE; k++) {
      term = term.multiply(step).multiply((4 * nu * nu - (2 * k - 1) * (2 * k - 1)) / k);
      sum = sum.add(term);
    }
    return sum.add(1);
  }
}
