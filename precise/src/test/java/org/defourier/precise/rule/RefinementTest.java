package org.defourier.precise.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.defourier.precise.expression.Expr.ONE;
import static org.defourier.precise.expression.Expr.VARIABLE;
import static org.defourier.precise.expression.Expr.apply;

import org.defourier.api.internal.PreciseSolver.Effort;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.junit.jupiter.api.Test;

class RefinementTest {
  private static final int TARGET = -150;

  @Test
  void aSingularEndAwayFromZeroKeepsItsDigits() {
    Expr arc = ONE.over(apply(Operation.SQRT, ONE.minus(VARIABLE.times(VARIABLE))));

    assertHolds(Subintegral.finite(arc, ONE, 1, 0), Expr.PI.times(0.5));
  }

  @Test
  void anIntegrandThatTwoPrecisionsBothLoseIsFoundAgain() {
    Expr tiny = Expr.of(0x1p-600);
    Expr decay = apply(Operation.EXP, VARIABLE.times(-1));

    assertHolds(Subintegral.steady(ONE.plus(tiny.times(decay)).minus(ONE).over(tiny), 1, 1), ONE);
  }

  @Test
  void aKinkThatWasNotStatedIsNotVouchedFor() {
    Expr kink = apply(Operation.ABS, VARIABLE.minus(Expr.of(0.3)));

    assertThatThrownBy(() -> reach(Subintegral.finite(kink, ONE, 1, 0)))
        .isInstanceOf(Meter.Halt.class);
  }

  private static Ball reach(Subintegral portion) {
    return new Refinement(portion, new Meter(new Effort(100_000, 1e9))).reach(TARGET);
  }

  private static void assertHolds(Subintegral portion, Expr exact) {
    Ball value = reach(portion);

    assertThat(value.radius()).isLessThanOrEqualTo(TARGET);
    assertThat(exact.value(Arithmetic.withBits(400)).subtract(value).size())
        .isLessThan(value.radius());
  }
}
