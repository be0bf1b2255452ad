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
  private final List<Term> terms = new ArrayList<>();
  private final Map<Node, Term> known = new HashMap<>();
  private final Term root;
  private final List<Term> parts;

  Graph(Expression typed) {
    this.typed = typed;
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
    Term u = terms.get(node.left()).left;
    double power = terms.get(node.right()).number();
    if (power % 2 != 0) {
      return node;
    }
    return u.shape.real()
        ? Node.of(Op.POWER, u.id, node.right())
        : Node.of(Op.POWER, re(times(u, apply(Op.CONJ, u))).id, number(power / 2).id);
  }

  /** Returns the formula's value. */
  Term root() {
    return root;
  }

  /** Returns the terms that the formula needs, operands first. */
  List<Term> parts() {
    return parts;
  }

  /** Returns a term and all that it needs, operands first. Constants are not taken apart. */
  List<Term> below(Term top) {
    BitSet needed = new BitSet(top.id + 1);
    needed.set(top.id);
    for (int id = top.id; id >= 0; id = needed.previousSetBit(id - 1)) {
      Term term = terms.get(id);
      if (!term.isConstant()) {
        needed.set(term.test.id);
        needed.set(term.left.id);
        needed.set(term.right.id);
      }
    }
    List<Term> below = new ArrayList<>(needed.cardinality());
    for (int id = needed.nextSetBit(0); id >= 0; id = needed.nextSetBit(id + 1)) {
      below.add(terms.get(id));
    }
    return below;
  }

  /** Returns a term as an expression of its own, which can be compiled. */
  Expression export(Term top) {
    List<Node> nodes = new ArrayList<>();
    int[] moved = new int[top.id + 1];
    for (Term term : below(top)) {
      moved[term.id] = nodes.size();
      Estimate value = term.constant;
      nodes.add(value != null ? Node.constant(value.re(), value.im()) : term.node.over(moved));
    }
    List<Span> spans = Collections.nCopies(nodes.size(), typed.span(typed.root()));
    return new Expression(
        nodes, spans, nodes.size() - 1, top.complex, typed.text(), typed.variable());
  }

  /** Returns the text of a term in quotes, or of the formula if the term was not typed. */
  String quote(Term term) {
    return typed.quote(term.source == Term.BUILT ? typed.root() : term.source);
  }

  /** Returns a place as a message gives it, such as "x = 1.5". */
  String place(double x) {
    return typed.variable() + " = " + Figures.of(x);
  }

  Term variable() {
    return share(Node.VARIABLE, Term.BUILT);
  }

  Term number(double value) {
    return number(value, 0);
  }

  Term number(double re, double im) {
    return share(Node.constant(re + 0.0, im + 0.0), Term.BUILT);
  }

  Term apply(Op op, Term u) {
    return apply(op, u, u);
  }

  Term apply(Op op, Term u, Term v) {
    return share(Node.of(op, u.id, v.id), Term.BUILT);
  }

  Term choice(Term test, Term then, Term otherwise) {
    return share(Node.choice(test.id, then.id, otherwise.id), Term.BUILT);
  }

  Term call(NamedFunction function, Term u) {
    return share(Node.call(function, u.id), Term.BUILT);
  }

  Term plus(Term u, Term v) {
    return u.number() == 0 ? v : v.number() == 0 ? u : apply(Op.ADD, u, v);
  }

  Term plus(Term u, double c) {
    return plus(u, number(c));
  }

  Term minus(Term u, Term v) {
    return plus(u, times(v, -1));
  }

  Term times(Term u, Term v) {
    if (u.number() == 0 || v.number() == 0) {
      return number(0);
    }
    return u.number() == 1 ? v : v.number() == 1 ? u : apply(Op.MULTIPLY, u, v);
  }

  Term times(Term u, Complex c) {
    return times(u, number(c.getReal(), c.getImaginary()));
  }

  Term times(Term u, double c) {
    return times(u, number(c));
  }

  Term re(Term u) {
    return u.shape.real() ? u : apply(Op.RE, u);
  }

  Term im(Term u) {
    return u.shape.real() ? number(0) : apply(Op.IM, u);
  }

  Term abs(Term u) {
    return u.shape.sign() > 0 ? u : apply(Op.ABS, u);
  }

  private Term share(Node node, int source) {
    Term term = known.get(node);
    if (term == null) {
      int id = terms.size();
      term =
          node.op().arity == 0
              ? new Term(id, source, node, typed.complex() || node.im() != 0)
              : new Term(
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
