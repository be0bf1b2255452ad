package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/** The precise form of each operation of the formula language, under the same name. */
public enum Operation {
  ADD,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG10,
  SQRT,
  CBRT,
  ABS,
  SIGN,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ASINH,
  ERF,
  ERFC,
  GAMMA,
  STEP,
  RE,
  IM,
  ACOSH,
  ATANH,
  ATAN2,
  SINC,
  FLOOR,
  MOD,
  ARG,
  CONJ,
  LOGGAMMA,
  ERFCX,
  DAWSON,
  AIRYAI,
  AIRYBI,
  SI,
  CI,
  EI,
  EXPINT,
  EXPINTE,
  BESSELJ,
  BESSELY,
  BESSELI,
  BESSELK,
  BESSELIE,
  BESSELKE,
  SPHERICALJ,
  LESS,
  LESS_EQUAL,
  /** Not in the language: (J + iY) exp(−iv) of order u, the envelope of a Bessel function. */
  AMPLITUDE;

  /**
   * Returns the value. A function of one ignores v.
   *
   * @param complex whether the value may be complex. If not, one that would be is unknown
   */
  public Ball apply(Ball u, Ball v, boolean complex) {
    if (u.radius() == Double.POSITIVE_INFINITY || v.radius() == Double.POSITIVE_INFINITY) {
      return u.unknown();
    } else if (complex) {
      return apply(u, v);
    }
    Ball value = this == CBRT && u.re().signum() < 0 ? apply(u.negate(), v).negate() : apply(u, v);
    return value.im().log2() <= value.radius() ? value.realPart() : value.unknown();
  }

  private Ball apply(Ball u, Ball v) {
    return switch (this) {
      case ADD -> u.add(v);
      case MULTIPLY -> u.multiply(v);
      case DIVIDE -> u.divide(v);
      case POWER -> Exponentiation.power(u, v);
      case MIN -> Decisions.max(u.negate(), v.negate()).negate();
      case MAX -> Decisions.max(u, v);
      case EXP -> u.exp();
      case EXPM1 -> u.exp().add(-1);
      case LOG -> u.log();
      case LOG1P -> u.add(1).log();
      case LOG10 -> u.log().divide(u.constant(10).log());
      case SQRT -> u.sqrt();
      case CBRT -> Exponentiation.power(u, u.constant(1).divide(3));
      case ABS -> u.abs();
      case SIGN -> Decisions.sign(u);
      case SIN -> u.sin();
      case COS -> u.cos();
      case TAN -> Trigonometry.tan(u);
      case ASIN -> Trigonometry.asin(u);
      case ACOS -> u.pi().scalb(-1).subtract(Trigonometry.asin(u));
      case ATAN -> Trigonometry.atan(u);
      case SINH -> Trigonometry.sinh(u);
      case COSH -> Trigonometry.cosh(u);
      case TANH -> Trigonometry.tanh(u);
      case ASINH -> Trigonometry.asinh(u);
      case ERF -> ErrorIntegrals.erf(u);
      case ERFC -> ErrorIntegrals.erfc(u);
      case GAMMA -> Stirling.gamma(u);
      case STEP -> Decisions.less(u.constant(0), u, false);
      case RE -> u.realPart();
      case IM -> u.imaginaryPart();
      case ACOSH -> Trigonometry.acosh(u);
      case ATANH -> Trigonometry.atanh(u);
      case ATAN2 -> Trigonometry.atan2(u, v);
      case SINC -> Trigonometry.sinc(u);
      case FLOOR -> Decisions.floor(u);
      case MOD -> u.subtract(v.multiply(Decisions.floor(u.divide(v))));
      case ARG -> u.isZero() ? u : u.log().imaginaryPart();
      case CONJ -> u.conjugate();
      case LOGGAMMA -> Stirling.logGamma(u);
      case ERFCX -> ErrorIntegrals.erfcx(u);
      case DAWSON -> ErrorIntegrals.dawson(u);
      case AIRYAI -> AiryFunctions.ai(u);
      case AIRYBI -> AiryFunctions.bi(u);
      case SI -> IntegralFunctions.si(u);
      case CI -> IntegralFunctions.ci(u);
      case EI -> IntegralFunctions.ei(u);
      case EXPINT -> IntegralFunctions.e1(u);
      case EXPINTE -> IntegralFunctions.scaledE1(u);
      case BESSELJ -> CylinderFunctions.j(u, v);
      case BESSELY -> CylinderFunctions.y(u, v);
      case BESSELI -> CylinderFunctions.i(u, v);
      case BESSELK -> CylinderFunctions.k(u, v);
      case BESSELIE -> CylinderFunctions.scaledI(u, v);
      case BESSELKE -> CylinderFunctions.scaledK(u, v);
      case SPHERICALJ -> CylinderFunctions.sphericalJ(u, v);
      case LESS -> Decisions.less(u, v, false);
      case LESS_EQUAL -> Decisions.less(u, v, true);
      case AMPLITUDE -> CylinderFunctions.amplitude(u, v);
    };
  }

  /** Returns about how many products the operation costs, by which work is counted. */
  public int cost() {
    return switch (this) {
      case ADD, MULTIPLY, MIN, MAX, ABS, SIGN, STEP, RE, IM, CONJ, FLOOR, LESS, LESS_EQUAL -> 1;
      case DIVIDE, SQRT, MOD -> 4;
      case POWER, EXP, EXPM1, LOG, LOG1P, SIN, COS, TAN, SINH, COSH, TANH, SINC -> 15;
      case LOG10, CBRT, ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH, ATAN2, ARG -> 40;
      default -> 400;
    };
  }
}
