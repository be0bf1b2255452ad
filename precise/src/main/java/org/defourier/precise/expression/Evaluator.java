package org.defourier.precise.expression;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.defourier.api.DecimalFunction;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;

/** Computes expressions at one point after another, and their constants once. Not thread-safe. */
public final class Evaluator {
  /** What a caller's function is taken to cost, in products. */
  private static final int COST_OF_CALL = 400;

  /** The bits that a caller's function is allowed to lose. */
  private static final int LOSS_OF_CALL = 8;

  private final List<Expr> parts;
  private final Map<Expr, Integer> indices = new HashMap<>();
  private final Expr.Action[] actions;
  private final int[][] operands;
  private final int[] varying;

  /** The value of each part, in each arithmetic that has been used. */
  private final Map<Arithmetic, Ball[]> tables = new HashMap<>();

  private Ball[] values = {};

  public Evaluator(Expr root) {
    this(List.of(root));
  }

  public Evaluator(List<Expr> roots) {
    parts = Expr.partsOf(roots);
    actions = new Expr.Action[parts.size()];
    operands = new int[parts.size()][];
    for (int i = 0; i < actions.length; i++) {
      Expr part = parts.get(i);
      indices.put(part, i);
      actions[i] = part.action();
      operands[i] = new int[part.operands().size()];
      for (int k = 0; k < operands[i].length; k++) {
        operands[i][k] = requireNonNull(indices.get(part.operands().get(k)));
      }
    }
    varying = IntStream.range(0, actions.length).filter(i -> !parts.get(i).isConstant()).toArray();
  }

  /** Computes every part in the arithmetic of the point, and returns the value of the last root. */
  public Ball at(Ball point) {
    if (values.length == 0 || values[0].arithmetic() != point.arithmetic()) {
      useConstantsFor(point);
    }
    for (int i : varying) {
      values[i] = compute(i, point);
    }
    return values[values.length - 1];
  }

  /** Returns the value that a part had at the last point. */
  public Ball valueOf(Expr part) {
    return values[requireNonNull(indices.get(part))];
  }

  private void useConstantsFor(Ball point) {
    Ball[] known = tables.get(point.arithmetic());
    values = known != null ? known : new Ball[actions.length];
    for (int i = 0; known == null && i < actions.length; i++) {
      values[i] = parts.get(i).isConstant() ? compute(i, point) : point;
    }
    tables.put(point.arithmetic(), values);
  }

  private Ball compute(int index, Ball point) {
    Expr.Action action = actions[index];
    int[] from = operands[index];
    if (action instanceof Expr.Application applied) {
      Ball last = values[from[from.length - 1]];
      return applied.operation().apply(values[from[0]], last, applied.complex());
    } else if (action instanceof Expr.Literal literal) {
      return literal.value().apply(point.arithmetic());
    } else if (action instanceof Expr.Called called) {
      return call(called.function(), values[from[0]], point.size());
    } else if (action instanceof Expr.Choice) {
      return choose(values[from[0]], values[from[1]], values[from[2]]);
    }
    return point;
  }

  private static Ball choose(Ball test, Ball then, Ball otherwise) {
    if (!test.isNearZero()) {
      return then;
    }
    return test.isZero() ? otherwise : otherwise.widen(then.subtract(otherwise).bound());
  }

  /**
   * Nothing is known of such a function but the cuts that were stated, and the variable is the
   * distance from the nearest. So that is the scale on which it is taken to change. It is also
   * where a function cancels, as (1 − cos x)/x² does, so the context grows as the distance shrinks.
   */
  private static Ball call(DecimalFunction function, Ball x, double distance) {
    Arithmetic arithmetic = x.arithmetic();
    double spread = Ball.sum(x.radius() - distance, -arithmetic.bits()) + LOSS_OF_CALL;
    if (!(spread < -1)) {
      return x.unknown();
    }
    double closeness = Math.min(1, Math.max(0, -distance) / arithmetic.bits());
    MathContext context = new MathContext((int) (arithmetic.digits() * (1 + 2 * closeness)));
    BigDecimal argument = x.re().toBigDecimal(new MathContext(arithmetic.digits()));
    BigDecimal y = requireNonNull(function.apply(argument, context), "f returned null");
    Ball value = Ball.exact(arithmetic.of(y));
    return value.widen(value.size() + spread);
  }

  /** Returns about how many products one point costs. */
  public int cost() {
    int cost = 0;
    for (int i : varying) {
      cost += actions[i] instanceof Expr.Application applied ? applied.operation().cost() : 1;
    }
    return isOpaque() ? cost + COST_OF_CALL : cost;
  }

  /** Returns whether a function of the caller's is among the parts. */
  public boolean isOpaque() {
    for (Expr.Action action : actions) {
      if (action instanceof Expr.Called) {
        return true;
      }
    }
    return false;
  }
}
