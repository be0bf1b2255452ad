package org.defourier.app.formula.analysis;

import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/** Knows how each operation oscillates. */
final class Phases {
  private Phases() {}

  /** Returns whether a term's own operation may oscillate, or step, for ever. */
  static boolean oscillates(Subterm term) {
    return !term.isConstant() && oscillates(term.op, term.shape.real(), term.right);
  }

  static boolean oscillates(Op op, boolean real, Subterm argument) {
    return switch (op) {
      case SIN, COS, TAN, SINC, FLOOR, MOD, BESSELJ, BESSELY, SPHERICALJ, SI, CI -> true;
      case BESSELI, BESSELK, BESSELIE, EI, EXPINT -> !argument.shape.real();
      case AIRYAI, AIRYBI -> argument.shape.sign() <= 0;
      case EXP, EXPM1, SINH, COSH, TANH -> !real;
      case POWER -> !real && !argument.isConstant();
      default -> false;
    };
  }

  /** Returns θ if the term's own operation oscillates as exp(±iθ) does, and null if it does not. */
  static @Nullable Subterm of(Graph graph, Subterm term) {
    if (!oscillates(term)) {
      return null;
    }
    Subterm u = term.right;
    return switch (term.op) {
      case FLOOR -> graph.times(u, Math.PI);
      case MOD -> graph.times(graph.apply(Op.DIVIDE, term.left, u), Math.PI);
      case EXP, EXPM1, SINH, COSH, TANH -> overI(graph, u);
      case BESSELI, BESSELK, BESSELIE, EI, EXPINT -> overI(graph, u);
      case AIRYAI, AIRYBI -> airy(graph, graph.times(u, -1));
      case POWER -> overI(graph, graph.times(u, graph.apply(Op.LOG, term.left)));
      default -> u;
    };
  }

  /** Returns (2/3) z^(3/2) (DLMF 9.7.9). On the real line, the waves end at z = 0. */
  private static Subterm airy(Graph graph, Subterm z) {
    Subterm base = z.shape.real() ? graph.apply(Op.MAX, z, graph.number(0)) : z;
    return graph.times(graph.apply(Op.POWER, base, graph.number(1.5)), 2.0 / 3);
  }

  private static Subterm overI(Graph graph, Subterm u) {
    return graph.times(u, graph.number(0, -1));
  }
}
