package org.defourier;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.lorentzianTransform;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.IntegrationException;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierIntegratorTest {
  /**
   * One f for each route: rules, rules on a singularity, and panels at a kink and at a far peak.
   */
  static List<DoubleUnaryOperator> routes() {
    return List.of(
        LORENTZIAN,
        x -> exp(-x) / Math.sqrt(x),
        x -> exp(-Math.abs(x - 1.3)),
        x -> 1 / (1 + (x - 300) * (x - 300)));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void unitsChangeNothingButTheScaleOfTheAnswer(DoubleUnaryOperator f) {
    FourierIntegrator relative = FourierIntegrator.builder().build();
    Result plain = relative.cosine(f, 1.7);
    Result exactly = relative.cosine(x -> 0x1p-100 * f.applyAsDouble(x * 0x1p-40), 1.7 * 0x1p-40);
    Result roughly = relative.cosine(x -> 1e-30 * f.applyAsDouble(x / 1e12), 1.7e-12);

    assertThat(exactly.evaluations()).isEqualTo(plain.evaluations());
    assertThat(exactly.value()).isEqualTo(0x1p-60 * plain.value());
    assertThat(roughly.status()).isEqualTo(Status.CONVERGED);
    assertThat(1e18 * roughly.value()).isCloseTo(plain.value(), within(2 * plain.errorEstimate()));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyCallOfFIsCounted(DoubleUnaryOperator f) {
    AtomicLong calls = new AtomicLong();
    Result result =
        INTEGRATOR.sine(
            x -> {
              calls.incrementAndGet();
              return f.applyAsDouble(x);
            },
            2);

    assertThat(result.evaluations()).isEqualTo(calls.get());
  }

  @ParameterizedTest
  @MethodSource("routes")
  void aResultDependsOnNeitherEarlierCallsNorTheFormOfF(DoubleUnaryOperator f) {
    String first = Checks.atTolerance().build().cosine(f, 3).toString();
    for (int i = 1; i <= 600; i++) {
      INTEGRATOR.cosine(f, i / 100.0);
    }
    Integral arrays =
        Integral.ofArrays(
            (x, y, count) -> {
              for (int i = 0; i < count; i++) {
                y[i] = f.applyAsDouble(x[i]);
              }
            });

    assertThat(INTEGRATOR.cosine(f, 3)).hasToString(first);
    assertThat(INTEGRATOR.integrate(Kernel.COS, arrays, 3)).hasToString(first);
  }

  @Test
  void fMayItselfComputeAnIntegral() {
    DoubleUnaryOperator transform = w -> w > 100 ? 0 : INTEGRATOR.cosine(LORENTZIAN, w).value();
    FourierIntegrator outer = Checks.atTolerance().absoluteTolerance(1e-6).build();

    assertThat(outer.cosine(transform, 2).value()).isCloseTo(Math.PI / 10, within(1e-6));
  }

  @Test
  void aValueLostInCancellationIsRoundoffAndCostsLittle() {
    Result result = FourierIntegrator.builder().build().cosine(LORENTZIAN, 100);

    assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(result.value()).isCloseTo(lorentzianTransform(100), within(result.errorEstimate()));
    assertThat(result.errorEstimate()).isLessThan(1e-13);
    assertThat(result.evaluations()).isLessThan(500);
  }

  @Test
  void anFThatDoesNotDecayGetsItsAbelSumAndIsToldSo() {
    Result result = INTEGRATOR.sine(x -> 3, 2);

    assertSolved(result, 1.5);
    assertThat(result.message()).contains("Abel sum");
  }

  @Test
  void aFailureNamesThePlaceAndWithholdsTheValue() {
    Result undefined = INTEGRATOR.cosine(x -> Math.sqrt(3 - x), 1);
    Result divergent = INTEGRATOR.cosine(x -> exp(-x) / (x - 2.5), 1);

    assertThat(undefined.status()).isEqualTo(Status.UNDEFINED);
    assertThat(undefined.message()).contains("NaN", "x = 3");
    assertThat(divergent.status()).isEqualTo(Status.DIVERGENT);
    assertThatThrownBy(divergent::value)
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("x = 2.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 100, 250})
  void theBudgetIsNeverExceeded(int budget) {
    Result result =
        Checks.atTolerance().maxEvaluations(budget).build().cosine(x -> exp(-Math.abs(x - 1.3)), 2);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.evaluations()).isLessThanOrEqualTo(budget);
    assertThat(result.message()).contains("Builder.maxEvaluations");
  }

  @Test
  void anExceptionFromFPassesThrough() {
    RuntimeException thrown = new IllegalStateException("from f");
    DoubleUnaryOperator f =
        x -> {
          throw thrown;
        };

    assertThatThrownBy(() -> INTEGRATOR.cosine(f, 1)).isSameAs(thrown);
    assertThatThrownBy(() -> INTEGRATOR.cosine(f, new double[] {1, 2})).isSameAs(thrown);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e200, 1e-200})
  void aFrequencyThatCannotBeUsedIsRefused(double omega) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> INTEGRATOR.cosine(LORENTZIAN, omega))
        .withMessageContaining("omega must be")
        .withMessageContaining(Double.toString(omega));
  }

  @Test
  void aBreakPointSavesEvaluationsAndRevealsANeedle() {
    Integral kink = Integral.of(x -> exp(-Math.abs(x - 1.3)));
    Integral needle = Integral.of(x -> exp(-x) + exp(-(x - 500) * (x - 500) * 1e4));

    assertThat(INTEGRATOR.integrate(Kernel.COS, kink.withBreaks(1.3), 2).evaluations())
        .isLessThan(INTEGRATOR.integrate(Kernel.COS, kink, 2).evaluations());
    assertSolved(
        INTEGRATOR.integrate(Kernel.COS, needle.withBreaks(500), 1),
        0.5 + Math.sqrt(Math.PI) / 100 * exp(-0.25e-4) * Math.cos(500));
  }

  @Test
  void signsFollowTheFrequencyAndTheOrderOfTheLimits() {
    Integral decay = Integral.of(x -> exp(-x));

    assertSolved(INTEGRATOR.integrate(Kernel.SIN, decay, -2), -0.4);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, decay, -2), 0.2);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, decay.between(1 / 0.0, 0), 2), -0.2);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, decay.between(3, 3), 2), 0);
  }

  @Test
  void aComplexFIsOneEvaluationForEachCall() {
    AtomicLong calls = new AtomicLong();
    Integral spiral =
        Integral.ofComplex(
            x -> {
              calls.incrementAndGet();
              return Complex.ofCartesian(-x, x).exp();
            });
    Result result = INTEGRATOR.integrate(Kernel.EXP, spiral, 2);

    assertSolved(result, 0.1);
    assertThat(result.imaginary()).isCloseTo(0.3, within(result.errorEstimate()));
    assertThat(result.evaluations()).isEqualTo(calls.get());
  }
}
