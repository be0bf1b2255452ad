package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.assertSolved;

import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coincidences and corners that random draws seldom reach. */
class HardCasesTest {
  private static final FourierIntegrator RELATIVE = FourierIntegrator.builder().build();

  /** The horizon of the panels and their scouts lie at powers of two of the phase. */
  @ParameterizedTest
  @ValueSource(doubles = {2048, 4096, 4097, 6146, 65_468, 65_536})
  void aFeatureAtOrJustPastTheHorizonIsFound(double w) {
    Result ramp = RELATIVE.cosine(x -> Math.max(0, 1 - x), w);
    Result kink = RELATIVE.cosine(x -> exp(-Math.abs(x - 1)), w);

    assertSolved(RELATIVE.cosine(x -> x < 1 ? 1 : 0, w), sin(w) / w);
    assertThat(ramp.value()).isCloseTo((1 - cos(w)) / (w * w), within(ramp.errorEstimate()));
    assertThat(kink.value())
        .isCloseTo((2 * cos(w) - exp(-1)) / (1 + w * w), within(kink.errorEstimate()));
    assertSolved(
        INTEGRATOR.cosine(x -> 1 / (1 + (x - w) * (x - w)) + 1 / (1 + (x + w) * (x + w)), 1),
        PI * exp(-1) * cos(w));
  }

  @Test
  void aSmoothEdgeBetweenTwoScoutsIsFound() {
    for (double w : Checks.logSpaced(0.02, 1, 500)) {
      assertSolved(
          INTEGRATOR.cosine(x -> 1 / (1 + exp(x - 1532)), w),
          PI * sin(1532 * w) / Math.sinh(PI * w));
    }
  }

  @Test
  void aSmallStepOnAnExponentialIsFoundBeyondTheRules() {
    for (double w : Checks.logSpaced(5, 200, 300)) {
      double beyond = exp(-5) * (cos(5 * w) - w * sin(5 * w));
      assertSolved(
          INTEGRATOR.cosine(x -> exp(-x) * (x < 5 ? 1 : 1.02), w),
          (1 + 0.02 * beyond) / (1 + w * w));
    }
  }

  @Test
  void theFlankOfAGaussianIsNotTakenForNoise() {
    for (double w : Checks.logSpaced(1e-5, 1e-3, 200)) {
      assertSolved(RELATIVE.cosine(x -> exp(-x * x), w), sqrt(PI) / 2 * exp(-w * w / 4));
    }
  }

  @Test
  void theStaircaseThatCancellationLeavesNextToZeroIsNotIntegrated() {
    Result result = RELATIVE.cosine(x -> (1 - cos(x)) / (x * x), 5.708);

    assertThat(result.value()).isCloseTo(0, within(result.errorEstimate()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e20, 1e38, 1e100, 1e300})
  void aHugeLimitStandsForInfinity(double end) {
    Integral decay = Integral.of(x -> exp(-x)).between(0, end);
    Integral bell = Integral.of(x -> exp(-x * x)).between(-end, end);
    Integral lorentz = Integral.of(x -> 1 / (1 + x * x)).between(0, end);
    Integral hump = Integral.of(x -> exp(-x - 1 / x) / sqrt(x)).between(0, end);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, decay, 1), 0.5);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, bell, 2), sqrt(PI) * exp(-1));
    assertSolved(INTEGRATOR.integrate(Kernel.COS, lorentz, 1), PI / 2 * exp(-1));
    assertSolved(INTEGRATOR.integrate(Kernel.COS, hump, 0), sqrt(PI) * exp(-2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1e-35, 1e-80, 1e-150})
  void aTinyFrequencyStandsForZero(double w) {
    assertSolved(RELATIVE.cosine(x -> exp(-x), w), 1);
    Result sine = RELATIVE.sine(x -> x * x * exp(-x), w);
    assertThat(sine.value()).isCloseTo(6 * w, within(Math.min(sine.errorEstimate(), 6e-10 * w)));
    assertSolved(RELATIVE.cosine(x -> exp(-(x - 50) * (x - 50)), w), sqrt(PI));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-30, 1e-40, 1e-100, 1e-200})
  void aLimitJustPastAPoleIsNoDivergence(double a) {
    assertSolved(RELATIVE.integrate(Kernel.COS, Integral.of(x -> 1 / x).between(a, 1), 0), -log(a));
    assertSolved(
        RELATIVE.integrate(Kernel.COS, Integral.of(x -> a / x / x).between(a, 1), 0), 1 - a);
  }

  @Test
  void aPeakHasItsMirrorImageFound() {
    for (double w : Checks.logSpaced(1e-7, 1e-2, 40)) {
      for (double c : new double[] {6, 11, 23}) {
        Integral twins =
            Integral.of(x -> exp(-(x - c) * (x - c)) + exp(-(x + c) * (x + c)))
                .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        assertSolved(
            INTEGRATOR.integrate(Kernel.COS, twins, w),
            2 * sqrt(PI) * exp(-w * w / 4) * cos(w * c));
      }
    }
  }

  @Test
  void aSecondPulseIsFoundAtAnyPhase() {
    for (double w : Checks.logSpaced(1e-5, 1e5, 60)) {
      assertSolved(
          INTEGRATOR.cosine(x -> x < 1 || (x > 32 && x < 36) ? 1 : 0, w),
          (sin(w) + sin(36 * w) - sin(32 * w)) / w);
    }
  }

  @Test
  void aChangeOfSignBeyondTheHorizonIsFollowed() {
    for (double w : Checks.logSpaced(2600, 1e5, 40)) {
      Result pole = INTEGRATOR.sine(x -> exp(-x) / (x - 1.625), w);

      assertThat(pole.status()).as("at %s", w).isEqualTo(Status.DIVERGENT);
    }
  }

  @Test
  void aChirpIsNotLeftBeforeItMeetsTheKernel() {
    Result result = RELATIVE.cosine(x -> cos(6.2 * x * x), 1590);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void wavesAreFollowedAtAFrequencyFarBelowTheirs() {
    for (double w : Checks.logSpaced(1e-5, 1e-2, 100)) {
      assertSolved(INTEGRATOR.cosine(x -> sin(x) / x, w), PI / 2);
    }
    assertThat(INTEGRATOR.sine(x -> (2 + cos(x)) / sqrt(x), 1e-6).status())
        .isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void theEstimateCoversALogarithmThatNoDoubleCanFollow() {
    for (double p : Checks.logSpaced(0.04, 0.9, 30)) {
      Integral end = Integral.of(x -> Math.pow(1 - x, p - 1) * Math.log(1 - x)).between(0, 1);
      Integral slow = Integral.of(x -> Math.pow(-Math.log(x), -3 - 2 * p) / x).between(0, exp(-1));

      assertCovered(RELATIVE.integrate(Kernel.COS, end, 0), -1 / (p * p));
      assertCovered(RELATIVE.integrate(Kernel.COS, slow, 0), 1 / (2 + 2 * p));
    }
  }

  private static void assertCovered(Result result, double exact) {
    assertThat(result.bestAttempt().real()).isCloseTo(exact, within(result.errorEstimate()));
  }

  @Test
  void theSlowestDivergenceIsNoSmallValue() {
    Result result = INTEGRATOR.cosine(x -> 1e-12 / ((x + 2) * Math.log(x + 2)), 0);

    assertThat(result.status()).isEqualTo(Status.DIVERGENT);
  }

  @Test
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void growthUpToTheLargestDoubleEnds() {
    for (double rate : Checks.logSpaced(690, 712, 400)) {
      Result result = INTEGRATOR.cosine(x -> exp(rate * x / 65_536), 1);

      assertThat(result.status()).isIn(Status.DIVERGENT, Status.UNDEFINED);
    }
  }

  @Test
  void aTailThatOverflowsToZeroHasNotEnded() {
    Result divergent = INTEGRATOR.cosine(x -> 1 / sqrt(1 + x * x), 0);

    assertThat(divergent.status()).isEqualTo(Status.DIVERGENT);
    assertSolved(INTEGRATOR.cosine(x -> x * Math.pow(1 + x * x, -1.005), 0), 100);
    assertSolved(INTEGRATOR.cosine(x -> x * x * x * Math.pow(1 + x * x * x * x, -1.01), 0), 25);
  }

  @Test
  void aWaveIsToldUnderASteepEnvelope() {
    Result result = RELATIVE.cosine(x -> cos(40 * x) * Math.pow(1 + x * x, -2), 0);

    assertThat(result.value()).isCloseTo(PI / 4 * 41 * exp(-40), within(result.errorEstimate()));
    assertThat(result.evaluations()).isLessThan(20_000);
  }

  @Test
  void aCarrierFarBelowOmegaKeepsItsPhaseWhereTheTailStarts() {
    double c = 0.0129;
    for (double w : Checks.logSpaced(300, 3000, 20)) {
      Result result =
          RELATIVE.integrate(
              Kernel.COS, Integral.of(x -> exp(-x / 200)).timesCarrier(Kernel.COS, c), w);
      double exact = 0.0025 / (2.5e-5 + (w + c) * (w + c)) + 0.0025 / (2.5e-5 + (w - c) * (w - c));

      assertCovered(result, exact);
    }
  }

  @Test
  void wavesThatDecaySlowlyHaveAnIntegralAtZeroFrequency() {
    assertSolved(INTEGRATOR.cosine(x -> sin(x) / sqrt(x), 0), sqrt(PI / 2));
    assertSolved(INTEGRATOR.cosine(x -> sin(x * x), 0), sqrt(PI / 8));
  }

  @Test
  void wavesInStepWithTheKernelDivergeOnlyIfTheyDecayTooSlowly() {
    Result slow = INTEGRATOR.sine(x -> sin(x) / x, 1);
    Result fast = INTEGRATOR.cosine(x -> cos(x) / (1 + x * x), 1);

    assertThat(slow.status()).isEqualTo(Status.DIVERGENT);
    assertThat(slow.message()).contains("in step with the kernel, at the frequency 1,");
    assertSolved(fast, PI / 4 * (1 + exp(-2)));
  }

  @Test
  void aPoleBetweenTwoDoublesDivergesAtEveryFrequency() {
    for (double w : Checks.logSpaced(10, 1000, 200)) {
      Result result = INTEGRATOR.cosine(x -> exp(-x / 0.022) / (x / 0.022 - 0.0508), w);

      assertThat(result.status()).as("at %s", w).isEqualTo(Status.DIVERGENT);
    }
  }
}
