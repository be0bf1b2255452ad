package org.defourier.app.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/**
 * Folds constants, shares common subexpressions, and replaces costly operations by cheap ones.
 *
 * <p>Nothing is reassociated or cancelled: the user may have ordered the terms with care, and 0·u
 * must stay NaN where u is. A constant operand of a sum or product ends up on the right. The result
 * may hold nodes that its root does not use.
 */
final class Simplifier {
  /** Multiplying out u^n costs up to n/2 ulps, which is also what rounding u has cost. */
  private static final int MAX_MULTIPLIED_POWER = 16;

  private final boolean complex;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> indices = new HashMap<>();

  private Simplifier(boolean complex) {
    this.complex = complex;
  }

  static Expression simplify(Expression typed) {
    Simplifier simplifier = new Simplifier(typed.complex());
    int[] moved = new int[typed.root() + 1];
    for (int i = 0; i < moved.length; i++) {
      Node node = typed.node(i);
      moved[i] =
          node.op().arity == 0
              ? simplifier.share(node)
              : simplifier.apply(node.op(), moved[node.left()], moved[node.right()]);
    }
    return new Expression(simplifier.nodes, moved[typed.root()], typed.complex());
  }

  private int apply(Op op, int argument) {
    return apply(op, argument, argument);
  }

  private int apply(Op op, int left, int right) {
    Node u = nodes.get(left);
    Node v = nodes.get(right);
    if (op == Op.POWER && u.isConstant(Math.E)) {
      return apply(Op.EXP, right);
    }
    if (u.isConstant() && v.isConstant()) {
      return share(fold(op, u, v));
    }
    if (op == Op.ADD || op == Op.MULTIPLY) {
      boolean swap = u.isConstant() || (!v.isConstant() && right < left);
      return swap ? commutative(op, right, left) : commutative(op, left, right);
    }
    if (op == Op.POWER && v.isConstant() && v.im() == 0) {
      return power(left, v.re());
    }
    if (op == Op.DIVIDE && v.isConstant() && v.im() == 0 && isPowerOfTwo(v.re())) {
      return apply(Op.MULTIPLY, left, constant(1 / v.re()));
    }
    if (op == Op.COSH && !complex) {
      int exp = apply(Op.EXP, apply(Op.ABS, left));
      int half = constant(0.5);
      return apply(Op.ADD, apply(Op.MULTIPLY, exp, half), apply(Op.DIVIDE, half, exp));
    }
    return share(Node.of(op, left, right));
  }

  private Node fold(Op op, Node u, Node v) {
    if (!complex) {
      return Node.constant(op.apply(u.re(), v.re()), 0);
    }
    Complex value =
        ComplexMath.apply(
            op, Complex.ofCartesian(u.re(), u.im()), Complex.ofCartesian(v.re(), v.im()));
    return Node.constant(value.getReal(), value.getImaginary());
  }

  /** Joins a change of sign to the constant factor next to it, which is exact. */
  private int commutative(Op op, int left, int right) {
    Node u = nodes.get(left);
    Node v = nodes.get(right);
    if (op == Op.MULTIPLY && u.op() == Op.MULTIPLY) {
      Node inner = nodes.get(u.right());
      if ((inner.isConstant(-1) && v.isConstant()) || (inner.isConstant() && v.isConstant(-1))) {
        return share(Node.of(op, u.left(), apply(op, u.right(), right)));
      }
    }
    return share(Node.of(op, left, right));
  }

  private int power(int base, double exponent) {
    double size = Math.abs(exponent);
    if (size == 0 || size > MAX_MULTIPLIED_POWER || 2 * size != Math.rint(2 * size)) {
      return share(Node.of(Op.POWER, base, constant(exponent)));
    }
    if (exponent < 0) {
      return apply(Op.DIVIDE, constant(1), power(base, size));
    }
    if (size % 1 != 0) {
      // Adding zero turns −0, whose root is −0, into 0.
      int unsigned = apply(Op.ADD, base, constant(0));
      int root = apply(Op.SQRT, unsigned);
      return size == 0.5 ? root : apply(Op.MULTIPLY, power(unsigned, size - 0.5), root);
    }
    if (size == 1) {
      return base;
    }
    if (size % 2 == 0) {
      int root = power(base, size / 2);
      return apply(Op.MULTIPLY, root, root);
    }
    return apply(Op.MULTIPLY, power(base, size - 1), base);
  }

  private static boolean isPowerOfTwo(double value) {
    return Math.abs(value) >= Double.MIN_NORMAL
        && Double.isFinite(value)
        && Math.abs(value) == Math.scalb(1.0, Math.getExponent(value));
  }

  private int constant(double value) {
    return share(Node.constant(value, 0));
  }

  private int share(Node node) {
    Integer known = indices.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }
}
