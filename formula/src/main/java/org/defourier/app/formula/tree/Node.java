package org.defourier.app.formula.tree;

import static java.util.Objects.requireNonNull;

import org.defourier.app.formula.NamedFunction;
import org.jspecify.annotations.Nullable;

/**
 * One operation of an {@link Expression}.
 *
 * @param test the index of the condition of IF, which for any other operation is {@code left}
 * @param left the index of the first operand
 * @param right the index of the last operand, which for a function of one is {@code left}
 * @param re the real part of a constant
 * @param im the imaginary part of a constant
 * @param function what CALL calls
 * @param written a constant as it was written, if its doubles may not tell that
 */
public record Node(
    Op op,
    int test,
    int left,
    int right,
    double re,
    double im,
    @Nullable NamedFunction function,
    @Nullable Number written) {
  public static final Node VARIABLE = of(Op.VARIABLE, 0, 0);

  public static Node constant(double re, double im) {
    return new Node(Op.CONSTANT, 0, 0, 0, re, im, null, null);
  }

  /** Returns this constant with the form that it was written in. They are equal as nodes. */
  public Node writtenAs(@Nullable Number form) {
    return new Node(op, 0, 0, 0, re, im, null, form);
  }

  public static Node of(Op op, int left, int right) {
    return new Node(op, left, left, right, 0, 0, null, null);
  }

  /** Returns the node that is {@code otherwise} where {@code test} is 0, else {@code then}. */
  public static Node choice(int test, int then, int otherwise) {
    return new Node(Op.IF, test, then, otherwise, 0, 0, null, null);
  }

  public static Node call(NamedFunction function, int argument) {
    return new Node(Op.CALL, argument, argument, argument, 0, 0, function, null);
  }

  /** Returns this node for a list in which each node n is now at {@code moved[n]}. */
  public Node over(int[] moved) {
    return op.arity == 0
        ? this
        : new Node(op, moved[test], moved[left], moved[right], 0, 0, function, null);
  }

  /** Returns the real value of this operation, given those of its test, left and right. */
  public double apply(double condition, double u, double v) {
    return switch (op) {
      case IF -> Double.isNaN(condition) ? condition : condition != 0 ? u : v;
      case CALL -> Double.isNaN(u) ? u : requireNonNull(function).function().applyAsDouble(u);
      default -> op.apply(u, v);
    };
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean isConstant(double value) {
    return isConstant() && re == value && im == 0;
  }

  // Written out, because linking a record's own equals and hashCode is slow in a new JVM.
  @Override
  @SuppressWarnings("ReferenceEquality") // A formula has one function of each name.
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that
        && op == that.op
        && test == that.test
        && left == that.left
        && right == that.right
        && Double.compare(re, that.re) == 0
        && Double.compare(im, that.im) == 0
        && function == that.function;
  }

  @Override
  public int hashCode() {
    int operation = ((test * 8191 + left) * 92_821 + right) * 61 + op.hashCode();
    return (Double.hashCode(re) * 31 + Double.hashCode(im)) * 31 + operation;
  }
}
