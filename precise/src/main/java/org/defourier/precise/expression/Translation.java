package org.defourier.precise.expression;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.defourier.api.internal.Symbolic;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Ball;

/** Turns what a formula or a caller has written into an {@link Expr}. */
public final class Translation {
  private static final Expr E = Expr.apply(Operation.EXP, Expr.ONE);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private Translation() {}

  public static Expr of(Number value) {
    return of(Symbolic.number(value));
  }

  /** Walks without recursion, as a long sum is a deep tree. */
  public static Expr of(Symbolic root) {
    Map<Symbolic, Expr> done = new HashMap<>();
    Deque<Symbolic> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Symbolic next = pending.peek();
      if (!done.keySet().containsAll(next.operands())) {
        next.operands().forEach(pending::push);
      } else if (!done.containsKey(pending.pop())) {
        List<Expr> operands = new ArrayList<>();
        for (Symbolic operand : next.operands()) {
          operands.add(done.get(operand));
        }
        done.put(next, translate(next, operands));
      }
    }
    return requireNonNull(done.get(root));
  }

  private static Expr translate(Symbolic written, List<Expr> operands) {
    return switch (written.operation()) {
      case "VARIABLE" -> Expr.VARIABLE;
      case "PI" -> Expr.PI;
      case "E" -> E;
      case "I" -> Expr.I;
      case "INFINITY" -> Expr.literal(Ball::infinity);
      case "DECIMAL" -> decimal(requireNonNull(written.decimal()));
      case "IF" -> new Expr(new Expr.Choice(), operands);
      case "CALL" -> new Expr(new Expr.Called(requireNonNull(written.function())), operands);
      case "POWER" -> power(written, operands.get(0), operands.get(1));
      default -> applied(Operation.valueOf(written.operation()), written, operands);
    };
  }

  private static Expr applied(Operation operation, Symbolic written, List<Expr> operands) {
    return Expr.apply(new Expr.Application(operation, written.isComplex()), operands);
  }

  private static Expr power(Symbolic written, Expr base, Expr exponent) {
    if (base == E) {
      return Expr.apply(Operation.EXP, exponent);
    }
    BigDecimal typed = written.operands().get(1).decimal();
    return (typed != null && typed.compareTo(TWO) == 0)
        ? base.times(base)
        : applied(Operation.POWER, written, List.of(base, exponent));
  }

  private static Expr decimal(BigDecimal value) {
    double near = value.doubleValue();
    return Double.isFinite(near) && new BigDecimal(near).compareTo(value) == 0
        ? Expr.of(near)
        : Expr.literal(arithmetic -> Ball.rounded(arithmetic.of(value)));
  }
}
