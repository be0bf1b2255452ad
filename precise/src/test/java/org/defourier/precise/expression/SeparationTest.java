package org.defourier.precise.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.precise.expression.Expr.ONE;
import static org.defourier.precise.expression.Expr.VARIABLE;
import static org.defourier.precise.expression.Expr.apply;

import org.defourier.precise.expression.Superposition.Harmonic;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.junit.jupiter.api.Test;

class SeparationTest {
  @Test
  void aProductOfWavesBeats() {
    Expr sinc = apply(Operation.SINC, VARIABLE.times(3).plus(ONE));

    check(sinc.times(apply(Operation.COS, VARIABLE)), 2, 4);
    check(sinc.times(sinc), 0, 6);
  }

  @Test
  void aPhaseNeedOnlyBeLinearFarAway() {
    check(apply(Operation.SIN, apply(Operation.SQRT, VARIABLE.times(VARIABLE).plus(ONE))), 1);
  }

  @Test
  void aBesselFunctionHasAnEnvelope() {
    check(apply(Operation.BESSELJ, ONE, VARIABLE.times(-2)), 2);
  }

  @Test
  void aChirpStaysWhole() {
    check(apply(Operation.COS, VARIABLE.times(VARIABLE)), 0);
  }

  private static void check(Expr f, double... frequencies) {
    Superposition harmonics = new Separation(f, Expr.of(1e30)).harmonics();
    Expr rest = f;
    for (Harmonic term : harmonics.terms()) {
      Expr phase = term.frequency().times(VARIABLE);
      rest = rest.minus(term.cosine().times(apply(Operation.COS, phase)));
      rest = rest.minus(term.sine().times(apply(Operation.SIN, phase)));
    }

    assertThat(harmonics.terms().stream().mapToDouble(term -> term.frequency().roughly()).toArray())
        .containsExactlyInAnyOrder(frequencies);
    assertThat(rest.at(Expr.of(7.3)).value(Arithmetic.withBits(300)).bound()).isLessThan(-200);
  }
}
