package org.defourier.app.formula.analysis;

import org.defourier.app.formula.tree.Op;

/** Facts about functions that let {@link PowerBounds} bound them. None is needed. */
final class Traits {
  private Traits() {}

  /** Returns k if a function starts as c zᵏ at 0, and NaN if it does not or that is not known. */
  static double orderAtZero(Subterm function) {
    return switch (function.op) {
      case COS, COSH, SINC, ERFC, ERFCX, ACOS -> 0;
      case SIN, TAN, SINH, TANH, ASIN, ATAN, ASINH, ATANH, ERF, EXPM1, LOG1P -> 1;
      case BESSELJ, BESSELI, SPHERICALJ -> function.left.number();
      default -> Double.NaN;
    };
  }

  /** Returns whether a function is zᵏ times a function of z². */
  static boolean hasParity(Op op) {
    return switch (op) {
      case COS, COSH, SINC, SIN, TAN, SINH, TANH, ASIN, ATAN, ASINH, ATANH, ERF -> true;
      case BESSELJ, BESSELI, SPHERICALJ -> true;
      default -> false;
    };
  }

  /** Returns whether a function is two opposite waves, so that its modulus has dips. */
  static boolean isStandingWave(Op op) {
    return switch (op) {
      case BESSELJ, BESSELY, BESSELI, SPHERICALJ, CI -> true;
      default -> false;
    };
  }

  /** Returns whether a function only rises, or only falls, on all of the line where it is real. */
  static boolean isMonotone(Op op) {
    return switch (op) {
      case TANH, ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH, ERF, ERFC, ERFCX, FLOOR, BESSELK -> true;
      default -> false;
    };
  }
}
