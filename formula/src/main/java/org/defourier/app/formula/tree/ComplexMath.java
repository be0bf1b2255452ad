package org.defourier.app.formula.tree;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.maths.Airy;
import org.defourier.maths.ComplexBessel;
import org.defourier.maths.Elementary;
import org.defourier.maths.ErrorFunctions;
import org.defourier.maths.ExponentialIntegrals;
import org.defourier.maths.GammaFunctions;

/**
 * What the operations mean in the complex plane.
 *
 * <p>The sign of a zero never chooses a branch, for it is an accident of how the formula was typed.
 * On a cut, a function is continuous with the side from which one arrives going counter-clockwise
 * round the branch point, so that sqrt(−1) is i. Infinities are treated as in C99's Annex G.
 */
public final class ComplexMath {
  private static final Complex NAN = Complex.ofCartesian(Double.NaN, Double.NaN);

  /** Whole powers up to this are multiplied out, so that i^2 is exactly real. */
  private static final int MAX_MULTIPLIED_POWER = 64;

  private ComplexMath() {}

  /** Returns the value of a node's operation, given those of its test, left and right. */
  public static Complex apply(Node node, Complex test, Complex u, Complex v) {
    // Both the condition of IF and the argument of CALL must be real.
    double real = test.getImaginary() == 0 ? test.getReal() : Double.NaN;
    return switch (node.op()) {
      case IF -> Double.isNaN(real) ? NAN : real != 0 ? u : v;
      case CALL -> real(node.apply(real, real, real));
      default -> apply(node.op(), u, v);
    };
  }

  /** Returns the value of an operation. A function of one is given its argument twice. */
  public static Complex apply(Op op, Complex u, Complex v) {
    double re = u.getReal();
    double im = u.getImaginary();
    if (im == 0 && v.getImaginary() == 0 && !(op == Op.CBRT && re < 0)) {
      double value = op.apply(re, v.getReal());
      if (!Double.isNaN(value)) {
        return real(value);
      }
    }
    if (u.isNaN() || v.isNaN() || (op.isBessel() && im != 0)) {
      return NAN;
    }
    Complex z = Complex.ofCartesian(re, im + 0.0);
    return switch (op) {
      case CONSTANT, VARIABLE -> z;
      case ADD -> z.add(v);
      case MULTIPLY -> multiply(z, v);
      case DIVIDE -> z.divide(v);
      case POWER -> power(z, v);
      case MIN, MAX, STEP, LESS, LESS_EQUAL, IF, CALL -> NAN;
      case EXP -> z.exp();
      case EXPM1 -> Elementary.expm1(z);
      case LOG -> z.log();
      case LOG1P -> Elementary.log1p(z);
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
      case ERF -> ErrorFunctions.erf(z);
      case ERFC -> ErrorFunctions.erfc(z);
      case GAMMA -> im == 0 ? NAN : GammaFunctions.gamma(z);
      case RE -> real(re);
      case IM -> real(im);
      case ACOSH -> z.acosh();
      case ATANH -> offRealCut(z).atanh();
      case ATAN2 -> atan2(z, v);
      case SINC -> z.sin().divide(z);
      case FLOOR -> floor(z);
      case MOD -> z.subtract(multiply(v, floor(z.divide(v))));
      case ARG -> real(z.arg());
      case CONJ -> z.conj();
      case LOGGAMMA -> GammaFunctions.logGamma(z);
      case ERFCX -> ErrorFunctions.erfcx(z);
      case DAWSON -> ErrorFunctions.dawson(z);
      case AIRYAI -> Airy.ai(z);
      case AIRYBI -> Airy.bi(z);
      case SI -> ExponentialIntegrals.si(z);
      case CI -> ExponentialIntegrals.ci(z);
      case EI -> ExponentialIntegrals.ei(z);
      case EXPINT -> ExponentialIntegrals.e1(z);
      case EXPINTE -> ExponentialIntegrals.scaledE1(z);
      case BESSELJ -> ComplexBessel.j(re, v);
      case BESSELY -> ComplexBessel.y(re, v);
      case BESSELI -> ComplexBessel.i(re, v);
      case BESSELK -> ComplexBessel.k(re, v);
      case BESSELIE -> ComplexBessel.scaledI(re, v);
      case BESSELKE -> ComplexBessel.scaledK(re, v);
      case SPHERICALJ -> ComplexBessel.sphericalJ(re, v);
    };
  }

  public static Complex real(double value) {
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

  private static Complex floor(Complex z) {
    return Complex.ofCartesian(Math.floor(z.getReal()), Math.floor(z.getImaginary()));
  }

  /** The angle whose sine and cosine are y and x over the principal root of x² + y². */
  private static Complex atan2(Complex y, Complex x) {
    Complex angle = offImaginaryCut(y.divide(x)).atan();
    Complex radius = multiply(x, x).add(multiply(y, y)).add(Complex.ZERO).sqrt();
    if (isZero(x)) {
      return real(Math.copySign(Math.PI / 2, y.divide(radius).getReal()));
    }
    // The arctangent is that angle if its cosine has the right sign, and else half a turn off.
    boolean right = multiply(angle.cos(), radius).divide(x).getReal() > 0;
    return right ? angle : angle.add(angle.getReal() > 0 ? -Math.PI : Math.PI);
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
