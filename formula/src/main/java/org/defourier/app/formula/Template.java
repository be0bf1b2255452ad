package org.defourier.app.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;

/**
 * A formula as it was typed, whose parameters can be given other values without reading it again.
 *
 * @param parameters the name of each constant that is a parameter, by the index of its node
 * @param imaginary whether the text itself makes the formula complex, as {@code i} does
 */
record Template(Expression expression, Map<Integer, String> parameters, boolean imaginary) {
  /** Returns whether these values would change nothing. */
  boolean has(Map<String, Complex> values) {
    for (Map.Entry<Integer, String> use : parameters.entrySet()) {
      Complex value = values.get(use.getValue());
      if (value != null && !expression.node(use.getKey()).equals(constant(value))) {
        return false;
      }
    }
    return true;
  }

  private static Node constant(Complex value) {
    return Node.constant(value.getReal(), value.getImaginary());
  }

  /** Returns this template with new values for some of its parameters. */
  Template with(Map<String, Complex> values) {
    List<Node> nodes = new ArrayList<>(expression.nodes());
    boolean complex = imaginary;
    for (Map.Entry<Integer, String> use : parameters.entrySet()) {
      Complex value = values.get(use.getValue());
      if (value != null) {
        nodes.set(use.getKey(), constant(value));
      }
      complex |= nodes.get(use.getKey()).im() != 0;
    }
    Expression old = expression;
    return new Template(
        new Expression(nodes, old.spans(), old.root(), complex, old.text(), old.variable()),
        parameters,
        imaginary);
  }
}
