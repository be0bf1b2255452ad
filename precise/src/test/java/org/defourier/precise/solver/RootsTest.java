package org.defourier.precise.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.precise.expression.Expr.VARIABLE;
import static org.defourier.precise.expression.Expr.apply;

import org.defourier.api.internal.PreciseSolver.Effort;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.rule.Meter;
import org.junit.jupiter.api.Test;

class RootsTest {
  @Test
  void aBreakIsFoundAgainInAnyPrecision() {
    Expr two = Expr.of(2);

    assertNear(apply(Operation.ABS, apply(Operation.SIN, VARIABLE)), Math.PI, Expr.PI);
    assertNear(
        apply(Operation.MAX, VARIABLE.times(VARIABLE), two),
        Math.sqrt(2),
        apply(Operation.SQRT, two));
    assertNear(apply(Operation.FLOOR, VARIABLE.times(3)), 2.0 / 3, two.over(Expr.of(3)));
  }

  @Test
  void aPlaceThatTheFormulaDoesNotShowIsTakenAsWritten() {
    assertNear(apply(Operation.EXP, VARIABLE), 0.1, Expr.ONE.over(Expr.of(10)));
  }

  private static void assertNear(Expr f, double stated, Expr exact) {
    assertThat(new Roots(f, new Meter(new Effort(100, 1e9))).near(stated))
        .isNotEmpty()
        .allMatch(place -> place.minus(exact).value(Arithmetic.withBits(900)).bound() < -890);
  }
}
