package org.defourier.app.formula;

import org.apache.commons.numbers.complex.Complex;

/**
 * What the operations mean in the complex plane.
 *
 * <p>The sign of a zero never chooses a branch, for it is an accident of how the formula was typed.
 * On a cut, a function is continuous with the side from which one arrives going counter-clockwise
 * round the branch point, so that sqrt(−1) is i. Infinities are treated as in C99's Annex G.
 */
final class ComplexMath {
  private static final Complex NAN = Complex.ofCartesian(Double.NaN, Double.NaN);

  /** Whole powers up to this are multiplied out, so that i^2 is exactly real. */
  private static final int MAX_MULTIPLIED_POWER = 64;

  private ComplexMath() {}

  /** Returns the value of an operation. A function of one is given its argument twice. */
  static Complex apply(Op op, Complex u, Complex v) {
    double re = u.getReal();
    double im = u.getImaginary();
    if (im == 0 && v.getImaginary() == 0 && !(op == Op.CBRT && re < 0)) {
      double value = op.apply(re, v.getReal());
      if (!Double.isNaN(value)) {
        return real(value);
      }
    }
    if (u.isNaN() || v.isNaN()) {
      return NAN;
    }
    Complex z = Complex.ofCartesian(re, im + 0.0);
    return switch (op) {
      case CONSTANT, VARIABLE -> z;
      case ADD -> z.add(v);
      case MULTIPLY -> multiply(z, v);
      case DIVIDE -> z.divide(v);
      case POWER -> power(z, v);
      case MIN, MAX, STEP -> NAN;
      case EXP -> z.exp();
      case EXPM1 -> expm1(z);
      case LOG -> z.log();
      case LOG1P -> log1p(z);
      // Complex.log10 leaves the imaginary part unscaled.
      case LOG10 -> z.log().divide(Math.log(10));
      case SQRT -> z.sqrt();
      case CBRT -> Complex.ofCis(z.arg() / 3).multiply(Math.cbrt(z.abs()));
      case ABS -> real(z.abs());
      case SIGN -> z.divide(z.abs());
      case SIN -> z.sin();
      case COS -> z.cos();
      case TAN -> z.tan();
      case ASIN -> offRealCut(z).asin();
      case ACOS -> offRealCut(z).acos();
      case ATAN -> offImaginaryCut(z).atan();
      case SINH -> z.sinh();
      case COSH -> z.cosh();
      case TANH -> z.tanh();
      case ASINH -> offImaginaryCut(z).asinh();
      case ERF -> SpecialFunctions.erf(z);
      case ERFC -> SpecialFunctions.erfc(z);
      case GAMMA -> im == 0 ? NAN : SpecialFunctions.gamma(z);
      case RE -> real(re);
      case IM -> real(im);
    };
  }

  static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  /** Keeps a zero part zero when the other factor has overflowed, as in i·exp(x). */
  private static Complex multiply(Complex u, Complex v) {
    if (isZero(u) || isZero(v) || !(isOnAxis(u) || isOnAxis(v))) {
      return u.multiply(v);
    }
    return Complex.ofCartesian(
        times(u.getReal(), v.getReal()) - times(u.getImaginary(), v.getImaginary()),
        times(u.getReal(), v.getImaginary()) + times(u.getImaginary(), v.getReal()));
  }

  private static boolean isZero(Complex z) {
    return z.getReal() == 0 && z.getImaginary() == 0;
  }

  private static boolean isOnAxis(Complex z) {
    return z.getReal() == 0 || z.getImaginary() == 0;
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private static Complex power(Complex base, Complex exponent) {
    double p = exponent.getReal();
    if (isZero(base)) {
      return p > 0 ? Complex.ZERO : NAN;
    }
    if (exponent.getImaginary() != 0 || 2 * p % 1 != 0 || Math.abs(p) > MAX_MULTIPLIED_POWER) {
      return multiply(base.log(), exponent).exp();
    }
    Complex power = p % 1 == 0 ? Complex.ONE : base.sqrt();
    for (int n = (int) Math.abs(p); n > 0; n--) {
      power = multiply(power, base);
    }
    return p < 0 ? Complex.ONE.divide(power) : power;
  }

  /** e^x cos y − 1 = expm1(x) cos y − 2 sin²(y/2), which does not cancel near 0. */
  static Complex expm1(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    if (Math.abs(x) > 1) {
      return z.exp().subtract(1);
    }
    double sine = Math.sin(y / 2);
    return Complex.ofCartesian(
        Math.expm1(x) * Math.cos(y) - 2 * sine * sine, Math.exp(x) * Math.sin(y));
  }

  /** |1 + z|² − 1 = x(2 + x) + y², which does not cancel near 0. */
  private static Complex log1p(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    return z.abs() > 0.5
        ? z.add(1).log()
        : Complex.ofCartesian(Math.log1p(x * (2 + x) + y * y) / 2, Math.atan2(y, 1 + x));
  }

  /** Puts a real z below the cut (1, ∞) and above the cut (−∞, −1). */
  private static Complex offRealCut(Complex z) {
    return z.getImaginary() == 0 && z.getReal() > 0 ? Complex.ofCartesian(z.getReal(), -0.0) : z;
  }

  /** Puts an imaginary z right of the cut above i, and left of the cut below −i. */
  private static Complex offImaginaryCut(Complex z) {
    return z.getReal() == 0
        ? Complex.ofCartesian(Math.copySign(0, z.getImaginary()), z.getImaginary())
        : z;
  }
}
