package org.defourier.app.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.defourier.api.ComplexArrayFunction;
import org.defourier.app.formula.tree.ComplexColumn;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/**
 * A complex formula as operations on registers, each of which holds a value for every point. The
 * registers belong to the thread, and serve every formula that it evaluates.
 */
final class ComplexProgram implements ComplexArrayFunction {
  /** The points in a register: few enough that a formula's registers stay in the first cache. */
  private static final int BLOCK = 64;

  private static final int NONE = -1;

  private static final ThreadLocal<ComplexColumn[]> REGISTERS = new ThreadLocal<>();

  private final Node[] nodes;

  /** The register of each node, which it keeps until its last reader has run. */
  private final int[] places;

  private final int registerCount;

  /** Takes an expression whose last node is its root, and uses all the others. */
  ComplexProgram(Expression simplified) {
    nodes = simplified.nodes().toArray(new Node[0]);
    places = new int[nodes.length];
    Arrays.fill(places, 0, nodes.length - 1, NONE);
    Deque<Integer> free = new ArrayDeque<>();
    int count = 1;
    for (int index = nodes.length - 1; index >= 0; index--) {
      Node node = nodes[index];
      int last = isAffine(node) ? node.left() : node.right();
      for (int operand : new int[] {node.test(), node.left(), last}) {
        if (node.op().arity > 0 && places[operand] == NONE) {
          places[operand] = free.isEmpty() ? count++ : free.pop();
        }
      }
      if (places[index] != NONE) {
        free.push(places[index]);
      }
    }
    registerCount = count;
  }

  /** A constant term, or a real factor, needs no register. */
  private boolean isAffine(Node node) {
    Node right = nodes[node.right()];
    return right.isConstant()
        && (node.op() == Op.ADD
            || (node.op() == Op.MULTIPLY && right.im() == 0 && Double.isFinite(right.re())));
  }

  @Override
  public void apply(double[] x, double[] real, double[] imaginary, int count) {
    ComplexColumn[] registers = REGISTERS.get();
    if (registers == null || registers.length < registerCount) {
      registers = new ComplexColumn[registerCount];
      for (int i = 0; i < registerCount; i++) {
        registers[i] = new ComplexColumn(BLOCK);
      }
    }
    // A function of the caller's may evaluate another formula, which must not take these.
    REGISTERS.set(null);
    for (int from = 0; from < count; from += BLOCK) {
      int length = Math.min(BLOCK, count - from);
      run(x, from, registers, length);
      System.arraycopy(registers[0].re, 0, real, from, length);
      System.arraycopy(registers[0].im, 0, imaginary, from, length);
    }
    REGISTERS.set(registers);
  }

  private void run(double[] x, int from, ComplexColumn[] registers, int count) {
    for (int index = 0; index < nodes.length; index++) {
      Node node = nodes[index];
      if (places[index] == NONE) {
        continue;
      }
      ComplexColumn out = registers[places[index]];
      Node right = nodes[node.right()];
      if (isAffine(node) && node.op() == Op.ADD) {
        out.affine(registers[places[node.left()]], 1, right.re(), right.im(), count);
      } else if (isAffine(node)) {
        out.affine(registers[places[node.left()]], right.re(), 0, 0, count);
      } else if (node.op().arity > 0) {
        out.apply(
            node,
            registers[places[node.test()]],
            registers[places[node.left()]],
            registers[places[node.right()]],
            count);
      } else {
        out.fill(node.re(), node.im(), count);
        if (!node.isConstant()) {
          System.arraycopy(x, from, out.re, 0, count);
        }
      }
    }
  }
}
