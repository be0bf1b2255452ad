package org.defourier.app.formula.analysis;

import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * A part of a formula, or a function that the analysis builds from such parts. A {@link Graph}
 * holds each once, so terms are equal only if they are the same object.
 */
final class Subterm implements Comparable<Subterm> {
  /** The {@link #source} of a term that nobody typed. */
  static final int BUILT = -1;

  /** The place in the graph, which is after those of the operands. */
  final int id;

  /** The index of this term in the typed expression, or {@link #BUILT}. */
  final int source;

  final Node node;
  final Op op;

  /** The operands, as in {@link Node}. A constant or the variable is its own operand. */
  final Subterm test;

  final Subterm left;
  final Subterm right;

  /** Whether the arithmetic is complex, so that √−1 is i rather than NaN. */
  final boolean complex;

  /** The value, if the term does not depend on the variable. */
  final @Nullable Rounded constant;

  final Shape shape;

  /** Creates a number or the variable. */
  Subterm(int id, int source, Node node, boolean complex) {
    this.id = id;
    this.source = source;
    this.node = node;
    this.op = node.op();
    this.test = this;
    this.left = this;
    this.right = this;
    this.complex = complex;
    this.constant = node.isConstant() ? Rounded.typed(node.re(), node.im()) : null;
    this.shape = constant == null ? Shape.VARIABLE : Shape.of(constant);
  }

  /** Creates an operation. */
  Subterm(int id, int source, Node node, Subterm test, Subterm left, Subterm right) {
    this.id = id;
    this.source = source;
    this.node = node;
    this.op = node.op();
    this.test = test;
    this.left = left;
    this.right = right;
    this.complex = test.complex || left.complex || right.complex;
    this.constant =
        test.constant == null || left.constant == null || right.constant == null
            ? null
            : Rounded.of(this, test.constant, left.constant, right.constant);
    this.shape = constant == null ? Shape.of(op, complex, test, left, right) : Shape.of(constant);
  }

  boolean isConstant() {
    return constant != null;
  }

  /** Returns whether this is a number as it was typed, with or without a minus sign. */
  boolean isTyped() {
    return (op == Op.MULTIPLY && right.number() == -1 ? left : this).op == Op.CONSTANT;
  }

  /** Returns the value if it is a real constant, and NaN otherwise. */
  double number() {
    return constant != null && constant.im() == 0 ? constant.re() : Double.NaN;
  }

  /** Returns whether this is a constant whole number. */
  boolean isWhole() {
    return number() % 1 == 0;
  }

  @Override
  public int compareTo(Subterm other) {
    return Integer.compare(id, other.id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subterm that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
