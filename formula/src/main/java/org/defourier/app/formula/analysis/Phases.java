package org.defourier.app.formula.analysis;

import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/** Knows how each operation oscillates. */
final class Phases {
  private Phases() {}

  /** Returns whether a term's own operation may oscillate, or step, for ever. */
  static boolean oscillates(Term term) {
    return !term.isConstant() && oscillates(term.op, term.shape.real(), term.right);
  }

  static boolean oscillates(Op op, boolean real, Term argument) {
    return switch (op) {
      case SIN, COS, TAN, SINC, FLOOR, MOD, BESSELJ, BESSELY, SPHERICALJ -> true;
      case EXP, EXPM1, SINH, COSH, TANH -> !real;
      case POWER -> !real && !argument.isConstant();
      default -> false;
    };
  }

  /** Returns θ if the term's own operation oscillates as exp(±iθ) does, and null if it does not. */
  static @Nullable Term of(Graph graph, Term term) {
    if (!oscillates(term)) {
      return null;
    }
    Term u = term.right;
    return switch (term.op) {
      case FLOOR -> graph.times(u, Math.PI);
      case MOD -> graph.times(graph.apply(Op.DIVIDE, term.left, u), Math.PI);
      case EXP, EXPM1, SINH, COSH, TANH -> overI(graph, u);
      case POWER -> overI(graph, graph.times(u, graph.apply(Op.LOG, term.left)));
      default -> u;
    };
  }

  private static Term overI(Graph graph, Term u) {
    return graph.times(u, graph.number(0, -1));
  }
}
