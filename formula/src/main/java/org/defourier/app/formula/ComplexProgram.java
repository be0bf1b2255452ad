package org.defourier.app.formula;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/**
 * Evaluates a simplified complex expression at a point.
 *
 * <p>The real and imaginary parts of node n are at 2n and 2n + 1 of an array that belongs to the
 * thread. {@link PlainComplex} does the usual work there, and {@link ComplexMath} the rest.
 */
final class ComplexProgram implements DoubleFunction<Complex> {
  private static final ThreadLocal<double[]> VALUES = new ThreadLocal<>();

  private final Node[] nodes;

  ComplexProgram(Expression simplified) {
    nodes = simplified.nodes().toArray(new Node[0]);
  }

  @Override
  public Complex apply(double x) {
    double[] values = VALUES.get();
    if (values == null || values.length < 2 * nodes.length) {
      values = new double[2 * nodes.length];
      VALUES.set(values);
    }
    for (int index = 0; index < nodes.length; index++) {
      Node node = nodes[index];
      if (node.op().arity == 0) {
        values[2 * index] = node.isConstant() ? node.re() : x;
        values[2 * index + 1] = node.im();
      } else if (!PlainComplex.apply(node, values, 2 * index)) {
        applyWithCare(node, values, 2 * index);
      }
    }
    return value(values, nodes.length - 1);
  }

  private static void applyWithCare(Node node, double[] values, int target) {
    // The caller's function may evaluate another formula, which must not take these values.
    boolean leaves = node.op() == Op.CALL;
    if (leaves) {
      VALUES.set(null);
    }
    Complex value =
        ComplexMath.apply(
            node,
            value(values, node.test()),
            value(values, node.left()),
            value(values, node.right()));
    if (leaves) {
      VALUES.set(values);
    }
    values[target] = value.getReal();
    values[target + 1] = value.getImaginary();
  }

  private static Complex value(double[] values, int index) {
    return Complex.ofCartesian(values[2 * index], values[2 * index + 1]);
  }
}
