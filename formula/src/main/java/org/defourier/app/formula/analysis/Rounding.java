package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Rounded.EPSILON;
import static org.defourier.app.formula.analysis.Tuning.UNKNOWN_ULPS;

import org.apache.commons.numbers.core.DD;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.SpecialAccuracy;

/** Bounds the error that one operation adds to its result. */
final class Rounding {
  /** A number whose last 32 bits are zero, such as 3 or 0.25, is hardly the result of rounding. */
  private static final long LAST_BITS = 0xFFFF_FFFFL;

  private Rounding() {}

  /** Returns how far a double may be from the number that was typed for it. */
  static double ofReading(double x) {
    boolean exact = isShort(x) || !Double.isFinite(x) || (8 * x % 1 == 0 && Math.abs(x) < 0x1p43);
    return exact || (x % 1 == 0 && Math.abs(x) < 0x1p53) ? 0 : Math.ulp(x) / 2;
  }

  /** Returns the bound for a term whose operands u and v gave r. */
  static double of(Subterm term, Rounded u, Rounded v, Rounded r) {
    if (term.left.isConstant() && term.right.isConstant() && spills(term.op, u, v, r)) {
      return r.isFinite() ? Double.MIN_VALUE : Double.POSITIVE_INFINITY;
    } else if (!r.isFinite()) {
      return 0;
    } else if (term.op == Op.ADD) {
      return term.left.isConstant() && term.right.isConstant()
          ? ofConstants(u.re(), v.re()) + ofConstants(u.im(), v.im())
          : ofSum(u, v);
    } else if (term.op == Op.MULTIPLY) {
      return ofProduct(u, v, r);
    } else if (isExact(term.op, u, v, r)) {
      return 0;
    } else if (SpecialAccuracy.covers(term.op)) {
      return SpecialAccuracy.of(term.op, u.re(), v.value(), r.value());
    }
    boolean real = u.im() == 0 && v.im() == 0 && r.im() == 0;
    double error = real ? ulps(term.op, v) * r.size() : offAxis(term.op, u, v, r);
    return Math.min(EPSILON * error, nearPlateau(term.op, u));
  }

  /** Returns whether a function may be off by far more than a few ulps of its value. */
  static boolean hasAbsoluteError(Subterm term) {
    return switch (term.op) {
      case GAMMA, LOGGAMMA, ERF, ERFC, ERFCX -> !term.left.shape.real();
      default -> SpecialAccuracy.covers(term.op);
    };
  }

  static boolean isInRange(Rounded z) {
    return z.size() >= Double.MIN_NORMAL && z.isFinite();
  }

  /** A part that varies is {@link Careful}'s business, but a constant is folded in doubles. */
  static boolean spills(Op op, Rounded u, Rounded v, Rounded r) {
    return (op == Op.MULTIPLY || op == Op.DIVIDE || op == Op.POWER || op == Op.EXP)
        && isInRange(u)
        && isInRange(v)
        && !isInRange(r)
        && !Double.isNaN(r.size());
  }

  static double ofProduct(Rounded u, Rounded v, Rounded r) {
    boolean exact = onlyScales(u) || onlyScales(v) || (isShort(r) && isShort(u) && isShort(v));
    return exact ? 0 : EPSILON * (u.im() == 0 || v.im() == 0 ? 1 : 2) * r.size();
  }

  static double ofSum(Rounded u, Rounded v) {
    return ofSum(u.re(), v.re()) + ofSum(u.im(), v.im());
  }

  /** A sum loses no more than its smaller term. */
  private static double ofSum(double a, double b) {
    return Math.min(EPSILON * Math.abs(a + b), Math.min(Math.abs(a), Math.abs(b)));
  }

  private static double ofConstants(double a, double b) {
    return Math.abs(DD.ofSum(a, b).lo());
  }

  private static boolean isExact(Op op, Rounded u, Rounded v, Rounded r) {
    boolean allShort = isShort(r) && isShort(u) && isShort(v);
    return switch (op) {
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

  /** Returns a real operation's error in units of the roundoff. */
  private static double ulps(Op op, Rounded v) {
    return switch (op) {
      case MIN, MAX, RE, IM, CONJ, STEP, FLOOR, LESS, LESS_EQUAL -> 0;
      case DIVIDE, SQRT, ABS -> 1;
      // The program multiplies a small power out.
      case POWER -> v.re() == 2 ? 1 : v.size() <= 16 && 2 * v.re() % 1 == 0 ? v.size() + 1 : 2;
      case EXP, EXPM1, LOG, LOG1P, LOG10, CBRT, SIN, COS, TAN, ASIN, ACOS, ATAN, ARG, MOD -> 2;
      case SINH, COSH, TANH, ASINH, ACOSH, ATANH, ATAN2, SINC, SIGN, CALL -> 5;
      case ERF, ERFC, ERFCX -> 8;
      case GAMMA, LOGGAMMA -> 16;
      default -> UNKNOWN_ULPS;
    };
  }

  /** Returns the error in the complex plane, over the roundoff. */
  private static double offAxis(Op op, Rounded u, Rounded v, Rounded r) {
    double z = u.size();
    return switch (op) {
      case RE, IM, CONJ, FLOOR -> 0;

      case ABS, SQRT -> 2 * r.size();
      case DIVIDE, EXP, LOG, LOG10, ARG -> 4 * r.size();
      case POWER -> r.size() * (4 + v.size() * (isMultipliedOut(v) ? 2 : 3 * logSize(u)));
      case MOD -> 4 * z;
      // Stirling's series is summed at |z| ≥ 10, and an exponent's error is absolute.
      case GAMMA -> r.size() * stirling(z);
      case LOGGAMMA -> stirling(z);
      // Each is 1 or 2, or 2 exp(z²), and a term with the factor exp(∓z²), whose z² is rounded.
      case ERF ->
          z < 1
              ? 16 * r.size()
              : (16 + 3 * z * z) * r.distanceTo(Rounded.exactly(Math.signum(u.re()))) + 16;
      case ERFC, ERFCX ->
          (16 + 3 * z * z) * (r.size() + (u.re() < 0 ? (op == Op.ERFC ? 2 : 1 / (1 + z)) : 0));
      case EXPM1, LOG1P, CBRT, SIGN, SINC, SIN, COS, TAN, SINH, COSH, TANH -> 8 * r.size();
      case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH -> 8 * r.size();
      default -> UNKNOWN_ULPS * r.size();
    };
  }

  private static boolean isMultipliedOut(Rounded exponent) {
    return exponent.im() == 0 && 2 * exponent.re() % 1 == 0 && exponent.size() <= 64;
  }

  private static double logSize(Rounded z) {
    return Math.abs(Math.log(z.modulus())) + Math.abs(Math.atan2(z.im(), z.re()));
  }

  private static double stirling(double z) {
    return 4 * ((z + 10) * Math.log(z + 10) + Math.abs(Math.log(z)));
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
