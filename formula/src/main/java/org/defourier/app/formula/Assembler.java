package org.defourier.app.formula;

import static org.defourier.app.formula.RealProgram.X;
import static org.defourier.app.formula.RealProgram.Y;

import java.util.ArrayDeque;
import java.util.Deque;
import org.defourier.app.formula.RealProgram.Loop;
import org.defourier.app.formula.RealProgram.Step;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/**
 * Turns a simplified real expression into steps.
 *
 * <p>It works backward from the root. A node gets a register when its last reader is met, and gives
 * it up when its own step is written. A node that no step reads gets neither.
 */
final class Assembler {
  /** A node, scaled and shifted. Adding −0.0 changes no double, not even a zero. */
  private record Operand(int node, double scale, double shift) {}

  private final Expression expression;
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Deque<Integer> free = new ArrayDeque<>();

  /** The register of each node, or X if it needs no step. */
  private final int[] registers;

  private int registerCount = Y + 1;

  private Assembler(Expression expression) {
    this.expression = expression;
    this.registers = new int[expression.root() + 1];
  }

  static RealProgram assemble(Expression expression) {
    Assembler assembler = new Assembler(expression);
    assembler.registers[expression.root()] = Y;
    for (int index = expression.root(); index >= 0; index--) {
      if (assembler.registers[index] != X) {
        assembler.steps.push(assembler.step(index));
      }
    }
    return new RealProgram(assembler.steps.toArray(new Step[0]), assembler.registerCount);
  }

  private Step step(int index) {
    Node node = expression.node(index);
    Op op = node.op();
    int target = registers[index];
    free.push(target);
    if (node.isConstant()) {
      return new Step(Loop.FILL, node, X, X, node.re(), X, 1, 0, target);
    }
    if (op == Op.VARIABLE || isAffine(index)) {
      return unary(Loop.AFFINE, node, 0, index, target);
    }
    Node left = expression.node(node.left());
    Node right = expression.node(node.right());
    if (op == Op.MULTIPLY && node.left() == node.right()) {
      return unary(Loop.SQUARE, node, 0, node.left(), target);
    }
    if (op == Op.DIVIDE && left.isConstant()) {
      return unary(Loop.RECIPROCAL, node, left.re(), node.right(), target);
    }
    if (op == Op.POWER && right.isConstant() && Math.abs(right.re() % 1) > 0) {
      return withScratch(Loop.POW, node, right.re(), node.left(), target);
    }
    if (op == Op.LOG) {
      return withScratch(Loop.LOG, node, 0, node.left(), target);
    }
    if (op.arity == 1) {
      return unary(loop(op), node, 0, node.left(), target);
    }
    boolean swap = (op == Op.ADD || op == Op.MULTIPLY) && isAffine(node.left());
    Operand last = operand(swap ? node.left() : node.right());
    int source = register(last.node);
    int other = register(swap ? node.right() : node.left());
    int test = op == Op.IF ? register(node.test()) : X;
    return new Step(loop(op), node, test, other, 0, source, last.scale, last.shift, target);
  }

  private Step unary(Loop loop, Node node, double constant, int argument, int target) {
    Operand u = operand(argument);
    return new Step(loop, node, X, X, constant, register(u.node), u.scale, u.shift, target);
  }

  private Step withScratch(Loop loop, Node node, double constant, int argument, int target) {
    Operand u = operand(argument);
    int source = register(u.node);
    // The target is on top of the free list, unless the source has just taken it.
    boolean targetIsFree = free.remove(target);
    int scratch = allocate();
    free.push(scratch);
    if (targetIsFree) {
      free.push(target);
    }
    return new Step(loop, node, X, scratch, constant, source, u.scale, u.shift, target);
  }

  private static Loop loop(Op op) {
    return switch (op) {
      case ADD -> Loop.ADD;
      case MULTIPLY -> Loop.MULTIPLY;
      case DIVIDE -> Loop.DIVIDE;
      case ABS -> Loop.ABS;
      case SQRT -> Loop.SQRT;
      case EXP -> Loop.EXP;
      case SIN -> Loop.SIN;
      case COS -> Loop.COS;
      case CALL -> Loop.CALL;
      default -> Loop.OTHER;
    };
  }

  /** Peels a constant term, then a constant factor, off a node: its reader applies them. */
  private Operand operand(int index) {
    double shift = -0.0;
    double scale = 1;
    if (hasConstant(index, Op.ADD)) {
      shift = expression.node(expression.node(index).right()).re();
      index = expression.node(index).left();
    }
    if (hasConstant(index, Op.MULTIPLY)) {
      scale = expression.node(expression.node(index).right()).re();
      index = expression.node(index).left();
    }
    return new Operand(index, scale, shift);
  }

  private boolean isAffine(int index) {
    return hasConstant(index, Op.ADD) || hasConstant(index, Op.MULTIPLY);
  }

  private boolean hasConstant(int index, Op op) {
    Node node = expression.node(index);
    return node.op() == op && expression.node(node.right()).isConstant();
  }

  private int register(int index) {
    if (expression.node(index).op() == Op.VARIABLE) {
      return X;
    }
    if (registers[index] == X) {
      registers[index] = allocate();
    }
    return registers[index];
  }

  private int allocate() {
    return free.isEmpty() ? registerCount++ : free.pop();
  }
}
