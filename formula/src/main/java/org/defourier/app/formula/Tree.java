package org.defourier.app.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Symbolic;
import org.defourier.api.internal.Written;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.Span;

/**
 * The nodes that a {@link Parser} has made so far. Each method returns the index of the node that
 * it adds, and takes the span of text that the node stands for.
 */
final class Tree {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final Map<Integer, String> parameters = new HashMap<>();
  private final BitSet conditions = new BitSet();
  private final BitSet offAxis = new BitSet();
  private boolean imaginary;
  private boolean complexParameter;

  Node node(int index) {
    return nodes.get(index);
  }

  /** Returns whether a node is a comparison, or several that are joined. */
  boolean isCondition(int index) {
    return conditions.get(index);
  }

  /**
   * Returns whether a constant that is not real reaches a node, past all that would make it real.
   */
  boolean isOffAxis(int index) {
    return offAxis.get(index);
  }

  int add(Node node, Span span) {
    imaginary |= node.im() != 0;
    return append(node, span);
  }

  int constant(double value, Span span) {
    return append(Node.constant(value, 0), span);
  }

  int literal(Token number, Span span) {
    return append(Node.constant(number.value(), 0).writtenAs(number.decimal()), span);
  }

  /** Adds a literal such as 2j. Even 0j makes the formula complex. */
  int imaginary(Token size, Span span) {
    imaginary = true;
    BigDecimal decimal = size.decimal();
    Complex value = Complex.ofCartesian(0, size.value());
    Written written =
        decimal == null ? null : new Written(value, () -> Symbolic.number(0, decimal));
    return append(Node.constant(0, size.value()).writtenAs(written), span);
  }

  int parameter(String name, Map<String, Complex> values, Span span) {
    Node value = Template.parameter(name, values);
    complexParameter |= value.im() != 0;
    parameters.put(nodes.size(), name);
    return append(value, span);
  }

  int apply(Op op, int left, int right, Span span) {
    return append(Node.of(op, left, right), span);
  }

  int negate(int operand, Span span) {
    return apply(Op.MULTIPLY, operand, constant(-1, span), span);
  }

  /** Adds a comparison, in terms of LESS and LESS_EQUAL alone. */
  int compare(int u, String relation, int v, Span span) {
    return condition(
        switch (relation) {
          case "<" -> Node.of(Op.LESS, u, v);
          case ">" -> Node.of(Op.LESS, v, u);
          case "<=" -> Node.of(Op.LESS_EQUAL, u, v);
          case ">=" -> Node.of(Op.LESS_EQUAL, v, u);
          case "==" ->
              Node.choice(compare(u, "<=", v, span), compare(u, ">=", v, span), constant(0, span));
          case "!=" ->
              Node.choice(compare(u, "<=", v, span), compare(u, "<", v, span), constant(1, span));
          default -> throw new AssertionError(relation);
        },
        span);
  }

  /** Adds the condition that both hold. The second may be undefined where the first fails. */
  int both(int first, int second, Span span) {
    return condition(Node.choice(first, second, constant(0, span)), span);
  }

  /** Copies in another formula, with nodes of this one in place of its parameters. */
  int splice(Template body, Map<String, Integer> arguments, Span span) {
    Expression expression = body.expression();
    int[] moved = new int[expression.nodes().size()];
    for (int i = 0; i < moved.length; i++) {
      Integer argument = arguments.get(body.parameters().getOrDefault(i, ""));
      moved[i] = argument != null ? argument : add(expression.node(i).over(moved), span);
    }
    return moved[expression.root()];
  }

  Template finish(int root, String text, String variable) {
    Expression expression =
        new Expression(nodes, spans, root, imaginary || complexParameter, text, variable);
    return new Template(expression, parameters, imaginary);
  }

  private int condition(Node node, Span span) {
    conditions.set(nodes.size());
    return append(node, span);
  }

  /** Adding 0*i is the way to ask for complex arithmetic and change nothing else. */
  private boolean isZeroTimes(Node node) {
    return node.op() == Op.MULTIPLY && node(node.left()).isConstant(0);
  }

  private int append(Node node, Span span) {
    offAxis.set(
        nodes.size(),
        switch (node.op()) {
          case CONSTANT, VARIABLE -> node.im() != 0;
          case RE, IM, ABS, ARG, MIN, MAX, STEP, LESS, LESS_EQUAL -> false;
          default -> !isZeroTimes(node) && (isOffAxis(node.left()) || isOffAxis(node.right()));
        });
    nodes.add(node);
    spans.add(span);
    return nodes.size() - 1;
  }
}
