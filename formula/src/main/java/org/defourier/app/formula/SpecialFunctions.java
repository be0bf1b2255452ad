package org.defourier.app.formula;

import static org.defourier.app.formula.ComplexMath.real;

import org.apache.commons.numbers.complex.Complex;

/** The error and gamma functions off the real line, where Commons Numbers does not go. */
final class SpecialFunctions {
  /** The step of erfc's trapezoidal rule, whose error is about exp(−π²/h²) = 7e-18. */
  private static final double STEP = 0.5;

  /** Where that rule ends: exp(−t²) is 5e-19. */
  private static final double LAST_NODE = 6.5;

  /** Terms of erf's Maclaurin series for |z| ≤ 1: the next is below 1e-19. */
  private static final int SERIES_TERMS = 20;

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

  private SpecialFunctions() {}

  static Complex erf(Complex z) {
    if (z.abs() > 1) {
      Complex erf = erfc(z).subtractFrom(1);
      // On the imaginary axis, rounding would leave a real part.
      return z.getReal() == 0 ? Complex.ofCartesian(0, erf.getImaginary()) : erf;
    }
    // 1 − erfc z cancels here. erf z = (2/√π) Σ z (−z²)ⁿ / (n! (2n + 1)).
    Complex ratio = minusSquare(z);
    Complex term = z;
    Complex sum = z;
    for (int n = 1; n < SERIES_TERMS; n++) {
      term = term.multiply(ratio).divide(n);
      sum = sum.add(term.divide(2 * n + 1));
    }
    return sum.multiply(2 / Math.sqrt(Math.PI));
  }

  /**
   * erfc z = (z/π) exp(−z²) ∫ exp(−t²) / (z² + t²) dt over the real line, for Re z > 0, by the
   * trapezoidal rule and the residues at t = ±iz (Matta and Reichel, 1971). The nodes are the
   * multiples of the step or their midpoints, whichever lie farther from those poles.
   */
  static Complex erfc(Complex z) {
    if (z.getReal() < 0) {
      return erfc(z.negate()).subtractFrom(2);
    }
    double steps = z.getImaginary() / STEP;
    boolean midpoints = Math.abs(steps - Math.rint(steps)) < 0.25;
    Complex sum = Complex.ZERO;
    for (double t = midpoints ? STEP / 2 : 0; t <= LAST_NODE; t += STEP) {
      double weight = (t == 0 ? 1 : 2) * Math.exp(-t * t);
      // z / (z² + t²), in a form that cannot overflow.
      sum = sum.add(real(weight).divide(z.add(real(t * t).divide(z))));
    }
    Complex rule = sum.multiply(STEP / Math.PI).multiply(minusSquare(z).exp());
    if (z.getReal() >= Math.PI / STEP) {
      return rule;
    }
    Complex wave = z.multiply(2 * Math.PI / STEP).exp();
    return rule.add(real(2).divide(midpoints ? wave.add(1) : wave.subtractFrom(1)));
  }

  private static Complex minusSquare(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    return Complex.ofCartesian((y - x) * (y + x), -2 * x * y);
  }

  /** Works with logarithms, because the factors overflow long before their product does. */
  static Complex gamma(Complex z) {
    if (z.getImaginary() < 0) {
      return gamma(z.conj()).conj();
    }
    if (z.getReal() >= 0) {
      return logGamma(z).exp();
    }
    // Γ(z) Γ(1 − z) = π / sin πz, and sin πz = exp(−iπz) expm1(2iπz) / 2i.
    double whole = Math.rint(z.getReal());
    Complex phase = z.subtract(whole).multiplyImaginary(Math.PI);
    Complex rest = ComplexMath.expm1(phase.multiply(2)).divideImaginary(whole % 2 == 0 ? 2 : -2);
    return phase.subtract(logGamma(z.subtractFrom(1))).exp().multiply(Math.PI).divide(rest);
  }

  /** A logarithm of Γ(z) for Re z ≥ 0, by Γ(z + 1) = z Γ(z) and Stirling's series. */
  private static Complex logGamma(Complex z) {
    Complex product = Complex.ONE;
    for (; z.abs() < STIRLING_FROM; z = z.add(1)) {
      product = product.multiply(z);
    }
    Complex inverse = Complex.ONE.divide(z);
    Complex inverseSquare = inverse.multiply(inverse);
    Complex series = Complex.ZERO;
    for (double coefficient : STIRLING) {
      series = series.multiply(inverseSquare).add(coefficient);
    }
    return z.subtract(0.5)
        .multiply(z.log())
        .subtract(z)
        .add(Math.log(2 * Math.PI) / 2)
        .add(series.multiply(inverse))
        .subtract(product.log());
  }
}
