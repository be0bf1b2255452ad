package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** The error functions off the real line, where Commons Numbers does not go, and Dawson's. */
public final class ErrorFunctions {
  /** The step of erfc's trapezoidal rule, whose error is about exp(−π²/h²) = 7e-18. */
  private static final double STEP = 0.5;

  /** The weights exp(−t²) at every half step up to t = 6.5, where they have fallen to 5e-19. */
  private static final double[] WEIGHTS = new double[27];

  /** Beyond this |z|, erfcx z is 1/(z√π) in doubles. */
  private static final double FAR = 1e9;

  /** Terms of erf's Maclaurin series for |z| ≤ 1: the next is below 1e-19. */
  private static final int SERIES_TERMS = 20;

  static {
    for (int k = 0; k < WEIGHTS.length; k++) {
      double t = k * STEP / 2;
      WEIGHTS[k] = (k == 0 ? 1 : 2) * Math.exp(-t * t);
    }
  }

  private ErrorFunctions() {}

  /** Returns erf z. */
  public static Complex erf(Complex z) {
    if (z.abs() > 1) {
      Complex erf = erfc(z).subtractFrom(1);
      // On the imaginary axis, rounding would leave a real part.
      return z.getReal() == 0 ? Complex.ofCartesian(0, erf.getImaginary()) : erf;
    }
    // 1 − erfc z cancels here. erf z = (2/√π) Σ z (−z²)ⁿ / (n! (2n + 1)).
    Complex square = square(z);
    double re = 0;
    double im = 0;
    for (int n = SERIES_TERMS - 1; n >= 0; n--) {
      double next = 1.0 / (2 * n + 1) - (re * square.real() - im * square.imag()) / (n + 1);
      im = -(re * square.imag() + im * square.real()) / (n + 1);
      re = next;
    }
    return z.multiply(Complex.ofCartesian(re, im)).multiply(2 / Math.sqrt(Math.PI));
  }

  /** Returns 1 − erf z. */
  public static Complex erfc(Complex z) {
    if (z.getReal() < 0) {
      return erfc(z.negate()).subtractFrom(2);
    }
    return trapezoids(z).multiply(square(z).negate().exp()).add(residues(z));
  }

  /** Returns exp(z²) erfc z, which is Faddeeva's w(iz). */
  public static Complex erfcx(Complex z) {
    if (z.getReal() < 0) {
      return square(z).exp().multiply(2).subtract(erfcx(z.negate()));
    }
    Complex rule = trapezoids(z);
    return isPastPoles(z) ? rule : rule.add(residues(z).multiply(square(z).exp()));
  }

  /** Returns Dawson's integral, exp(−x²) times the integral of exp(t²) from 0 to x. */
  public static double dawson(double x) {
    return Math.abs(x) > FAR ? 0.5 / x : dawson(Complex.ofCartesian(x, 0)).getReal();
  }

  /** Returns Dawson's integral, which is (w(z) − exp(−z²)) √π/2i (DLMF 7.5.1). */
  public static Complex dawson(Complex z) {
    if (z.getImaginary() < 0) {
      return dawson(z.negate()).negate();
    }
    Complex gaussian = square(z).negate().exp();
    Complex difference =
        z.abs() > 1
            ? erfcx(z.divideImaginary(1)).subtract(gaussian)
            : erf(z.multiplyImaginary(1)).multiply(gaussian);
    return difference.divideImaginary(2 / Math.sqrt(Math.PI));
  }

  /**
   * erfcx z = (z/π) ∫ exp(−t²) / (z² + t²) dt over the real line, for Re z > 0. This is its
   * trapezoidal rule, to which the residues at t = ±iz must be added (Matta and Reichel, 1971).
   */
  private static Complex trapezoids(Complex z) {
    if (z.abs() > FAR) {
      return Complex.ONE.divide(z).divide(Math.sqrt(Math.PI));
    }
    Complex square = square(z);
    double re = 0;
    double im = 0;
    for (int k = takesMidpoints(z) ? 1 : 0; k < WEIGHTS.length; k += 2) {
      double t = k * STEP / 2;
      double shifted = square.real() + t * t;
      double scale = WEIGHTS[k] / (shifted * shifted + square.imag() * square.imag());
      re += scale * shifted;
      im -= scale * square.imag();
    }
    return z.multiply(Complex.ofCartesian(re, im)).multiply(STEP / Math.PI);
  }

  /** What the poles add to erfc z. */
  private static Complex residues(Complex z) {
    if (isPastPoles(z)) {
      return Complex.ZERO;
    }
    Complex wave = z.multiply(2 * Math.PI / STEP).exp();
    return Complex.ONE.divide(takesMidpoints(z) ? wave.add(1) : wave.subtractFrom(1)).multiply(2);
  }

  /** Whether the poles are too far from the real line to cost the rule anything. */
  private static boolean isPastPoles(Complex z) {
    return z.getReal() >= Math.PI / STEP;
  }

  /** The nodes are the multiples of the step or their midpoints, whichever avoid the poles. */
  private static boolean takesMidpoints(Complex z) {
    double steps = z.getImaginary() / STEP;
    return Math.abs(steps - Math.rint(steps)) < 0.25;
  }

  private static Complex square(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    return Complex.ofCartesian((x - y) * (x + y), 2 * x * y);
  }
}
