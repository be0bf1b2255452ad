package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.EXPONENTIAL;
import static org.defourier.app.formula.analysis.Tuning.GENTLE_POWER;

import org.defourier.app.formula.tree.Op;

/**
 * What follows about a term from its operations alone, with no samples. It lets most smooth
 * formulas through at next to no cost.
 *
 * @param real whether its value is real wherever it is defined
 * @param sign 1 if it is never negative, −1 if it is never positive, and 0 if that is not known
 * @param degree p if it is a constant times x^p or |x|^p, and NaN otherwise
 * @param steepness a rough degree: how many times faster than x its logarithm may change
 * @param endless whether it may oscillate, or step, for ever
 * @param tabulated whether it calls a function of the user's
 */
record Shape(
    boolean real,
    int sign,
    double degree,
    double steepness,
    boolean endless,
    boolean tabulated,
    Trend trend) {

  static final Shape VARIABLE = new Shape(true, 0, 1, 1, false, false, Trend.VARIABLE);

  static Shape of(Rounded constant) {
    boolean real = constant.im() == 0;
    int sign = !real ? 0 : constant.re() < 0 ? -1 : 1;
    return new Shape(real, sign, 0, 0, false, false, Trend.FLAT);
  }

  static Shape of(Op op, boolean complex, Subterm test, Subterm left, Subterm right) {
    Shape u = left.shape;
    Shape v = right.shape;
    boolean real = !complex || staysReal(op, left, right);
    return new Shape(
        real,
        real ? sign(op, left, right) : 0,
        degree(op, u, right),
        steepness(op, u, right),
        test.shape.endless || u.endless || v.endless || Phases.oscillates(op, real, right),
        test.shape.tabulated || u.tabulated || v.tabulated || op == Op.CALL,
        Trend.of(op, test, left, right));
  }

  /** Returns whether the term is a constant times a low power of x. */
  boolean isGentlePower() {
    return Math.abs(degree) <= GENTLE_POWER;
  }

  private static boolean staysReal(Op op, Subterm left, Subterm right) {
    Shape u = left.shape;
    return switch (op) {
      case ABS, RE, IM, ARG, STEP, MIN, MAX, LESS, LESS_EQUAL, CALL -> true;
      case SQRT, CBRT, LOG, LOG10, LOG1P, LOGGAMMA, CI, EXPINT, EXPINTE -> u.sign > 0;
      case BESSELY, BESSELK, BESSELKE -> right.shape.sign > 0;
      case BESSELJ, BESSELI, BESSELIE, SPHERICALJ ->
          right.shape.sign > 0 || (right.shape.real && left.isWhole());
      case POWER -> right.shape.real && (u.sign > 0 || (u.real && right.isWhole()));
      case ASIN, ACOS, ACOSH, ATANH -> false;
      default -> u.real && right.shape.real;
    };
  }

  private static int sign(Op op, Subterm left, Subterm right) {
    int u = left.shape.sign;
    int v = right.shape.sign;
    return switch (op) {
      case ADD, IF -> u == v ? u : 0;
      case MULTIPLY, DIVIDE -> left.equals(right) ? 1 : u * v;
      case POWER -> Math.abs(right.number() % 2) == 1 ? u : u > 0 || right.isConstant() ? 1 : 0;
      case EXP, COSH, SQRT, ABS, ERFC, ERFCX, STEP, LESS, LESS_EQUAL -> 1;
      case BESSELK, BESSELKE, EXPINT, EXPINTE -> 1;
      case CBRT, EXPM1, LOG1P, SINH, TANH, ASINH, ATAN, ERF, DAWSON, SI, SIGN, RE, CONJ -> u;
      default -> 0;
    };
  }

  private static double degree(Op op, Shape u, Subterm right) {
    return switch (op) {
      case MULTIPLY -> u.degree + right.shape.degree;
      case DIVIDE -> u.degree - right.shape.degree;
      case POWER -> u.degree * right.number();
      case SQRT -> u.degree / 2;
      case CBRT -> u.degree / 3;
      case ABS, RE, IM, CONJ -> u.degree;
      default -> Double.NaN;
    };
  }

  private static double steepness(Op op, Shape u, Subterm right) {
    return switch (op) {
      case MULTIPLY, DIVIDE -> u.steepness + right.shape.steepness;
      case POWER ->
          Double.isNaN(right.number()) ? EXPONENTIAL : u.steepness * Math.abs(right.number());
      case ADD, MIN, MAX, IF -> Math.max(1, Math.max(u.steepness, right.shape.steepness));
      case ABS, SQRT, CBRT, RE, IM, CONJ -> u.steepness;
      case EXP, EXPM1, SINH, COSH, ERFC, ERFCX, GAMMA -> EXPONENTIAL;
      case BESSELI, BESSELK, BESSELIE, BESSELKE -> EXPONENTIAL;
      case AIRYAI, AIRYBI, EI, EXPINT -> EXPONENTIAL;
      default -> 1;
    };
  }
}
