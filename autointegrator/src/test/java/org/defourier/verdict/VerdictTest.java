package org.defourier.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.IntegrationException;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.Remedy;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final Integral INTEGRAL = Integral.of(x -> 1).withVariable("t");
  private static final Verdict VERDICT = verdict(INTEGRAL);
  private static final Obstacle NOISE = Obstacle.noise(2.5, 3.2e-7);

  private static Verdict verdict(Integral integral) {
    return new Verdict(Kernel.EXP, integral, new Tolerance(1e-9, 1e-6), Part.BOTH, 0, Remedy::name);
  }

  private static Result on(double error, Caveats caveats) {
    return VERDICT.on(new Estimate(3, 4, error, caveats), 1, 17);
  }

  @Test
  void theToleranceIsTakenAtTheModulus() {
    assertThat(on(4.9e-6, Caveats.NONE).status()).isEqualTo(Status.CONVERGED);
    assertThat(on(5.1e-6, Caveats.NONE).status()).isEqualTo(Status.ROUNDOFF);
  }

  @Test
  void anEstimateThatNothingCheckedNeverConverges() {
    assertThat(on(0, new Caveats(false, null, List.of(), null)).status())
        .isEqualTo(Status.UNVERIFIED);
  }

  @Test
  void whatOnlyLimitsAccuracyIsHarmlessWithinTheTolerance() {
    Caveats unresolved = Caveats.NONE.with(Obstacle.unresolved(1));

    assertThat(on(1e-7, Caveats.NONE.with(NOISE)).message()).isEmpty();
    assertThat(on(1e-7, unresolved).status()).isEqualTo(Status.CONVERGED);
    assertThat(on(1, unresolved).status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(on(1, Caveats.NONE.with(NOISE)).message()).contains("about 3E-7 near t = 2.5");
  }

  @Test
  void aFailureWithholdsItsValueHoweverSmallTheError() {
    Result result = on(0, Caveats.NONE.with(Obstacle.outOfBudget(17)));

    assertThat(result.message()).contains("MAX_EVALUATIONS");
    assertThat(result.bestAttempt()).isEqualTo(Complex.ofCartesian(3, 4));
    assertThatThrownBy(result::value).isInstanceOf(IntegrationException.class);
  }

  @Test
  void whatIsNotFiniteIsNoValue() {
    Estimate overflowed = new Estimate(1, Double.POSITIVE_INFINITY, 0, Caveats.NONE);

    assertThat(VERDICT.on(overflowed, 1, 0).status()).isEqualTo(Status.UNDEFINED);
    assertThat(on(Double.POSITIVE_INFINITY, Caveats.NONE).status().isFailure()).isTrue();
    assertThat(on(Double.NaN, Caveats.NONE.with(NOISE)).status().isFailure()).isTrue();
  }

  @Test
  void reversedLimitsChangeTheSignAndGiveNoNegativeZero() {
    Verdict reversed = verdict(INTEGRAL.between(1, 0));

    assertThat(reversed.on(new Estimate(3, 0, 0, Caveats.NONE), 1, 0).bestAttempt())
        .isEqualTo(Complex.ofCartesian(-3, 0));
  }

  @Test
  void aRowOfASweepIsJudgedAsASingleIntegralIs() {
    Estimates rows = new Estimates(new double[] {1, 2}, true);
    rows.setUsual(Caveats.NONE.with(Remark.ABEL_SUM));
    rows.real[0] = 7;
    rows.set(1, new Estimate(7, 0, 0, Caveats.NONE.with(Obstacle.inStep(2, true))));

    assertThat(VERDICT.value(rows, 0)).isEqualTo(7);
    assertThat(VERDICT.on(rows.get(0), 1, 0).message()).isEqualTo(Remark.ABEL_TEXT);
    assertThatThrownBy(() -> VERDICT.value(rows, 1)).hasMessageContaining("the frequency 2,");
  }
}
