package org.defourier.app.formula;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;

/** The operations of the language, and what they mean on the real line. */
enum Op {
  CONSTANT(0),
  VARIABLE(0),
  ADD(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  MIN(2),
  MAX(2),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  LOG10(1),
  SQRT(1),
  CBRT(1),
  ABS(1),
  SIGN(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ERF(1),
  ERFC(1),
  GAMMA(1),
  STEP(1),
  RE(1),
  IM(1);

  /** Above this, 1 + x² is x² in doubles. */
  private static final double HUGE = 0x1p28;

  final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  /** Returns the real value, which is NaN if an operand is. A function of one ignores v. */
  double apply(double u, double v) {
    return switch (this) {
      case CONSTANT, VARIABLE, RE -> u;
      case ADD -> u + v;
      case MULTIPLY -> u * v;
      case DIVIDE -> u / v;
      case POWER -> power(u, v);
      case MIN -> Math.min(u, v);
      case MAX -> Math.max(u, v);
      case EXP -> Math.exp(u);
      case EXPM1 -> Math.expm1(u);
      case LOG -> Math.log(u);
      case LOG1P -> Math.log1p(u);
      case LOG10 -> Math.log10(u);
      case SQRT -> Math.sqrt(u);
      case CBRT -> Math.cbrt(u);
      case ABS -> Math.abs(u);
      case SIGN -> Math.signum(u);
      case SIN -> Math.sin(u);
      case COS -> Math.cos(u);
      case TAN -> Math.tan(u);
      case ASIN -> Math.asin(u);
      case ACOS -> Math.acos(u);
      case ATAN -> Math.atan(u);
      case SINH -> Math.sinh(u);
      case COSH -> Math.cosh(u);
      case TANH -> Math.tanh(u);
      case ASINH -> Math.copySign(asinh(Math.abs(u)), u);
      case ERF -> Erf.value(u);
      case ERFC -> Erfc.value(u);
      case GAMMA -> Gamma.value(u);
      case STEP -> Double.isNaN(u) ? u : u > 0 ? 1 : 0;
      case IM -> Double.isNaN(u) ? u : 0;
    };
  }

  /** As {@link Math#pow}, which however gives a value to NaN^0 and to roots of −∞. */
  private static double power(double base, double exponent) {
    boolean undefined = Double.isNaN(base) || (base < 0 && exponent != Math.rint(exponent));
    return undefined ? Double.NaN : Math.pow(base, exponent);
  }

  /** ln(u + √(1 + u²)) for u ≥ 0, without its cancellation near 0 or its overflow. */
  private static double asinh(double u) {
    return u > HUGE
        ? Math.log(u) + Math.log(2)
        : Math.log1p(u + u * u / (1 + Math.sqrt(1 + u * u)));
  }
}
