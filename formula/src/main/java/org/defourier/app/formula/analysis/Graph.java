package org.defourier.app.formula.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.NamedFunction;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/**
 * The terms of one formula, and a factory of more. Unlike the formula's program, it keeps the parts
 * of a constant, since those too can cancel.
 */
final class Graph {
  private final Expression typed;
  private final List<Subterm> terms = new ArrayList<>();
  private final Map<Node, Subterm> known;
  private final Subterm root;
  private final List<Subterm> parts;

  Graph(Expression typed) {
    this.typed = typed;
    known = new HashMap<>(2 * typed.nodes().size());
    int[] ids = new int[typed.root() + 1];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = share(normal(typed.node(i).over(ids)), i).id;
    }
    root = terms.get(ids[typed.root()]);
    parts = below(root);
  }

  /** Writes e^u as exp(u), and an even power of |u| without the corner that it does not have. */
  private Node normal(Node node) {
    if (node.op() == Op.POWER && terms.get(node.left()).number() == Math.E) {
      return Node.of(Op.EXP, node.right(), node.right());
    }
    if (node.op() != Op.POWER || terms.get(node.left()).op != Op.ABS) {
      return node;
    }
    Subterm u = terms.get(node.left()).left;
    double power = terms.get(node.right()).number();
    if (power % 2 != 0) {
      return node;
    }
    return u.shape.real()
        ? Node.of(Op.POWER, u.id, node.right())
        : Node.of(Op.POWER, re(times(u, apply(Op.CONJ, u))).id, number(power / 2).id);
  }

  /** Returns the formula's value. */
  Subterm root() {
    return root;
  }

  /** Returns the terms that the formula needs, operands first. */
  List<Subterm> parts() {
    return parts;
  }

  /** Returns a term and all that it needs, operands first. Constants are not taken apart. */
  List<Subterm> below(Subterm top) {
    BitSet needed = new BitSet(top.id + 1);
    needed.set(top.id);
    for (int id = top.id; id >= 0; id = needed.previousSetBit(id - 1)) {
      Subterm term = terms.get(id);
      if (!term.isConstant()) {
        needed.set(term.test.id);
        needed.set(term.left.id);
        needed.set(term.right.id);
      }
    }
    List<Subterm> below = new ArrayList<>(needed.cardinality());
    for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
      below.add(terms.get(id));
    }
    return below;
  }

  /** Returns a term as an expression of its own, which can be compiled. */
  Expression export(Subterm top) {
    List<Node> nodes = new ArrayList<>();
    int[] moved = new int[top.id + 1];
    for (Subterm term : below(top)) {
      moved[term.id] = nodes.size();
      Rounded value = term.constant;
      nodes.add(value != null ? Node.constant(value.re(), value.im()) : term.node.over(moved));
    }
    List<Span> spans = Collections.nCopies(nodes.size(), typed.span(typed.root()));
    return new Expression(
        nodes, spans, nodes.size() - 1, top.complex, typed.text(), typed.variable());
  }

  /** Returns the text of a term in quotes, or of the formula if the term was not typed. */
  String quote(Subterm term) {
    return typed.quote(term.source == Subterm.BUILT ? typed.root() : term.source);
  }

  /** Returns a place as a message gives it, such as "x = 1.5". */
  String place(double x) {
    return typed.variable() + " = " + Figures.of(x);
  }

  Subterm variable() {
    return share(Node.VARIABLE, Subterm.BUILT);
  }

  Subterm number(double value) {
    return number(value, 0);
  }

  Subterm number(double re, double im) {
    return share(Node.constant(re + 0.0, im + 0.0), Subterm.BUILT);
  }

  Subterm apply(Op op, Subterm u) {
    return apply(op, u, u);
  }

  Subterm apply(Op op, Subterm u, Subterm v) {
    return share(Node.of(op, u.id, v.id), Subterm.BUILT);
  }

  Subterm choice(Subterm test, Subterm then, Subterm otherwise) {
    return share(Node.choice(test.id, then.id, otherwise.id), Subterm.BUILT);
  }

  Subterm call(NamedFunction function, Subterm u) {
    return share(Node.call(function, u.id), Subterm.BUILT);
  }

  Subterm plus(Subterm u, Subterm v) {
    return u.number() == 0 ? v : v.number() == 0 ? u : apply(Op.ADD, u, v);
  }

  Subterm plus(Subterm u, double c) {
    return plus(u, number(c));
  }

  Subterm minus(Subterm u, Subterm v) {
    return plus(u, times(v, -1));
  }

  Subterm times(Subterm u, Subterm v) {
    if (u.number() == 0 || v.number() == 0) {
      return number(0);
    }
    return u.number() == 1 ? v : v.number() == 1 ? u : apply(Op.MULTIPLY, u, v);
  }

  Subterm times(Subterm u, Complex c) {
    return times(u, number(c.getReal(), c.getImaginary()));
  }

  Subterm times(Subterm u, double c) {
    return times(u, number(c));
  }

  Subterm re(Subterm u) {
    return u.shape.real() ? u : apply(Op.RE, u);
  }

  Subterm im(Subterm u) {
    return u.shape.real() ? number(0) : apply(Op.IM, u);
  }

  Subterm abs(Subterm u) {
    return u.shape.sign() > 0 ? u : apply(Op.ABS, u);
  }

  private Subterm share(Node node, int source) {
    Subterm term = known.get(node);
    if (term == null) {
      int id = terms.size();
      term =
          node.op().arity == 0
              ? new Subterm(id, source, node, typed.complex() || node.im() != 0)
              : new Subterm(
                  id,
                  source,
                  node,
                  terms.get(node.test()),
                  terms.get(node.left()),
                  terms.get(node.right()));
      terms.add(term);
      known.put(node, term);
    }
    return term;
  }
}
