package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Rounded.EPSILON;

import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.SpecialAccuracy;

/** Bounds the error that one operation adds to its result. */
final class Rounding {
  /** A number whose last 32 bits are zero, such as 3 or 0.25, is hardly the result of rounding. */
  private static final long LAST_BITS = 0xFFFF_FFFFL;

  private Rounding() {}

  /** Returns the bound for a term whose operands u and v gave r. */
  static double of(Subterm term, Rounded u, Rounded v, Rounded r) {
    if (!r.isFinite()) {
      return 0;
    } else if (term.op == Op.ADD) {
      return term.left.isConstant() && term.right.isConstant()
          ? ofConstants(u.re(), v.re()) + ofConstants(u.im(), v.im())
          : ofSum(u.re(), v.re()) + ofSum(u.im(), v.im());
    }
    if (isExact(term.op, u, v, r)) {
      return 0;
    }
    if (SpecialAccuracy.covers(term.op)) {
      return SpecialAccuracy.of(term.op, u.re(), v.value(), r.value());
    }
    return Math.min(ulps(term.op) * EPSILON * r.size(), nearPlateau(term.op, u));
  }

  /** A sum loses no more than its smaller term. */
  private static double ofSum(double a, double b) {
    return Math.min(EPSILON * Math.abs(a + b), Math.min(Math.abs(a), Math.abs(b)));
  }

  /** In 1.0000000001 − 1, it matters that a typed number was rounded when it was read. */
  private static double ofConstants(double a, double b) {
    double sum = a + b;
    double rounded = sum - a == b && sum - b == a ? 0 : ofSum(a, b);
    double read = (isShort(a) ? 0 : Math.abs(a)) + (isShort(b) ? 0 : Math.abs(b));
    return sum == 0 ? 0 : rounded + EPSILON * read;
  }

  private static boolean isExact(Op op, Rounded u, Rounded v, Rounded r) {
    boolean allShort = isShort(r) && isShort(u) && isShort(v);
    return switch (op) {
      case MULTIPLY -> allShort || onlyScales(u) || onlyScales(v);
      case DIVIDE -> allShort || onlyScales(v);
      case POWER -> allShort || (u.re() == 1 && u.im() == 0);
      case SQRT -> allShort;
      case ABS -> u.im() == 0;
      default -> false;
    };
  }

  /** Returns whether a factor is a power of 2, times ±1 or ±i. */
  private static boolean onlyScales(Rounded z) {
    return (z.re() == 0 || z.im() == 0) && Double.doubleToRawLongBits(z.size()) << 12 == 0;
  }

  /** Returns an operation's error in units of the roundoff. */
  private static int ulps(Op op) {
    return switch (op) {
      case MIN, MAX, RE, IM, CONJ, STEP, FLOOR, LESS, LESS_EQUAL -> 0;
      case ADD, MULTIPLY, DIVIDE, SQRT, ABS -> 1;
      case ERF, ERFC, ERFCX, GAMMA, LOGGAMMA, CALL -> 4;
      default -> 2;
    };
  }

  /**
   * Where a function is close to a double, as exp(u) is to 1 and sin(u) to u, rounding moves it no
   * further than to that double. This keeps the bound on (1 − cos x)/x² finite at 0.
   */
  private static double nearPlateau(Op op, Rounded u) {
    double size = u.size();
    double unlimited = Double.POSITIVE_INFINITY;
    return switch (op) {
      case EXP -> 2 * size;
      case COS, COSH, SINC, EXPM1, LOG1P -> size * size;
      case SIN, TAN, SINH, ASIN, ATAN, ASINH, ATANH -> size * size * size;
      case TANH -> size < 1 ? size * size * size : 4 * Math.exp(-2 * Math.abs(u.re()));
      case ERF -> u.im() == 0 ? Math.exp(-size * size) : unlimited;
      case ERFC -> u.im() == 0 && u.re() < 0 ? Math.exp(-size * size) : unlimited;
      default -> unlimited;
    };
  }

  private static boolean isShort(Rounded z) {
    return isShort(z.re()) && isShort(z.im());
  }

  private static boolean isShort(double x) {
    return (Double.doubleToRawLongBits(x) & LAST_BITS) == 0;
  }
}
