package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.HIGH_ORDER;
import static org.defourier.app.formula.analysis.Tuning.HIGH_POWER;
import static org.defourier.app.formula.analysis.Tuning.ORDINARY_ULPS;

import org.defourier.app.formula.tree.Op;

/** Tells from its operations alone whether a formula keeps its digits, which spares the samples. */
final class Conditioning {

  private Conditioning() {}

  /** Returns the relative error that a formula may have without any cancellation. */
  static double ordinaryError(int operations) {
    return (ORDINARY_ULPS + 2.0 * operations) * Rounded.EPSILON;
  }

  static boolean mayCancel(Graph graph) {
    for (Subterm term : graph.parts()) {
      if (mayCancel(term)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayCancel(Subterm term) {
    if (term.constant != null) {
      double error = term.constant.error();
      return error > ordinaryError(0) * term.constant.size() || error == Double.POSITIVE_INFINITY;
    } else if (Rounding.hasAbsoluteError(term) && !isPlainBessel(term)) {
      return true;
    } else if (isExact(term.left) && isExact(term.right)) {
      return false;
    }
    return switch (term.op) {
      case MULTIPLY, DIVIDE, SQRT, CBRT, ABS, CONJ, MIN, MAX, IF, CALL -> false;
      case SIGN, STEP, LESS, LESS_EQUAL, FLOOR -> false;
      case ADD -> term.left.shape.sign() * term.right.shape.sign() <= 0;
      case POWER -> !(Math.abs(term.right.number()) <= HIGH_POWER);
      case EXP, EXPM1, SINH, COSH, TANH, ATAN, ASINH, ERF, ERFC, ERFCX, BESSELI, BESSELK ->
          !term.shape.real();
      // The error in such a phase is that of moving x by an ulp.
      case SIN, COS, SINC, BESSELJ, BESSELY, SPHERICALJ -> Double.isNaN(term.right.shape.degree());
      default -> true;
    };
  }

  private static boolean isPlainBessel(Subterm term) {
    return term.op.isBessel() && term.shape.real() && Math.abs(term.left.number()) < HIGH_ORDER;
  }

  /** The rounding of a typed number is {@link Displacement}'s business here. */
  private static boolean isExact(Subterm term) {
    if (term.constant != null) {
      return term.constant.error() <= Rounded.EPSILON * term.constant.size();
    }
    boolean negated = term.op == Op.MULTIPLY && term.right.number() == -1;
    return (negated ? term.left : term).op == Op.VARIABLE;
  }
}
