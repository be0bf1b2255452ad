package org.defourier.app.formula;

import org.apache.commons.numbers.core.Sum;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/**
 * The usual complex operations by their textbook formulas, in place in an array of real and
 * imaginary parts. It declines operands that need more care: the huge, the tiny, the undefined and
 * those on a cut. {@link ComplexMath} defines the values, and these agree with it to rounding.
 */
final class PlainComplex {
  /** Between this and its reciprocal, products of two parts cannot overflow or underflow. */
  private static final double SAFE = 0x1p500;

  /** Below this, exp, sinh and cosh do not overflow. */
  private static final double SAFE_EXPONENT = 700;

  private PlainComplex() {}

  /** Puts the value of a node at {@code out} and the index after it, or returns false. */
  static boolean apply(Node node, double[] values, int out) {
    double a = values[2 * node.left()];
    double b = values[2 * node.left() + 1];
    double c = values[2 * node.right()];
    double d = values[2 * node.right() + 1];
    return switch (node.op()) {
      case ADD -> set(values, out, a + c, b + d);
      case MULTIPLY -> set(values, out, a * c - b * d, a * d + b * c);
      case DIVIDE -> divide(values, out, a, b, c, d);
      case IF -> {
        double test = values[2 * node.test()];
        yield values[2 * node.test() + 1] == 0
            && !Double.isNaN(test)
            && (test != 0 ? set(values, out, a, b) : set(values, out, c, d));
      }
      case CALL -> false;
      case CBRT -> b == 0 && a >= 0 && set(values, out, Math.cbrt(a), 0);
      default ->
          (b == 0 && d == 0)
              ? set(values, out, node.op().apply(a, c), 0)
              : isSafe(a, b) && function(node.op(), values, out, a, b + 0.0, c, d);
    };
  }

  private static boolean function(
      Op op, double[] values, int out, double a, double b, double c, double d) {
    return switch (op) {
      case EXP -> exp(values, out, a, b);
      case EXPM1 ->
          Math.abs(a) > 1 ? exp(values, out, a, b) && less1(values, out) : expm1(values, out, a, b);
      case LOG -> set(values, out, logAbs(a, b), Math.atan2(b, a));
      case LOG1P ->
          a * a + b * b <= 0.25
              ? set(values, out, Math.log1p(a * (2 + a) + b * b) / 2, Math.atan2(b, 1 + a))
              : isSafe(1 + a, b) && set(values, out, logAbs(1 + a, b), Math.atan2(b, 1 + a));
      case SQRT -> sqrt(values, out, a, b);
      case POWER -> (d != 0 || 2 * c % 1 != 0) && power(values, out, a, b, c, d);
      case SIN -> hyperbolic(values, out, b, Math.sin(a), Math.cos(a), true);
      case COS -> hyperbolic(values, out, b, Math.cos(a), -Math.sin(a), true);
      case SINH -> hyperbolic(values, out, a, Math.sin(b), Math.cos(b), false);
      case COSH -> hyperbolic(values, out, a, Math.cos(b), Math.sin(b), true);
      case TAN -> tangent(values, out, b, a, 1);
      case TANH -> tangent(values, out, a, b, 0);
      case ABS -> set(values, out, Math.sqrt(a * a + b * b), 0);
      case ARG -> set(values, out, Math.atan2(b, a), 0);
      case RE -> set(values, out, a, 0);
      case IM -> set(values, out, b, 0);
      case CONJ -> set(values, out, a, -b);
      default -> false;
    };
  }

  private static boolean divide(double[] values, int out, double a, double b, double c, double d) {
    if (d == 0) {
      return set(values, out, a / c, b / c);
    }
    double norm = c * c + d * d;
    return isSafe(a, b)
        && isSafe(c, d)
        && set(values, out, (a * c + b * d) / norm, (b * c - a * d) / norm);
  }

  private static boolean exp(double[] values, int out, double a, double b) {
    double size = Math.exp(a);
    return a < SAFE_EXPONENT && set(values, out, size * Math.cos(b), size * Math.sin(b));
  }

  private static boolean less1(double[] values, int out) {
    values[out] -= 1;
    return true;
  }

  /** e^a cos b − 1 = expm1(a) cos b − 2 sin²(b/2), which does not cancel near 0. */
  private static boolean expm1(double[] values, int out, double a, double b) {
    double sine = Math.sin(b / 2);
    return set(
        values, out, Math.expm1(a) * Math.cos(b) - 2 * sine * sine, Math.exp(a) * Math.sin(b));
  }

  /** Next to the unit circle, |z|² − 1 is formed from exact products, as it cancels. */
  private static double logAbs(double a, double b) {
    double norm = a * a + b * b;
    if (norm < 0.5 || norm > 2) {
      return Math.log(norm) / 2;
    }
    return Math.log1p(Sum.of(-1).addProduct(a, a).addProduct(b, b).getAsDouble()) / 2;
  }

  /** The larger part comes first and the smaller from it, so that neither cancels. */
  private static boolean sqrt(double[] values, int out, double a, double b) {
    double larger = Math.sqrt((Math.sqrt(a * a + b * b) + Math.abs(a)) / 2);
    double smaller = Math.abs(b) / (2 * larger);
    return a >= 0
        ? set(values, out, larger, Math.copySign(smaller, b))
        : set(values, out, smaller, Math.copySign(larger, b));
  }

  private static boolean power(double[] values, int out, double a, double b, double c, double d) {
    double log = logAbs(a, b);
    double arg = Math.atan2(b, a);
    return exp(values, out, log * c - arg * d, log * d + arg * c);
  }

  /** Has the parts p cosh t and q sinh t, the real one first if {@code even}. */
  private static boolean hyperbolic(
      double[] values, int out, double t, double p, double q, boolean even) {
    double first = p * Math.cosh(t);
    double second = q * Math.sinh(t);
    return Math.abs(t) < SAFE_EXPONENT
        && (even ? set(values, out, first, second) : set(values, out, second, first));
  }

  /**
   * tanh(s + it) = (sinh s cosh s + i sin t cos t) / (sinh² s + cos² t), whose divisor cannot
   * cancel. With its parts swapped, by a {@code swap} of 1, it is tan(t + is).
   */
  private static boolean tangent(double[] values, int out, double s, double t, int swap) {
    double sinh = Math.sinh(s);
    double cos = Math.cos(t);
    double divisor = sinh * sinh + cos * cos;
    values[out + swap] = sinh * Math.cosh(s) / divisor;
    values[out + 1 - swap] = Math.sin(t) * cos / divisor;
    return Math.abs(s) < SAFE_EXPONENT / 2;
  }

  private static boolean set(double[] values, int out, double re, double im) {
    values[out] = re;
    values[out + 1] = im;
    return !Double.isNaN(re) && !Double.isNaN(im);
  }

  private static boolean isSafe(double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size > 1 / SAFE && size < SAFE;
  }
}
