package org.defourier.app.formula.tree;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.defourier.maths.Airy;
import org.defourier.maths.Bessel;
import org.defourier.maths.Elementary;
import org.defourier.maths.ErrorFunctions;
import org.defourier.maths.ExponentialIntegrals;

/** The operations of the language, and what they mean on the real line. */
public enum Op {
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
  IM(1),
  ACOSH(1),
  ATANH(1),
  ATAN2(2),
  SINC(1),
  FLOOR(1),
  MOD(2),
  ARG(1),
  CONJ(1),
  LOGGAMMA(1),
  ERFCX(1),
  DAWSON(1),
  AIRYAI(1),
  AIRYBI(1),
  SI(1),
  CI(1),
  EI(1),
  EXPINT(1),
  EXPINTE(1),
  BESSELJ(2),
  BESSELY(2),
  BESSELI(2),
  BESSELK(2),
  BESSELIE(2),
  BESSELKE(2),
  SPHERICALJ(2),
  IF(3),
  LESS(2),
  LESS_EQUAL(2),
  CALL(1);

  public final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  /** Returns whether this is a Bessel function, whose first operand is a real order. */
  public boolean isBessel() {
    return compareTo(BESSELJ) >= 0 && compareTo(SPHERICALJ) <= 0;
  }

  /** Returns the real value, which is NaN if an operand is. A function of one ignores v. */
  public double apply(double u, double v) {
    return switch (this) {
      case CONSTANT, VARIABLE, RE, CONJ -> u;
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
      case ASINH -> Elementary.asinh(u);
      case ERF -> Erf.value(u);
      case ERFC -> Erfc.value(u);
      case GAMMA -> isPoleOfGamma(u) ? Double.POSITIVE_INFINITY : Gamma.value(u);
      case STEP -> Double.isNaN(u) ? u : u > 0 ? 1 : 0;
      case IM -> Double.isNaN(u) ? u : 0;
      case ACOSH -> Elementary.acosh(u);
      case ATANH -> Elementary.atanh(u);
      // Adding zero keeps the sign of a zero from choosing the branch.
      case ATAN2 -> Math.atan2(u + 0.0, v + 0.0);
      case SINC -> Elementary.sinc(u);
      case FLOOR -> Math.floor(u);
      case MOD -> Elementary.mod(u, v);
      case ARG -> Math.atan2(0, u + 0.0);
      case LOGGAMMA -> logGamma(u);
      case ERFCX -> Erfcx.value(u);
      case DAWSON -> ErrorFunctions.dawson(u);
      case AIRYAI -> Airy.ai(u);
      case AIRYBI -> Airy.bi(u);
      case SI -> ExponentialIntegrals.si(u);
      case CI -> ExponentialIntegrals.ci(u);
      case EI -> ExponentialIntegrals.ei(u);
      case EXPINT -> ExponentialIntegrals.e1(u);
      case EXPINTE -> ExponentialIntegrals.scaledE1(u);
      case BESSELJ -> Bessel.j(u, v);
      case BESSELY -> Bessel.y(u, v);
      case BESSELI -> Bessel.i(u, v);
      case BESSELK -> Bessel.k(u, v);
      case BESSELIE -> Bessel.scaledI(u, v);
      case BESSELKE -> Bessel.scaledK(u, v);
      case SPHERICALJ -> Bessel.sphericalJ(u, v);
      case LESS -> u < v ? 1 : u >= v ? 0 : Double.NaN;
      case LESS_EQUAL -> u <= v ? 1 : u > v ? 0 : Double.NaN;
      case IF, CALL -> throw new IllegalStateException("only a node can apply " + this);
    };
  }

  /** Left of 0 the principal branch is not real, where {@link LogGamma} would give ln |Γ|. */
  private static double logGamma(double u) {
    if (isPoleOfGamma(u) || u == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    return u > 0 ? LogGamma.value(u) : Double.NaN;
  }

  private static boolean isPoleOfGamma(double u) {
    return u <= 0 && u % 1 == 0;
  }

  /** As {@link Math#pow}, which however gives a value to NaN^0 and to roots of −∞. */
  private static double power(double base, double exponent) {
    boolean undefined = Double.isNaN(base) || (base < 0 && exponent != Math.rint(exponent));
    return undefined ? Double.NaN : Math.pow(base, exponent);
  }
}
