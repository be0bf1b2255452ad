package org.defourier.app.formula;

import org.defourier.api.internal.Symbolic;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/** Hands a formula to the precise solver as it was typed, with no constant rounded or folded. */
final class Transcript {
  private Transcript() {}

  /** Returns whether a formula can be had in any precision, as one that calls a table cannot. */
  static boolean exists(Expression typed) {
    for (Node node : typed.nodes()) {
      if (node.op() == Op.CALL) {
        return false;
      }
    }
    return true;
  }

  static Symbolic of(Expression typed) {
    Symbolic[] done = new Symbolic[typed.root() + 1];
    for (int i = 0; i < done.length; i++) {
      Node node = typed.node(i);
      Symbolic[] operands = {done[node.test()], done[node.left()], done[node.right()]};
      String name = node.op().name();
      done[i] =
          switch (node.op().arity) {
            case 0 -> node.isConstant() ? constant(node) : Symbolic.VARIABLE;
            case 1 -> Symbolic.apply(name, typed.complex(), operands[1]);
            case 2 -> Symbolic.apply(name, typed.complex(), operands[1], operands[2]);
            default -> Symbolic.apply(name, typed.complex(), operands);
          };
    }
    return done[typed.root()];
  }

  /** A number that was typed with the digits of π or e has its own written form. */
  private static Symbolic constant(Node node) {
    Number written = node.written();
    if (written != null) {
      return Symbolic.number(written);
    } else if (node.im() != 0) {
      return Symbolic.number(node.re(), node.im());
    }
    return node.re() == Math.PI
        ? Symbolic.PI
        : node.re() == Math.E ? Symbolic.E : Symbolic.number(node.re());
  }
}
