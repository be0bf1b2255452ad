package org.defourier.transform;

import org.apache.commons.numbers.complex.Complex;

/** The Fourier kernel at one point. */
public final class Phase {
  private Phase() {}

  /** Returns exp(iωx), without the error of rounding ωx, which grows with ωx. */
  public static Complex of(double omega, double x) {
    double rounded = omega * x;
    if (rounded == 0) {
      return Complex.ONE;
    }
    double lost = Math.fma(omega, x, -rounded);
    double cos = Math.cos(rounded);
    double sin = Math.sin(rounded);
    return Math.abs(lost) < 1e-8
        ? Complex.ofCartesian(cos - lost * sin, sin + lost * cos)
        : Complex.ofCartesian(cos, sin).multiply(Complex.ofCis(lost));
  }
}
