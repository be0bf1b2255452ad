package org.defourier.app.formula;

import java.util.BitSet;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * Evaluates a simplified complex expression at a point.
 *
 * <p>The real and imaginary parts of node n are at 2n and 2n + 1 of an array that belongs to the
 * thread. Ordinary arithmetic is done in place; the rest is left to {@link ComplexMath}.
 */
final class ComplexProgram implements DoubleFunction<Complex> {
  private static final ThreadLocal<double[]> VALUES = new ThreadLocal<>();

  /** Between this and its reciprocal, products of two parts cannot overflow or underflow. */
  private static final double SAFE = 0x1p500;

  private final Node[] nodes;

  /** The indices of the nodes that the root depends on, ascending. */
  private final int[] used;

  ComplexProgram(Expression expression) {
    nodes = expression.nodes().subList(0, expression.root() + 1).toArray(new Node[0]);
    BitSet needed = new BitSet();
    needed.set(expression.root());
    for (int i = expression.root(); i >= 0; i = needed.previousSetBit(i - 1)) {
      if (nodes[i].op().arity > 0) {
        needed.set(nodes[i].left());
        needed.set(nodes[i].right());
      }
    }
    used = needed.stream().toArray();
  }

  @Override
  public Complex apply(double x) {
    double[] values = VALUES.get();
    if (values == null || values.length < 2 * nodes.length) {
      values = new double[2 * nodes.length];
      VALUES.set(values);
    }
    for (int index : used) {
      evaluate(nodes[index], x, values, 2 * index);
    }
    int root = 2 * (nodes.length - 1);
    return Complex.ofCartesian(values[root], values[root + 1]);
  }

  private static void evaluate(Node node, double x, double[] values, int target) {
    double a = values[2 * node.left()];
    double b = values[2 * node.left() + 1];
    double c = values[2 * node.right()];
    double d = values[2 * node.right() + 1];
    double re = Double.NaN;
    double im = Double.NaN;
    switch (node.op()) {
      case CONSTANT -> {
        re = node.re();
        im = node.im();
      }
      case VARIABLE -> {
        re = x;
        im = 0;
      }
      case ADD -> {
        re = a + c;
        im = b + d;
      }
      case MULTIPLY -> {
        re = a * c - b * d;
        im = a * d + b * c;
      }
      case DIVIDE -> {
        if (d == 0) {
          re = a / c;
          im = b / c;
        } else if (isSafe(a, b) && isSafe(c, d)) {
          double norm = c * c + d * d;
          re = (a * c + b * d) / norm;
          im = (b * c - a * d) / norm;
        }
      }
      default -> {}
    }
    if ((Double.isNaN(re) || Double.isNaN(im)) && node.op().arity > 0) {
      Complex value =
          ComplexMath.apply(node.op(), Complex.ofCartesian(a, b), Complex.ofCartesian(c, d));
      re = value.getReal();
      im = value.getImaginary();
    }
    values[target] = re;
    values[target + 1] = im;
  }

  private static boolean isSafe(double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size > 1 / SAFE && size < SAFE;
  }
}
