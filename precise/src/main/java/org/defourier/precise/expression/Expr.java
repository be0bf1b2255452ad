package org.defourier.precise.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.defourier.api.DecimalFunction;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.jspecify.annotations.Nullable;

/**
 * A function of one variable, or a constant, that can be computed in any precision. It is
 * immutable, and equal only to itself. Sums and products drop {@link #ZERO} and {@link #ONE}.
 */
public final class Expr {
  /** What an expression does with its operands. */
  sealed interface Action {}

  record Variable() implements Action {}

  record Literal(Function<Arithmetic, Ball> value) implements Action {}

  record Application(Operation operation, boolean complex) implements Action {}

  /** The second operand where the first is not 0, and else the third. */
  record Choice() implements Action {}

  record Called(DecimalFunction function) implements Action {}

  public static final Expr VARIABLE = new Expr(new Variable(), List.of());
  public static final Expr ZERO = literal(arithmetic -> Ball.exact(arithmetic.zero()));
  public static final Expr ONE = literal(arithmetic -> Ball.exact(arithmetic.one()));
  public static final Expr PI = literal(arithmetic -> Ball.rounded(arithmetic.pi()));
  public static final Expr I = literal(arithmetic -> Ball.exact(arithmetic.one()).timesI());

  /** Two constants that agree to this many bits are equal. Doubles span little more. */
  private static final int EQUAL_BITS = 1200;

  private final Action action;
  private final List<Expr> operands;
  private final boolean constant;

  Expr(Action action, List<Expr> operands) {
    this.action = action;
    this.operands = operands;
    boolean fixed = !(action instanceof Variable);
    for (Expr operand : operands) {
      fixed &= operand.constant;
    }
    this.constant = fixed;
  }

  public static Expr literal(Function<Arithmetic, Ball> value) {
    return new Expr(new Literal(value), List.of());
  }

  /** Returns a double, exactly. */
  public static Expr of(double value) {
    return value == 0 ? ZERO : value == 1 ? ONE : literal(a -> Ball.exact(a.of(value)));
  }

  /** Returns an operation whose value may be complex. */
  public static Expr apply(Operation operation, Expr... operands) {
    return apply(new Application(operation, true), List.of(operands));
  }

  static Expr apply(Action action, List<Expr> operands) {
    Expr simpler =
        action instanceof Application applied
            ? simplify(applied.operation, operands.get(0), operands.get(operands.size() - 1))
            : null;
    return simpler != null ? simpler : new Expr(action, operands);
  }

  private static @Nullable Expr simplify(Operation operation, Expr u, Expr v) {
    return switch (operation) {
      case ADD -> u == ZERO ? v : v == ZERO ? u : null;
      case MULTIPLY -> u == ZERO || v == ONE ? u : v == ZERO || u == ONE ? v : null;
      case DIVIDE -> v == ONE || (u == ZERO && v != ZERO) ? u : null;
      case SIN, RE, IM, CONJ -> u == ZERO ? ZERO : null;
      case COS, EXP -> u == ZERO ? ONE : null;
      default -> null;
    };
  }

  public Expr plus(Expr other) {
    return apply(Operation.ADD, this, other);
  }

  public Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  public Expr times(Expr other) {
    return apply(Operation.MULTIPLY, this, other);
  }

  public Expr times(double factor) {
    return times(of(factor));
  }

  public Expr over(Expr other) {
    return apply(Operation.DIVIDE, this, other);
  }

  /** Returns this function of another one, which takes the place of the variable. */
  public Expr at(Expr argument) {
    Map<Expr, Expr> moved = new HashMap<>(Map.of(VARIABLE, argument));
    for (Expr part : parts()) {
      if (!part.constant && part != VARIABLE) {
        List<Expr> replaced = new ArrayList<>();
        for (Expr operand : part.operands) {
          replaced.add(moved.getOrDefault(operand, operand));
        }
        moved.put(part, apply(part.action, replaced));
      }
    }
    return moved.getOrDefault(this, this);
  }

  /** Returns all that this is made of, each part once and after its operands. */
  public List<Expr> parts() {
    return partsOf(List.of(this));
  }

  static List<Expr> partsOf(List<Expr> roots) {
    List<Expr> ordered = new ArrayList<>();
    Set<Expr> done = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expr next = pending.peek();
      if (done.containsAll(next.operands)) {
        if (done.add(pending.pop())) {
          ordered.add(next);
        }
      } else {
        next.operands.forEach(pending::push);
      }
    }
    return ordered;
  }

  Action action() {
    return action;
  }

  List<Expr> operands() {
    return operands;
  }

  /** Returns the operation, or null if this is a variable, a literal, a choice or a call. */
  public @Nullable Operation operation() {
    return action instanceof Application applied ? applied.operation : null;
  }

  public Expr first() {
    return operands.get(0);
  }

  public Expr last() {
    return operands.get(operands.size() - 1);
  }

  public boolean isConstant() {
    return constant;
  }

  /** Returns the value of a constant. */
  public Ball value(Arithmetic arithmetic) {
    return action instanceof Literal literal
        ? requireNonNull(literal.value.apply(arithmetic))
        : new Evaluator(this).at(Ball.exact(arithmetic.zero()));
  }

  /** Returns the real part of a constant, to about the precision of a double. */
  public double roughly() {
    return resolved().re().doubleValue();
  }

  /** Returns the sign of the real part of a constant. It is 0 if many bits cannot tell. */
  public int signum() {
    return resolved().re().signum();
  }

  private Ball resolved() {
    Ball value = value(Arithmetic.DOUBLE_DOUBLE).realPart();
    if (value.isZero() || value.radius() < value.size() - 50) {
      return value;
    }
    value = value(Arithmetic.withBits(EQUAL_BITS)).realPart();
    return value.isNearZero() ? value.constant(0) : value;
  }
}
