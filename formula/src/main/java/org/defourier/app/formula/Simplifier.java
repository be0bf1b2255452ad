package org.defourier.app.formula;

import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/** A {@link Folder} that also replaces costly operations by cheap ones. */
final class Simplifier extends Folder {
  /** Multiplying out u^n costs up to n/2 ulps, which is also what rounding u has cost. */
  private static final int MAX_MULTIPLIED_POWER = 16;

  private final boolean complex;

  private Simplifier(Expression original) {
    super(original);
    this.complex = original.complex();
  }

  static Expression simplify(Expression expression) {
    return new Simplifier(expression).copy();
  }

  @Override
  int operation(Node node) {
    Node v = node(node.right());
    boolean byRealConstant = v.isConstant() && v.im() == 0;
    if (node.op() == Op.POWER && byRealConstant && isMultipliedOut(v.re())) {
      return power(node.left(), v.re());
    }
    if (node.op() == Op.DIVIDE && byRealConstant && isPowerOfTwo(v.re())) {
      return apply(Op.MULTIPLY, node.left(), constant(1 / v.re()));
    }
    if (node.op() == Op.COSH && !complex) {
      int exp = apply(Op.EXP, apply(Op.ABS, node.left()));
      int half = constant(0.5);
      return apply(Op.ADD, apply(Op.MULTIPLY, exp, half), apply(Op.DIVIDE, half, exp));
    }
    return super.operation(node);
  }

  private static boolean isMultipliedOut(double exponent) {
    double size = Math.abs(exponent);
    return size > 0 && size <= MAX_MULTIPLIED_POWER && 2 * size == Math.rint(2 * size);
  }

  private int power(int base, double exponent) {
    if (exponent < 0) {
      return apply(Op.DIVIDE, constant(1), power(base, -exponent));
    }
    if (exponent % 1 != 0) {
      // Adding zero turns −0, whose root is −0, into 0.
      int unsigned = apply(Op.ADD, base, constant(0));
      int root = apply(Op.SQRT, unsigned);
      return exponent == 0.5 ? root : apply(Op.MULTIPLY, power(unsigned, exponent - 0.5), root);
    }
    if (exponent == 1) {
      return base;
    }
    if (exponent % 2 == 0) {
      int root = power(base, exponent / 2);
      return apply(Op.MULTIPLY, root, root);
    }
    return apply(Op.MULTIPLY, power(base, exponent - 1), base);
  }

  private static boolean isPowerOfTwo(double value) {
    return Math.abs(value) >= Double.MIN_NORMAL
        && Double.isFinite(value)
        && Math.abs(value) == Math.scalb(1.0, Math.getExponent(value));
  }
}
