package org.defourier.solve;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.relativeTo;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.defourier.DataTable;
import org.defourier.Explanation;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.BesselKernel;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Plugins;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoopTest {
  private static final FourierIntegrator INTEGRATOR = relativeTo(1e-10);
  private static final Integral DECAY = Integral.of(x -> exp(-x));
  private static final Integral WAVE = DECAY.timesCarrier(Kernel.COS, 3);
  private static final double[] OMEGAS = {1, 0, -3, 2, 5, 8};

  /** The same integral, by each kind of plan. */
  static List<Integral> spellings() {
    Integral opaque = Integral.of(x -> exp(-x) * cos(3 * x));
    return List.of(opaque, opaque.withBreaks(1), WAVE, WAVE.between(0, 1e3), WAVE.withBreaks(500));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everyPlanGivesTheSameIntegralAloneAndInASweep(Integral integral) {
    FourierIntegrator phi1 = FourierIntegrator.builder().transform("phi1").build();
    for (FourierIntegrator each : List.of(INTEGRATOR, phi1)) {
      Sweep sweep = each.integrate(Kernel.COS, integral, OMEGAS);
      for (int row = 0; row < OMEGAS.length; row++) {
        double w = OMEGAS[row];
        double exact = (1 / (1 + (w - 3) * (w - 3)) + 1 / (1 + (w + 3) * (w + 3))) / 2;
        assertWithin(sweep.result(row), exact);
        assertWithin(each.integrate(Kernel.COS, integral, w), exact);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void oneIntegralKeepsToOneBudgetHoweverManyItsTerms(Integral integral) {
    for (int budget : new int[] {5, 50, 100}) {
      FourierIntegrator poor = FourierIntegrator.builder().maxEvaluations(budget).build();

      Result result = poor.integrate(Kernel.COS, integral, 1);

      assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
      assertThat(result.evaluations()).isLessThanOrEqualTo(budget);
      assertThat(poor.integrate(Kernel.COS, integral, OMEGAS).status(3))
          .isEqualTo(Status.NOT_CONVERGED);
    }
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anExplanationAccountsForEveryEvaluation(Integral integral) {
    Explanation told = INTEGRATOR.explain(Kernel.COS, integral, OMEGAS);
    Sweep sweep = INTEGRATOR.integrate(Kernel.COS, integral, OMEGAS);

    assertThat(told.sweep().values()).isEqualTo(sweep.values());
    assertThat(told.steps().stream().mapToLong(Explanation.Step::evaluations).sum())
        .isEqualTo(told.evaluations().size())
        .isEqualTo(sweep.evaluations());
  }

  @Test
  void anExplanationNamesThePluginsOnlyIfTheyTookPart() {
    Explanation kink = INTEGRATOR.explain(Kernel.COS, Integral.of(x -> exp(-Math.abs(x - 1))), 2);

    assertThat(kink.steps()).extracting(Explanation.Step::solver).containsExactly("rule", "panels");
    assertThat(kink.plugins()).containsExactly("phi2", "adaptive");
    assertThat(kink.toString()).contains("0 to inf", "declined", "plugins: phi2, adaptive");
    assertThat(Arrays.stream(kink.panelEdges())).anyMatch(edge -> Math.abs(edge - 1) < 1e-6);
    assertThat(INTEGRATOR.explain(Kernel.COS, DECAY, OMEGAS).plugins()).isEmpty();
  }

  @Test
  void termsThatCancelAreTightenedUntilTheirSumMeetsTheTolerance() {
    Integral wave = Integral.of(x -> 1 / (1 + x * x)).timesCarrier(Kernel.COS, 12);

    Result result = relativeTo(1e-6).integrate(Kernel.COS, wave, 1);

    assertWithin(result, PI / 4 * (exp(-11) + exp(-13)));
  }

  @Test
  void aWaveOnALongFiniteRangeCostsWhatItsEnvelopeDoes() {
    Integral wave = Integral.of(x -> 1 / (1 + x)).timesCarrier(Kernel.COS, 3).between(0, 3e4);

    Result result = INTEGRATOR.integrate(Kernel.COS, wave, 1);

    assertWithin(result, 0.09711740582716202);
    assertThat(result.evaluations()).isLessThan(1000);
  }

  /** 0.0013 + 0.7 is no double, and a phase of 1e7 would show its rounding in the tenth digit. */
  @Test
  void theRoundingOfABeatDoesNotReachTheFarEnd() {
    double end = 0x1p24;
    Integral wave = Integral.of(x -> 1).timesCarrier(Kernel.EXP, 0.0013).between(0, end);
    Complex turned = Complex.ofCis(0.0013 * end).multiply(Complex.ofCis(0.7 * end));
    Complex exact = turned.subtract(1).divideImaginary(0.0013 + 0.7);

    Result result = relativeTo(1e-9).integrate(Kernel.EXP, wave, 0.7);

    assertWithin(result, exact);
    assertThat(result.complexValue().subtract(exact).abs()).isLessThan(2e-11);
  }

  @Test
  void onAFiniteRangeTheLeastBeatCounts() {
    double omega = Math.nextUp(0x1p-10);
    double end = 0x1p53;
    double beat = omega - 0x1p-10;
    Integral wave = Integral.of(x -> 1).timesCarrier(Kernel.EXP, -0x1p-10).between(0, end);

    Result result = relativeTo(1e-9).integrate(Kernel.EXP, wave, omega);

    assertWithin(
        result, Complex.ofCis(beat * end / 2).multiply(2 * Math.sin(beat * end / 2) / beat));
  }

  @Test
  void anEnvelopeThatIsZeroAtAFewSamplesHasNotCancelled() {
    Integral hump = Integral.of(x -> exp(-Math.pow((x - 300) / 5, 2))).timesCarrier(Kernel.COS, 3);

    assertWithin(INTEGRATOR.integrate(Kernel.COS, hump, 3), 2.5 * Math.sqrt(PI));
  }

  /** Returns e^−x (1 + e^{3ix}), as two waves, of which one has no carrier. */
  private static Integral withConstantWave() {
    Integrand envelope = DECAY.integrand();
    List<Waves.Wave> waves = List.of(new Waves.Wave(0, envelope), new Waves.Wave(3, envelope));
    return Integral.ofComplex(x -> Complex.ofCis(3 * x).add(1).multiply(exp(-x)))
        .withWaves(new Waves(0, INFINITY, waves));
  }

  @Test
  void aWaveWithNoCarrierCountsOnceUnderABesselKernel() {
    Complex p = Complex.ofCartesian(1, -3);
    Complex exact = p.multiply(p).add(0.01).pow(-0.5).add(1 / Math.sqrt(1.01));

    assertWithin(INTEGRATOR.integrate(BesselKernel.j(0), withConstantWave(), 0.1), exact);
  }

  @Test
  void panelsThatWerePreparedForOneKernelServeNoOther() {
    double[] omegas = {-4, -2, -1, 1, 2, 4};
    Complex p = Complex.ofCartesian(1, -3);

    Sweep sweep = INTEGRATOR.prepare(Kernel.SIN, omegas).apply(withConstantWave());

    assertWithin(sweep.result(3), Complex.ONE.divide(p.multiply(p).add(1)).add(0.5));
  }

  @Test
  void whatTheFoldedTailsLoseToRoundingIsNotVouchedFor() {
    Integral odd = Integral.of(x -> x + 1 / (1 + x * x)).between(-INFINITY, INFINITY);

    Result result = relativeTo(1e-6).integrate(Kernel.COS, odd.principalValue(), 0);

    assertThat(
            result.status().isFailure() || Math.abs(result.value() - PI) <= result.errorEstimate())
        .as("%s", result)
        .isTrue();
  }

  /** The exact values have ∫ (1 + x²)^−p dx = √π Γ(p − ½)/Γ(p), over the whole line. */
  @Test
  void aSumThatSinksIntoTheRoundingOfItsPartsHasAnErrorThatHolds() {
    double even = Math.sqrt(PI) * Gamma.value(0.1) / Gamma.value(0.6);
    for (double scale : new double[] {1, 1e6}) {
      Integral tails =
          Integral.of(
                  x ->
                      x / Math.hypot(1, x) / Math.sqrt(Math.hypot(1, x))
                          + Math.pow(Math.hypot(1, x / scale), -1.2))
              .between(-INFINITY, INFINITY);
      Result folded = relativeTo(1e-3).integrate(Kernel.COS, tails.principalValue(), 0);
      assertThat(folded.value()).isCloseTo(scale * even, within(folded.errorEstimate()));
    }
    // Re(g exp(ix)) exp(-ix) has the mean g/2, whose real part is all that the cosine keeps.
    DoubleFunction<Complex> g = x -> Complex.ofCartesian(Math.pow(x, -1.1), 1 / Math.sqrt(x));
    Integral wave =
        Integral.of(x -> g.apply(x).multiply(Complex.ofCis(x)).real())
            .withWaves(
                new Waves(0, INFINITY, List.of(new Waves.Wave(1, new Integrand.OfComplex(g)))))
            .between(1, INFINITY);
    Integral turning = Integral.ofComplex(x -> g.apply(x).divide(2)).between(1, INFINITY);
    Result inStep = INTEGRATOR.integrate(Kernel.COS, wave, 1);
    double exact = 5 + INTEGRATOR.integrate(Kernel.EXP, turning, 2).value();
    assertThat(inStep.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(inStep.value()).isCloseTo(exact, within(inStep.errorEstimate()));
  }

  @Test
  void noPoleIsHiddenByAPhaseThatTheDoublesCannotHold() {
    Integral pole = Integral.of(x -> exp(-x) / (x - 1)).withFeatures(new Feature.RealPole(1));

    assertThat(INTEGRATOR.integrate(Kernel.COS, pole, 1e15).status().isFailure()).isTrue();
  }

  @Test
  void aValueThatMayBeZeroGetsTheAdviceThatHelps() {
    Integral delayed =
        Integral.of(
            w -> {
              Complex loop = Complex.ofCis(-w).divideImaginary(2 * w);
              return 2 / PI * loop.divide(loop.add(1)).real() / w;
            });

    Result result = INTEGRATOR.integrate(Kernel.SIN, delayed, 1);

    assertThat(result.message()).contains("absolute").doesNotContain("in step");
  }

  @Test
  void theDefaultTransformGetsTheSamePlanAsAnInstanceAsByName() {
    double[] omegas = logSpaced(0.1, 10, 100);
    FourierIntegrator given =
        FourierIntegrator.builder().transform(Plugins.load().transform("phi2")).build();

    assertThat(given.explain(Kernel.COS, DECAY, omegas).steps())
        .isEqualTo(INTEGRATOR.explain(Kernel.COS, DECAY, omegas).steps());
  }

  @Test
  void aTableGetsTheSamePlanHoweverItIsPassed() {
    double[] x = logSpaced(1, 9, 500);
    DataTable table = DataTable.of(x, Arrays.stream(x).map(t -> exp(-t)).toArray());
    Integral passed = Integral.of(table).between(x[0], x[499]);

    for (var kernel : List.of(Kernel.SIN, BesselKernel.j(0))) {
      assertThat(INTEGRATOR.explain(kernel, passed, OMEGAS).steps())
          .isEqualTo(INTEGRATOR.explain(kernel, table.integral(), OMEGAS).steps());
    }
    assertThat(INTEGRATOR.integrate(Kernel.COS, passed, 1).evaluations()).isZero();
    assertThat(INTEGRATOR.integrate(Kernel.COS, passed.between(1, INFINITY), 1).status())
        .isEqualTo(Status.UNDEFINED);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aListenerHearsOfEachRowOnce(Integral integral) {
    AtomicLong finished = new AtomicLong();

    FourierIntegrator.builder()
        .progress(finished::addAndGet)
        .build()
        .integrate(Kernel.SIN, integral, OMEGAS);

    assertThat(finished).hasValue(OMEGAS.length);
  }

  @Test
  void aSweepGivesItsColumnsAndItsRows() {
    Sweep sweep = INTEGRATOR.integrate(Kernel.EXP, DECAY, OMEGAS);

    int row = 0;
    for (Result result : sweep) {
      assertWithin(result, Complex.ONE.divide(Complex.ofCartesian(1, -OMEGAS[row])));
      assertThat(sweep.imaginaryParts()[row]).isEqualTo(result.imaginary());
      assertThat(sweep.errorEstimates()[row++]).isEqualTo(result.errorEstimate());
    }
    assertThat(row).isEqualTo(OMEGAS.length);
  }
}
