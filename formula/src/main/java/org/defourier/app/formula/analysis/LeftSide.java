package org.defourier.app.formula.analysis;

import java.util.List;
import org.defourier.app.formula.tree.Op;

/** Tells from its operations alone whether a formula needs examining left of 0. */
final class LeftSide {
  private LeftSide() {}

  /** Returns whether the left side holds nothing that the right does not. */
  static boolean addsNothing(Tape formula) {
    return isMirrored(formula) || isUndefined(formula);
  }

  /**
   * Returns whether each term u has u(−x) = ±conj u(x), as those of an even function and of a
   * characteristic function have.
   */
  static boolean isMirrored(Tape formula) {
    List<Subterm> terms = formula.terms();
    int[] signs = new int[terms.size()];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = sign(terms.get(i), signs[formula.left(i)], signs[formula.right(i)]);
      if (signs[i] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns that sign, given those of the operands, or 0 if there is none. */
  private static int sign(Subterm term, int u, int v) {
    if (term.constant != null) {
      return term.constant.im() == 0 ? 1 : term.constant.re() == 0 ? -1 : 0;
    }
    return switch (term.op) {
      case VARIABLE -> -1;
      case ADD -> u == v ? u : term.left.number() == 0 ? v : term.right.number() == 0 ? u : 0;
      case MULTIPLY, DIVIDE -> u * v;
      case POWER ->
          term.right.isWhole() ? (term.right.number() % 2 == 0 ? 1 : u) : u + v == 2 ? 1 : 0;
      case ABS -> 1;
      case RE, CONJ, SIN, SINH, TANH, ATAN -> u;
      case IM -> -u;
      case COS, COSH, SINC -> 1;
      case EXP, EXPM1, LOG, LOG1P, SQRT, GAMMA -> u > 0 ? 1 : 0;
      default -> 0;
    };
  }

  /** Returns whether a real formula takes a root or a logarithm of x, and no choice avoids it. */
  static boolean isUndefined(Tape formula) {
    boolean undefined = false;
    for (Subterm term : formula.terms()) {
      if (term.op == Op.IF || term.complex) {
        return false;
      }
      boolean branches =
          term.op == Op.SQRT
              || term.op == Op.LOG
              || (term.op == Op.POWER && term.right.number() % 1 > 0);
      Trend trend = term.left.shape.trend();
      undefined |=
          branches && term.left.shape.degree() == 1 && trend.isLine() && trend.slope().real() > 0;
    }
    return undefined;
  }
}
