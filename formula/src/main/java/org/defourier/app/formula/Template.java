package org.defourier.app.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Parameters;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;

/**
 * A formula as it was typed, whose parameters can be given other values without reading it again.
 *
 * @param parameters the name of each constant that is a parameter, by the index of its node
 * @param imaginary whether the text itself makes the formula complex, as {@code i} does
 */
record Template(Expression expression, Map<Integer, String> parameters, boolean imaginary) {
  /** Returns whether these values would change nothing in doubles. */
  boolean has(Map<String, Complex> values) {
    for (Map.Entry<Integer, String> use : parameters.entrySet()) {
      String name = use.getValue();
      if (values.get(name) != null
          && !expression.node(use.getKey()).equals(parameter(name, values))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the node of a parameter that has a value. */
  static Node parameter(String name, Map<String, Complex> values) {
    Complex value = requireNonNull(values.get(name));
    return Node.constant(value.getReal(), value.getImaginary())
        .writtenAs(Parameters.written(values, name));
  }

  /** Returns this template with new values for some of its parameters. */
  Template with(Map<String, Complex> values) {
    List<Node> nodes = new ArrayList<>(expression.nodes());
    boolean complex = imaginary;
    for (Map.Entry<Integer, String> use : parameters.entrySet()) {
      if (values.get(use.getValue()) != null) {
        nodes.set(use.getKey(), parameter(use.getValue(), values));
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
