package org.defourier.app.formula.tree;

import org.apache.commons.numbers.core.Sum;

/**
 * The usual complex operations by their textbook formulas, with no object made. It declines
 * operands that need more care: the huge, the tiny, the undefined and those on a cut. {@link
 * ComplexMath} defines the values, and these agree with it to rounding.
 */
public final class PlainComplex {
  /** Between this and its reciprocal, products of two parts cannot overflow or underflow. */
  private static final double SAFE = 0x1p500;

  /** Below this, exp, sinh and cosh do not overflow. */
  private static final double SAFE_EXPONENT = 700;

  /** Below this exp is 0, which it is slow to find. */
  private static final double DEAD_EXPONENT = -746;

  private PlainComplex() {}

  /**
   * Puts the parts of an operation on a + ib and c + id in {@code out}, or returns false. A
   * function of one is given its argument twice.
   */
  public static boolean apply(Op op, double a, double b, double c, double d, double[] out) {
    return switch (op) {
      case ADD -> set(out, a + c, b + d);
      case MULTIPLY -> set(out, a * c - b * d, a * d + b * c);
      case DIVIDE -> divide(out, a, b, c, d);
      case IF, CALL -> false;
      case CBRT -> b == 0 && a >= 0 && set(out, Math.cbrt(a), 0);
      default ->
          (b == 0 && d == 0)
              ? set(out, op.apply(a, c), 0)
              : isSafe(a, b) && function(op, out, a, b + 0.0, c, d);
    };
  }

  private static boolean function(Op op, double[] out, double a, double b, double c, double d) {
    return switch (op) {
      case EXP -> exp(out, a, b);
      case EXPM1 -> Math.abs(a) > 1 ? exp(out, a, b) && less1(out) : expm1(out, a, b);
      case LOG -> set(out, logAbs(a, b), Math.atan2(b, a));
      case LOG1P ->
          a * a + b * b <= 0.25
              ? set(out, Math.log1p(a * (2 + a) + b * b) / 2, Math.atan2(b, 1 + a))
              : isSafe(1 + a, b) && set(out, logAbs(1 + a, b), Math.atan2(b, 1 + a));
      case SQRT -> sqrt(out, a, b);
      case POWER ->
          (c == 2 && d == 0)
              ? set(out, a * a - b * b, 2 * a * b)
              : (d != 0 || 2 * c % 1 != 0) && power(out, a, b, c, d);
      case SIN -> hyperbolic(out, b, Math.sin(a), Math.cos(a), true);
      case COS -> hyperbolic(out, b, Math.cos(a), -Math.sin(a), true);
      case SINH -> hyperbolic(out, a, Math.sin(b), Math.cos(b), false);
      case COSH -> hyperbolic(out, a, Math.cos(b), Math.sin(b), true);
      case TAN -> tangent(out, b, a, 1);
      case TANH -> tangent(out, a, b, 0);
      case ABS -> set(out, Math.sqrt(a * a + b * b), 0);
      case ARG -> set(out, Math.atan2(b, a), 0);
      case RE -> set(out, a, 0);
      case IM -> set(out, b, 0);
      case CONJ -> set(out, a, -b);
      default -> false;
    };
  }

  static boolean divide(double[] out, double a, double b, double c, double d) {
    if (d == 0) {
      return set(out, a / c, b / c);
    }
    double norm = c * c + d * d;
    return isSafe(a, b) && isSafe(c, d) && set(out, (a * c + b * d) / norm, (b * c - a * d) / norm);
  }

  private static boolean exp(double[] out, double a, double b) {
    if (a < DEAD_EXPONENT) {
      return set(out, 0, 0);
    }
    double size = Math.exp(a);
    return a < SAFE_EXPONENT && set(out, size * Math.cos(b), size * Math.sin(b));
  }

  private static boolean less1(double[] out) {
    out[0] -= 1;
    return true;
  }

  /** e^a cos b − 1 = expm1(a) cos b − 2 sin²(b/2), which does not cancel near 0. */
  private static boolean expm1(double[] out, double a, double b) {
    double sine = Math.sin(b / 2);
    return set(out, Math.expm1(a) * Math.cos(b) - 2 * sine * sine, Math.exp(a) * Math.sin(b));
  }

  /** Next to the unit circle, |z|² − 1 is formed from exact products, as it cancels. */
  private static double logAbs(double a, double b) {
    double norm = a * a + b * b;
    if (norm < 0.5 || norm > 2) {
      return Math.log(norm) / 2;
    }
    double excess = Sum.of(-1).addProduct(a, a).addProduct(b, b).getAsDouble();
    // Math.log1p is slow. This adds to the logarithm what the rounding of its argument took.
    double rounded = 1 + excess;
    return (Math.log(rounded) + (excess - (rounded - 1)) / rounded) / 2;
  }

  /** The larger part comes first and the smaller from it, so that neither cancels. */
  private static boolean sqrt(double[] out, double a, double b) {
    double larger = Math.sqrt((Math.sqrt(a * a + b * b) + Math.abs(a)) / 2);
    double smaller = Math.abs(b) / (2 * larger);
    return a >= 0
        ? set(out, larger, Math.copySign(smaller, b))
        : set(out, smaller, Math.copySign(larger, b));
  }

  private static boolean power(double[] out, double a, double b, double c, double d) {
    double log = logAbs(a, b);
    double arg = Math.atan2(b, a);
    return exp(out, log * c - arg * d, log * d + arg * c);
  }

  /** Has the parts p cosh t and q sinh t, the real one first if {@code even}. */
  private static boolean hyperbolic(double[] out, double t, double p, double q, boolean even) {
    double first = p * Math.cosh(t);
    double second = q * Math.sinh(t);
    return Math.abs(t) < SAFE_EXPONENT
        && (even ? set(out, first, second) : set(out, second, first));
  }

  /**
   * tanh(s + it) = (sinh s cosh s + i sin t cos t) / (sinh² s + cos² t), whose divisor cannot
   * cancel. With its parts swapped, by a {@code swap} of 1, it is tan(t + is).
   */
  private static boolean tangent(double[] out, double s, double t, int swap) {
    double sinh = Math.sinh(s);
    double cos = Math.cos(t);
    double divisor = sinh * sinh + cos * cos;
    out[swap] = sinh * Math.cosh(s) / divisor;
    out[1 - swap] = Math.sin(t) * cos / divisor;
    return Math.abs(s) < SAFE_EXPONENT / 2;
  }

  private static boolean set(double[] out, double re, double im) {
    out[0] = re;
    out[1] = im;
    return !Double.isNaN(re) && !Double.isNaN(im);
  }

  private static boolean isSafe(double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size > 1 / SAFE && size < SAFE;
  }
}
