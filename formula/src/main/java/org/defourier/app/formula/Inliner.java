package org.defourier.app.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/**
 * Reads a text that calls a formula as f, and puts a copy of that formula in place of each call.
 */
final class Inliner {
  private static final String NAME = "f";

  private final List<Node> nodes = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();

  private Inliner() {}

  static Template inline(Expression body, String text, Map<String, Complex> parameters) {
    NamedFunction call = new NamedFunction(NAME, x -> Double.NaN, List.of());
    Expression outer = Parser.function(text, parameters, List.of(call)).expression();
    String prefix = text + ", where " + NAME + "(" + body.variable() + ") = ";
    Inliner copy = new Inliner();
    int[] moved = new int[outer.root() + 1];
    for (int i = 0; i < moved.length; i++) {
      Node node = outer.node(i).over(moved);
      moved[i] =
          node.op() == Op.CALL
              ? copy.add(body, node.left(), prefix.length())
              : copy.add(node, outer.span(i));
    }
    boolean complex = outer.complex() || body.complex();
    return new Template(
        new Expression(
            copy.nodes,
            copy.spans,
            moved[outer.root()],
            complex,
            prefix + body.text(),
            outer.variable()),
        Map.of(),
        complex);
  }

  /** Adds the body at an argument. Its text starts so far into the text of the whole. */
  private int add(Expression body, int argument, int start) {
    int[] moved = new int[body.root() + 1];
    for (int i = 0; i < moved.length; i++) {
      Span span = new Span(start + body.span(i).start(), start + body.span(i).end());
      moved[i] = body.node(i).op() == Op.VARIABLE ? argument : add(body.node(i).over(moved), span);
    }
    return moved[body.root()];
  }

  private int add(Node node, Span span) {
    nodes.add(node);
    spans.add(span);
    return nodes.size() - 1;
  }
}
