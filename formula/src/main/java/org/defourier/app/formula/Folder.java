package org.defourier.app.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/**
 * Copies an expression, and on the way folds its constants, shares its common subexpressions and
 * drops what its root does not use.
 *
 * <p>Nothing is reassociated or cancelled: the user may have ordered the terms with care, and 0·u
 * must stay NaN where u is. A constant operand of a sum or product ends up on the right.
 */
class Folder {
  private final Expression original;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final Map<Node, Integer> indices;

  /** The index of the node of the original that is being copied. */
  private int current;

  Folder(Expression original) {
    this.original = original;
    indices = new HashMap<>(2 * original.nodes().size());
  }

  static Expression fold(Expression typed) {
    return new Folder(typed).copy();
  }

  /** Returns the copy, whose last node is its root. */
  final Expression copy() {
    int[] moved = new int[original.root() + 1];
    for (current = 0; current < moved.length; current++) {
      moved[current] = add(original.node(current).over(moved));
    }
    return usedBy(moved[original.root()]);
  }

  /** Adds an operation whose value is not constant. A subclass may add others in its place. */
  int operation(Node node) {
    return share(node);
  }

  final Node node(int index) {
    return nodes.get(index);
  }

  final int constant(double value) {
    return share(Node.constant(value, 0));
  }

  final int apply(Op op, int argument) {
    return apply(op, argument, argument);
  }

  final int apply(Op op, int left, int right) {
    return add(Node.of(op, left, right));
  }

  private int add(Node node) {
    Op op = node.op();
    if (op.arity == 0) {
      return share(node);
    }
    Node test = nodes.get(node.test());
    Node u = nodes.get(node.left());
    Node v = nodes.get(node.right());
    if (op == Op.POWER && u.isConstant(Math.E)) {
      return apply(Op.EXP, node.right());
    }
    if (op == Op.IF && test.isConstant() && test.im() == 0 && !Double.isNaN(test.re())) {
      return test.re() != 0 ? node.left() : node.right();
    }
    if (test.isConstant() && u.isConstant() && v.isConstant()) {
      return share(value(node, test, u, v));
    }
    if (op == Op.ADD || op == Op.MULTIPLY) {
      boolean swap = u.isConstant() || (!v.isConstant() && node.right() < node.left());
      return commutative(
          swap ? Node.of(op, /* left= */ node.right(), /* right= */ node.left()) : node);
    }
    return operation(node);
  }

  private Node value(Node node, Node test, Node u, Node v) {
    if (!original.complex()) {
      return Node.constant(node.apply(test.re(), u.re(), v.re()), 0);
    }
    Complex value = ComplexMath.apply(node, complex(test), complex(u), complex(v));
    return Node.constant(value.getReal(), value.getImaginary());
  }

  private static Complex complex(Node constant) {
    return Complex.ofCartesian(constant.re(), constant.im());
  }

  /** Joins a change of sign to the constant factor next to it, which is exact. */
  private int commutative(Node node) {
    Node u = nodes.get(node.left());
    Node v = nodes.get(node.right());
    if (node.op() == Op.MULTIPLY && u.op() == Op.MULTIPLY) {
      Node inner = nodes.get(u.right());
      if ((inner.isConstant(-1) && v.isConstant()) || (inner.isConstant() && v.isConstant(-1))) {
        int factor = apply(Op.MULTIPLY, u.right(), node.right());
        return operation(Node.of(Op.MULTIPLY, u.left(), factor));
      }
    }
    return operation(node);
  }

  private int share(Node node) {
    Integer known = indices.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    spans.add(original.span(current));
    return nodes.size() - 1;
  }

  private Expression usedBy(int root) {
    boolean[] used = new boolean[root + 1];
    used[root] = true;
    for (int i = root; i >= 0; i--) {
      Node node = nodes.get(i);
      if (used[i] && node.op().arity > 0) {
        used[node.test()] = true;
        used[node.left()] = true;
        used[node.right()] = true;
      }
    }
    List<Node> kept = new ArrayList<>();
    List<Span> keptSpans = new ArrayList<>();
    int[] moved = new int[root + 1];
    for (int i = 0; i <= root; i++) {
      if (used[i]) {
        moved[i] = kept.size();
        kept.add(nodes.get(i).over(moved));
        keptSpans.add(spans.get(i));
      }
    }
    return new Expression(
        kept, keptSpans, moved[root], original.complex(), original.text(), original.variable());
  }
}
