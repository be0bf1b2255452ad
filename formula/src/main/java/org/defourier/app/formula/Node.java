package org.defourier.app.formula;

import org.jspecify.annotations.Nullable;

/**
 * One operation of an {@link Expression}.
 *
 * @param left the index of the first operand
 * @param right the index of the last operand, which for a function of one is {@code left}
 * @param re the real part of a constant
 * @param im the imaginary part of a constant
 */
record Node(Op op, int left, int right, double re, double im) {
  static final Node VARIABLE = new Node(Op.VARIABLE, 0, 0, 0, 0);

  static Node constant(double re, double im) {
    return new Node(Op.CONSTANT, 0, 0, re, im);
  }

  static Node of(Op op, int left, int right) {
    return new Node(op, left, right, 0, 0);
  }

  boolean isConstant() {
    return op == Op.CONSTANT;
  }

  boolean isConstant(double value) {
    return isConstant() && re == value && im == 0;
  }

  // Written out, because linking a record's own equals and hashCode is slow in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that
        && op == that.op
        && left == that.left
        && right == that.right
        && Double.compare(re, that.re) == 0
        && Double.compare(im, that.im) == 0;
  }

  @Override
  public int hashCode() {
    int operation = (left * 92_821 + right) * 61 + op.hashCode();
    return (Double.hashCode(re) * 31 + Double.hashCode(im)) * 31 + operation;
  }
}
