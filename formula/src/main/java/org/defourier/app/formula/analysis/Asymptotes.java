package org.defourier.app.formula.analysis;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Op;

/** Takes the multiple of x out of a term, in such a way that the rest does not cancel. */
final class Asymptotes {
  /** A term written as coefficient · x + rest, or as coefficient · x² + rest. */
  record Split(Complex coefficient, Subterm rest) {
    boolean leads() {
      return coefficient.getReal() != 0 || coefficient.getImaginary() != 0;
    }
  }

  private final Graph graph;
  private final int side;
  private final Map<Subterm, Split> linear = new HashMap<>();
  private final Map<Subterm, Split> quadratic = new HashMap<>();

  /** Prepares for the tail on one side, ±1, beyond all the formula's corners. */
  Asymptotes(Graph graph, int side) {
    this.graph = graph;
    this.side = side;
  }

  /** Returns a term as coefficient · x + rest. */
  Split of(Subterm term) {
    if (!linear.containsKey(term)) {
      for (Subterm part : graph.below(term)) {
        if (!linear.containsKey(part)) {
          linear.put(part, part.isConstant() ? whole(part) : splitLinear(part));
          quadratic.put(part, part.isConstant() ? whole(part) : splitQuadratic(part));
        }
      }
    }
    return find(linear, term);
  }

  private Split splitLinear(Subterm term) {
    Split u = find(linear, term.left);
    if (term.op == Op.VARIABLE) {
      return new Split(Complex.ONE, graph.number(0));
    } else if (term.op == Op.ABS && term.left.shape.real() && u.leads()) {
      return scaled(u, Complex.ofCartesian(Math.signum(side * u.coefficient.getReal()), 0));
    } else if (term.op == Op.SQRT || (term.op == Op.POWER && term.right.number() == 0.5)) {
      return splitRoot(term, find(quadratic, term.left));
    }
    return splitCombination(term, linear);
  }

  /** √(s²x² + r) is sx + r / (√(s²x² + r) + sx). */
  private Split splitRoot(Subterm root, Split square) {
    if (!square.leads()) {
      return whole(root);
    }
    Complex slope = square.coefficient.add(Complex.ZERO).sqrt().multiply(side);
    Subterm sum = graph.plus(root, graph.times(graph.variable(), slope));
    return new Split(slope, graph.apply(Op.DIVIDE, square.rest, sum));
  }

  private Split splitQuadratic(Subterm term) {
    boolean square = term.op == Op.POWER && term.right.number() == 2;
    Split u = find(linear, term.left);
    Split v = square ? u : find(linear, term.right);
    if (!(square || term.op == Op.MULTIPLY) || !u.leads() || !v.leads()) {
      return splitCombination(term, quadratic);
    }
    Subterm cross =
        graph.plus(graph.times(u.rest, v.coefficient), graph.times(v.rest, u.coefficient));
    return new Split(
        u.coefficient.multiply(v.coefficient),
        graph.plus(graph.times(cross, graph.variable()), graph.times(u.rest, v.rest)));
  }

  /** Splits a sum, or a multiple, of terms that have been split. */
  private Split splitCombination(Subterm term, Map<Subterm, Split> splits) {
    Split u = find(splits, term.left);
    Split v = find(splits, term.right);
    Rounded left = term.left.constant;
    Rounded right = term.right.constant;
    if (!u.leads() && !v.leads()) {
      return whole(term);
    } else if (term.op == Op.ADD) {
      return new Split(u.coefficient.add(v.coefficient), graph.plus(u.rest, v.rest));
    } else if (term.op == Op.MULTIPLY && left != null) {
      return scaled(v, left.value());
    } else if (term.op == Op.MULTIPLY && right != null) {
      return scaled(u, right.value());
    } else if (term.op == Op.DIVIDE && right != null) {
      return new Split(
          Trend.quotient(u.coefficient, right), graph.apply(Op.DIVIDE, u.rest, term.right));
    }
    return whole(term);
  }

  private Split scaled(Split u, Complex factor) {
    return new Split(u.coefficient.multiply(factor), graph.times(u.rest, factor));
  }

  private static Split find(Map<Subterm, Split> splits, Subterm term) {
    return splits.getOrDefault(term, whole(term));
  }

  private static Split whole(Subterm term) {
    return new Split(Complex.ZERO, term);
  }
}
