package org.defourier.app.formula;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.defourier.api.ArrayFunction;
import org.defourier.app.formula.tree.Node;
import org.defourier.maths.ArrayMath;

/**
 * A real formula as steps over registers, each of which holds a value for every point.
 *
 * <p>The caller's arrays are the first two registers, and many formulas need no others. The rest
 * belong to the thread, and serve every formula that it evaluates.
 */
final class RealProgram implements ArrayFunction {
  /** The register that holds the variable. It is never written. */
  static final int X = 0;

  /** The register that ends up with the result. */
  static final int Y = 1;

  /** The points in a register: few enough that a formula's registers stay in the first cache. */
  private static final int BLOCK = 256;

  private static final double[][] NO_REGISTERS = {};
  private static final ThreadLocal<double[][]> REGISTERS = new ThreadLocal<>();
  private static final ArrayMath MATH = ArrayMath.INSTANCE;

  /** The loop that a step runs. All but FILL, CALL and OTHER are those of {@link ArrayMath}. */
  enum Loop {
    FILL,
    AFFINE,
    ADD,
    MULTIPLY,
    DIVIDE,
    RECIPROCAL,
    SQUARE,
    ABS,
    SQRT,
    EXP,
    LOG,
    POW,
    SIN,
    COS,
    CALL,
    OTHER
  }

  /**
   * One pass over the points, whose last operand is {@code scale * source + shift}.
   *
   * @param test the register of the condition of IF
   * @param other the register of the first of two operands, or scratch space for LOG and POW
   * @param constant the value of FILL, the numerator of RECIPROCAL or the exponent of POW
   */
  record Step(
      Loop loop,
      Node node,
      int test,
      int other,
      double constant,
      int source,
      double scale,
      double shift,
      int target) {}

  private final Step[] steps;
  private final int registerCount;

  RealProgram(Step[] steps, int registerCount) {
    this.steps = steps;
    this.registerCount = registerCount;
  }

  @Override
  public void apply(double[] x, double[] y, int count) {
    if (count <= BLOCK && x != y) {
      run(x, y, registerCount > Y + 1 ? registers() : NO_REGISTERS, count);
      return;
    }
    double[][] registers = registers();
    for (int from = 0; from < count; from += BLOCK) {
      int length = Math.min(BLOCK, count - from);
      System.arraycopy(x, from, registers[X], 0, length);
      run(registers[X], registers[Y], registers, length);
      System.arraycopy(registers[Y], 0, y, from, length);
    }
  }

  /** Returns the loops in the order that they run. */
  @Override
  public String toString() {
    return Arrays.stream(steps).map(step -> step.loop.name()).collect(joining(" "));
  }

  private double[][] registers() {
    double[][] registers = REGISTERS.get();
    if (registers == null || registers.length < registerCount) {
      registers = new double[registerCount][BLOCK];
      REGISTERS.set(registers);
    }
    return registers;
  }

  private void run(double[] x, double[] y, double[][] registers, int count) {
    for (Step step : steps) {
      double[] other = register(step.other, x, y, registers);
      double[] in = register(step.source, x, y, registers);
      double[] out = register(step.target, x, y, registers);
      double a = step.scale;
      double b = step.shift;
      switch (step.loop) {
        case FILL -> Arrays.fill(out, 0, count, step.constant);
        case AFFINE -> MATH.affine(in, a, b, out, count);
        case ADD -> MATH.add(other, in, a, b, out, count);
        case MULTIPLY -> MATH.multiply(other, in, a, b, out, count);
        case DIVIDE -> MATH.divide(other, in, a, b, out, count);
        case RECIPROCAL -> MATH.divide(step.constant, in, a, b, out, count);
        case SQUARE -> MATH.square(in, a, b, out, count);
        case ABS -> MATH.abs(in, a, b, out, count);
        case SQRT -> MATH.sqrt(in, a, b, out, count);
        case EXP -> MATH.exp(in, a, b, out, count);
        case LOG -> MATH.log(in, a, b, other, out, count);
        case POW -> MATH.pow(in, a, b, step.constant, other, out, count);
        case SIN -> MATH.sin(in, a, b, out, count);
        case COS -> MATH.cos(in, a, b, out, count);
        case CALL -> call(step, in, out, count);
        case OTHER ->
            pointByPoint(step, register(step.test, x, y, registers), other, in, out, count);
      }
    }
  }

  private static double[] register(int index, double[] x, double[] y, double[][] registers) {
    return index == X ? x : index == Y ? y : registers[index];
  }

  /** The caller's function may evaluate another formula, which must not take these registers. */
  private static void call(Step step, double[] x, double[] out, int count) {
    double[][] mine = REGISTERS.get();
    REGISTERS.set(null);
    pointByPoint(step, x, x, x, out, count);
    REGISTERS.set(mine);
  }

  private static void pointByPoint(
      Step step, double[] test, double[] left, double[] x, double[] out, int count) {
    Node node = step.node;
    for (int i = 0; i < count; i++) {
      double u = step.scale * x[i] + step.shift;
      out[i] = node.apply(test[i], node.op().arity > 1 ? left[i] : u, u);
    }
  }
}
