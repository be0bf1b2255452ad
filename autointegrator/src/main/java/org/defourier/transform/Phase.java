package org.defourier.transform;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/** The Fourier kernel at one point. */
public final class Phase {
  private Phase() {}

  /** Returns exp(iωx), without the error of rounding ωx, which grows with ωx. */
  public static Complex of(double omega, double x) {
    double rounded = omega * x;
    // Splitting the factors is quick on any machine, but overflows near the largest double.
    double split = DD.ofProduct(omega, x).lo();
    double lost = Double.isFinite(split) ? split : Math.fma(omega, x, -rounded);
    double cos = rounded == 0 ? 1 : Math.cos(rounded);
    double sin = rounded == 0 ? 0 : Math.sin(rounded);
    boolean tiny = Math.abs(lost) < 1e-8;
    double cosLost = tiny ? 1 : Math.cos(lost);
    double sinLost = tiny ? lost : Math.sin(lost);
    // One exit, so that the JIT need not allocate the result.
    return Complex.ofCartesian(cos * cosLost - sin * sinLost, sin * cosLost + cos * sinLost);
  }
}
