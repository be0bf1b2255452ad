package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** The gamma function and its logarithm off the real line, where Commons Numbers does not go. */
public final class GammaFunctions {
  /** From this |z| on, the first term left out of Stirling's series is below 2e-18. */
  private static final double STIRLING_FROM = 10;

  /** B₂ₖ / (2k (2k − 1)), for k from 8 down to 1. */
  private static final double[] STIRLING = {
    -3617.0 / 122400,
    1.0 / 156,
    -691.0 / 360360,
    1.0 / 1188,
    -1.0 / 1680,
    1.0 / 1260,
    -1.0 / 360,
    1.0 / 12
  };

  private GammaFunctions() {}

  /** Returns Γ(z), by logarithms, because its factors overflow long before their product does. */
  public static Complex gamma(Complex z) {
    if (z.getImaginary() < 0) {
      return gamma(z.conj()).conj();
    }
    if (z.getReal() >= 0) {
      return stirling(z).exp();
    }
    // Γ(z) Γ(1 − z) = π / sin πz, and sin πz = exp(−iπz) expm1(2iπz) / 2i.
    double whole = Math.rint(z.getReal());
    Complex phase = z.subtract(whole).multiplyImaginary(Math.PI);
    Complex rest = Elementary.expm1(phase.multiply(2)).divideImaginary(whole % 2 == 0 ? 2 : -2);
    return phase.subtract(logGamma(z.subtractFrom(1))).exp().multiply(Math.PI).divide(rest);
  }

  /**
   * Returns the logarithm of Γ(z) that is real for z &gt; 0, and analytic but for a cut along the
   * negative axis. On the cut it is the limit from above.
   */
  public static Complex logGamma(Complex z) {
    if (z.getImaginary() < 0) {
      return logGamma(z.conj()).conj();
    }
    if (z.getReal() >= 0) {
      return stirling(z);
    }
    // sin πz = exp(−iπ(z − ½)) (1 − exp(2iπz)) / 2, whose last factor never crosses a cut here.
    Complex turn = z.subtract(Math.rint(z.getReal())).multiplyImaginary(2 * Math.PI);
    return z.subtract(0.5)
        .multiplyImaginary(Math.PI)
        .add(Math.log(2 * Math.PI))
        .subtract(Elementary.expm1(turn).negate().log())
        .subtract(logGamma(z.subtractFrom(1)));
  }

  /** ln Γ(z) in the first quadrant, by Γ(z + 1) = z Γ(z) and Stirling's series. */
  private static Complex stirling(Complex start) {
    double x = start.getReal();
    double y = start.getImaginary();
    double re = 1;
    double im = 0;
    int turns = 0;
    for (; x * x + y * y < STIRLING_FROM * STIRLING_FROM; x++) {
      double next = re * y + im * x;
      // Each factor turns the product by at most a right angle, so it crosses the cut like this.
      turns += im >= 0 && next < 0 ? 1 : 0;
      re = re * x - im * y;
      im = next + 0.0;
    }
    Complex z = Complex.ofCartesian(x, y);
    return z.subtract(0.5)
        .multiply(z.log())
        .subtract(z)
        .add(Math.log(2 * Math.PI) / 2)
        .add(series(Complex.ONE.divide(z)))
        .subtract(Complex.ofCartesian(re, im).log().addImaginary(2 * Math.PI * turns));
  }

  private static Complex series(Complex inverse) {
    Complex square = inverse.multiply(inverse);
    double re = 0;
    double im = 0;
    for (double coefficient : STIRLING) {
      double next = re * square.real() - im * square.imag() + coefficient;
      im = re * square.imag() + im * square.real();
      re = next;
    }
    return inverse.multiply(Complex.ofCartesian(re, im));
  }
}
