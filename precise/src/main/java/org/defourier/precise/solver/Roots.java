package org.defourier.precise.solver;

import static org.defourier.precise.expression.Expr.apply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.defourier.precise.expression.Evaluator;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.expression.Translation;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.number.Real;
import org.defourier.precise.rule.Meter;

/**
 * Finds the place of a break or a pole again in any precision. It was stated as a double, and the
 * true place is a simple zero, next to that, of something that f is made of.
 */
final class Roots {
  /** How far the true place may be from the stated one, as a share of its size. */
  static final double WINDOW = 0x1p-36;

  private static final int MOST_STEPS = 40;

  private final List<Expr> candidates = new ArrayList<>();
  private final Evaluator evaluator;
  private final Meter meter;

  Roots(Expr f, Meter meter) {
    this.meter = meter;
    for (Expr part : f.parts()) {
      Operation operation = part.operation();
      if (operation != null && !part.isConstant()) {
        for (Expr vanishing : switches(part, operation)) {
          candidates.add(apply(Operation.RE, vanishing));
          candidates.add(apply(Operation.IM, vanishing));
        }
      }
    }
    evaluator = new Evaluator(candidates.isEmpty() ? List.of(Expr.ZERO) : candidates);
  }

  /** Returns what vanishes where a part does, or where it is not smooth. */
  private static List<Expr> switches(Expr part, Operation operation) {
    Expr u = part.first();
    return switch (operation) {
      case MULTIPLY, DIVIDE, POWER, EXP, SQRT, ABS, SIGN, STEP -> List.of();
      case MIN, MAX, LESS, LESS_EQUAL -> List.of(u.minus(part.last()));
      case ASIN, ACOS, ACOSH, ATANH, LOG1P -> List.of(u.plus(Expr.ONE), u.minus(Expr.ONE));
      case FLOOR, GAMMA, LOGGAMMA -> List.of(apply(Operation.SIN, u.times(Expr.PI)));
      case MOD -> List.of(apply(Operation.SIN, u.over(part.last()).times(Expr.PI)));
      case TAN -> List.of(part, apply(Operation.COS, u));
      default -> List.of(part);
    };
  }

  /** Returns the true places next to a stated one. If f shows none, it is taken as written. */
  List<Expr> near(double stated) {
    List<Expr> found = new ArrayList<>();
    if (stated != 0) {
      double reach = WINDOW * Math.abs(stated);
      List<Ball> before = valuesAt(stated - reach);
      List<Ball> after = valuesAt(stated + reach);
      List<Ball> beyond = valuesAt(stated + 2 * reach);
      for (int i = 0; i < candidates.size(); i++) {
        if (isSimpleZero(before.get(i), after.get(i), beyond.get(i))) {
          found.add(Expr.literal(new Root(candidates.get(i), stated, reach)::in));
        }
      }
    }
    return found.isEmpty() ? List.of(Translation.of(stated)) : found;
  }

  private List<Ball> valuesAt(double x) {
    Arithmetic arithmetic = Arithmetic.DOUBLE_DOUBLE.wider();
    meter.spend(1, evaluator.cost(), arithmetic);
    evaluator.at(Ball.exact(arithmetic.of(x)));
    return candidates.stream().map(evaluator::valueOf).toList();
  }

  /** A jump or a pole changes sign too, but not along a line. */
  private static boolean isSimpleZero(Ball before, Ball after, Ball beyond) {
    Ball rise = after.subtract(before);
    return !before.isNearZero()
        && !after.isNearZero()
        && before.re().signum() != after.re().signum()
        && beyond.subtract(after).scalb(1).subtract(rise).bound() < rise.size() - 4;
  }

  /** A simple zero, found by the secant method in each arithmetic that asks. */
  private static final class Root {
    private final Evaluator function;
    private final double stated;
    private final double reach;
    private final Map<Arithmetic, Ball> known = new HashMap<>();

    Root(Expr function, double stated, double reach) {
      this.function = new Evaluator(function);
      this.stated = stated;
      this.reach = reach;
    }

    Ball in(Arithmetic arithmetic) {
      return known.computeIfAbsent(arithmetic, key -> solve(key.wider()).in(key));
    }

    private Ball solve(Arithmetic arithmetic) {
      Real x = arithmetic.of(stated - reach);
      Real step = arithmetic.of(2 * reach);
      Ball y = function.at(Ball.exact(x));
      double slope = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < MOST_STEPS && !y.isNearZero(); k++) {
        x = x.add(step);
        Ball next = function.at(Ball.exact(x));
        Real rise = next.re().subtract(y.re());
        y = next;
        slope = k == 0 ? rise.log2() - step.log2() : slope;
        if (rise.signum() == 0) {
          break;
        }
        step = y.re().multiply(step).divide(rise).negate();
      }
      return Ball.rounded(x).widen(y.bound() - slope + 1);
    }
  }
}
