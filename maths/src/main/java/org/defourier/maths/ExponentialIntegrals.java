package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * The exponential, sine and cosine integrals (DLMF chapter 6), cut along the negative axis.
 *
 * <p>On the cut, E₁ and Ci are the limits from above, and Ei is real: the mean of its two limits.
 * Each is a power series where that does not cancel, and elsewhere comes from e^z E₁(z).
 */
public final class ExponentialIntegrals {
  private static final double EULER = 0.5772156649015329;

  /**
   * The series of E₁ loses the factor e^d, where d = |z| + Re z, and its continued fraction takes
   * about 200/d steps. They meet at this d.
   */
  private static final double SERIES_END = 1;

  /** From this |z| on, the least term of the asymptotic series is below 1e-18. */
  private static final double ASYMPTOTIC_FROM = 45;

  /** The series of Si and Ci lose less than a digit up to this |z|. */
  private static final double CIRCULAR_SERIES_END = 3;

  private static final double NEGLIGIBLE_SQUARED = 0x1p-110;

  private ExponentialIntegrals() {}

  /** Returns E₁(x), which is NaN below 0. */
  public static double e1(double x) {
    return x >= 0 ? -ei(-x) : Double.NaN;
  }

  /** Returns E₁(z), the integral of e^{−t}/t from z to ∞. */
  public static Complex e1(Complex z) {
    if (suitsSeries(z)) {
      return entire(z.negate()).add(z.addImaginary(0).log()).add(EULER).negate();
    }
    // Half at a time, as e^{−z} overflows a little before the result does.
    double half = Math.exp(-z.getReal() / 2);
    Complex value = far(z).multiply(Complex.ofCis(-z.imag())).multiply(half).multiply(half);
    return z.getImaginary() == 0 && z.getReal() < 0 ? value.subtractImaginary(Math.PI) : value;
  }

  /** Returns e^x E₁(x), which is NaN below 0. */
  public static double scaledE1(double x) {
    if (!(x > 0) || x == Double.POSITIVE_INFINITY) {
      return e1(x);
    }
    return scaledE1(Complex.ofCartesian(x, 0)).getReal();
  }

  /** Returns e^z E₁(z). */
  public static Complex scaledE1(Complex z) {
    return suitsSeries(z) ? e1(z).multiply(z.exp()) : far(z);
  }

  /** Returns Ei(x). */
  public static double ei(double x) {
    if (Double.isInfinite(x)) {
      return Math.max(0, x);
    }
    return x == 0 ? Double.NEGATIVE_INFINITY : -e1(Complex.ofCartesian(-x, 0)).getReal();
  }

  /** Returns Ei(z), the principal value of the integral of e^t/t from −∞ to z. */
  public static Complex ei(Complex z) {
    if (z.getImaginary() == 0) {
      return Complex.ofCartesian(ei(z.getReal()), 0);
    }
    return suitsSeries(z.negate())
        ? entire(z).add(z.log()).add(EULER)
        : e1(z.negate()).negate().addImaginary(Math.copySign(Math.PI, z.getImaginary()));
  }

  /** Returns Si(x). */
  public static double si(double x) {
    double size = Math.abs(x);
    if (size <= CIRCULAR_SERIES_END) {
      return circular(Complex.ofCartesian(x, 0), 1).getReal();
    }
    double rest = Double.isInfinite(x) ? 0 : e1(Complex.ofCartesian(0, size)).getImaginary();
    return Math.copySign(Math.PI / 2 + rest, x);
  }

  /** Returns Si(z), the integral of sin(t)/t from 0 to z. */
  public static Complex si(Complex z) {
    if (suitsCircularSeries(z)) {
      return circular(z, 1);
    } else if (z.getReal() < 0) {
      return si(z.negate()).negate();
    } else if (z.getImaginary() < 0) {
      return si(z.conj()).conj();
    }
    // DLMF 6.5.5, where iz lies above the cut.
    Complex iz = z.multiplyImaginary(1);
    return e1(iz).subtract(e1(iz.negate())).divideImaginary(2).add(Math.PI / 2);
  }

  /** Returns Ci(x), which is NaN below 0. */
  public static double ci(double x) {
    if (x <= CIRCULAR_SERIES_END) {
      return x < 0
          ? Double.NaN
          : EULER + Math.log(x) + circular(Complex.ofCartesian(x, 0), 2).real();
    }
    return Double.isInfinite(x) ? 0 : -e1(Complex.ofCartesian(0, x)).getReal();
  }

  /** Returns Ci(z), minus the integral of cos(t)/t from z to ∞. */
  public static Complex ci(Complex z) {
    if (z.getImaginary() < 0) {
      return ci(z.conj()).conj();
    } else if (suitsCircularSeries(z)) {
      return circular(z, 2).add(z.addImaginary(0).log()).add(EULER);
    } else if (z.getReal() < 0) {
      return ci(z.negate()).addImaginary(Math.PI);
    }
    // DLMF 6.5.6, where iz lies above the cut.
    Complex iz = z.multiplyImaginary(1);
    return e1(iz).add(e1(iz.negate())).divide(-2);
  }

  private static boolean suitsSeries(Complex z) {
    double size = z.abs();
    return size < ASYMPTOTIC_FROM && size + z.getReal() <= SERIES_END;
  }

  private static boolean suitsCircularSeries(Complex z) {
    double size = z.abs();
    return size < ASYMPTOTIC_FROM && size - Math.abs(z.getImaginary()) <= CIRCULAR_SERIES_END;
  }

  /** Returns Σ z^n/(n n!) over n ≥ 1. */
  private static Complex entire(Complex z) {
    Complex power = z;
    Complex sum = z;
    for (int n = 2; power.norm() > NEGLIGIBLE_SQUARED * sum.norm(); n++) {
      power = power.multiply(z).divide(n);
      sum = sum.add(power.divide(n));
    }
    return sum;
  }

  /** Returns Σ (−1)^⌊n/2⌋ z^n/(n n!) over every other n from the first, which is 1 or 2. */
  private static Complex circular(Complex z, int first) {
    Complex ratio = z.multiply(z).negate();
    Complex power = first == 1 ? z : ratio.divide(2);
    Complex sum = power.divide(first);
    for (int n = first + 2; power.norm() > NEGLIGIBLE_SQUARED * sum.norm(); n += 2) {
      power = power.multiply(ratio).divide(n * (n - 1.0));
      sum = sum.add(power.divide(n));
    }
    return sum;
  }

  /** Returns e^z E₁(z) where the power series does not suit. */
  private static Complex far(Complex z) {
    double size = z.abs();
    return size >= ASYMPTOTIC_FROM ? asymptotic(z) : fraction(z, size + z.getReal());
  }

  /** Sums Σ n!/(−z)^n / z (DLMF 6.12.1). */
  private static Complex asymptotic(Complex z) {
    Complex inverse = Complex.ONE.divide(z);
    Complex term = Complex.ONE;
    Complex sum = Complex.ZERO;
    for (int n = 1; term.norm() > NEGLIGIBLE_SQUARED; n++) {
      term = term.multiply(inverse).multiply(-n);
      sum = sum.add(term);
    }
    return sum.add(1).multiply(inverse);
  }

  /** Evaluates 1/(z + 1 − 1²/(z + 3 − 2²/(z + 5 − …))) from its tail: DLMF 6.9.1, contracted. */
  private static Complex fraction(Complex z, double distance) {
    double re = 0;
    double im = 0;
    for (int n = 8 + (int) (220 / distance); n >= 0; n--) {
      double x = z.getReal() + (2 * n + 1) - re;
      double y = z.getImaginary() - im;
      double scale = Math.max(1, n * n) / (x * x + y * y);
      re = scale * x;
      im = -scale * y;
    }
    return Complex.ofCartesian(re, im);
  }
}
