package org.defourier.tail;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.assertWithin;
import static org.defourier.fit.Panels.box;
import static org.defourier.fit.Panels.cosine;
import static org.defourier.fit.Panels.sine;

import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.fit.Panels;
import org.junit.jupiter.api.Test;

/** How far a tail is followed. Each test fails without the heuristic it names. */
class TailTest {
  private static final FourierIntegrator LOOSE = Panels.at(1e-6);

  private static void assertRightOrRefused(Result result, double exact) {
    if (!result.status().isFailure()) {
      assertThat(result.value()).as("%s", result).isCloseTo(exact, within(result.errorEstimate()));
    }
  }

  @Test
  void scoutsSeeAPlateauFarBeyondTheHorizon() {
    assertWithin(
        LOOSE.cosine(x -> exp(-x) + (x > 1e6 && x < 1e8 ? 1 : 0), 1), 0.5 + box(1e6, 1e8, 1));
  }

  @Test
  void scoutsSeeThatALevelHasNotSettled() {
    assertWithin(sine(x -> x < 1e6 ? 1 : 0.5, 1), 1 - cos(1e6) / 2);
  }

  /** ln|2 cos(ax)| is the sum of −(−1)^k cos(2kax)/k. */
  @Test
  void windowsFadeOutSingularitiesThatRecur() {
    double exact = 0;
    for (int k = 1; k < 40; k++) {
      exact -= pow(-1, k) / k * PI / 2 * exp(-2.6 * k) * Math.cosh(1);
    }
    Integral f =
        Integral.of(x -> Math.log(Math.abs(2 * cos(1.3 * x))) / (1 + x * x))
            .withFeatures(new Feature.Periodic(PI / 2.6, PI / 1.3));

    assertWithin(LOOSE.integrate(Kernel.COS, f, 1), exact);
  }

  @Test
  void scoutsThatCancellationHasRuinedAreNotHeeded() {
    double besselK1 = 0.6019072301972346;

    Result result = LOOSE.cosine(x -> sqrt(x * x + 1) - x, 1);

    assertWithin(result, 1 - besselK1);
    assertThat(result.evaluations()).isLessThan(300);
  }

  @Test
  void atZeroFrequencyTheTailIsFoundOnAnyScaleAndIntegratedToItsEnd() {
    for (double scale : new double[] {1e-60, 1e-9, 1, 1e9, 1e60}) {
      assertWithin(cosine(x -> pow(1 + x / scale, -1.25), 0), 4 * scale);
    }
  }

  @Test
  void wavesAreFollowedToTheUsualHorizonForWhatMayRideOnThem() {
    double peak = 3 * sqrt(PI) * exp(-2.25 * 0.25) * cos(750);

    assertWithin(cosine(x -> sin(x) / x + exp(-pow((x - 1500) / 3, 2)), 0.5), PI / 2 + peak);
  }

  @Test
  void scoutsSeeARiseBeyondTheWaves() {
    assertWithin(cosine(x -> sin(x) / x + (x > 2e4 ? 1 : 0), 0.5), PI / 2 - sin(1e4) / 0.5);
  }

  @Test
  void scoutsSeeWavesEndAbruptly() {
    assertWithin(
        LOOSE.cosine(x -> x < 2e4 ? cos(x) : 0, 0.5), (box(0, 2e4, 0.5) + box(0, 2e4, 1.5)) / 2);
  }

  @Test
  void aChirpIsFollowedUntilItHasPassedTheKernel() {
    assertRightOrRefused(LOOSE.cosine(x -> cos(x * x), 1000), sqrt(PI) / 2 * cos(250_000 - PI / 4));
  }

  @Test
  void aMeanIsNotCalledDivergentBeforeTheKernelHasTurned() {
    Result result = cosine(x -> (2 + cos(x)) / sqrt(x), 1e-16);

    assertThat(result.status()).isNotEqualTo(Status.DIVERGENT);
    assertRightOrRefused(result, sqrt(PI / 2) * (2e8 + 1));
  }

  @Test
  void aSweepLeavesAFrequencyThatResonatesToItself() {
    double[] omegas = {0.25, 0.3, 0.4, 0.5, 0.6, 0.99999};

    Sweep sweep = Panels.at(1e-9).cosine(x -> sin(x) / x, omegas);

    for (int i = 0; i < omegas.length - 1; i++) {
      assertWithin(sweep.result(i), PI / 2);
    }
    assertRightOrRefused(sweep.result(omegas.length - 1), PI / 2);
    assertThat(sweep.evaluations()).isLessThan(300_000);
  }

  @Test
  void aPowerThatGrowsDivergesAtOmegaZeroAndIsNotCalledInfinite() {
    for (double power : new double[] {0.5, 1, 3, 10}) {
      assertThat(cosine(x -> pow(x, power), 0).status()).isEqualTo(Status.DIVERGENT);
    }
  }

  /** It falls as 1/x, so the integral exists. */
  @Test
  void aTailThatNeverSettlesIsNotCalledDivergent() {
    Result result = sine(x -> cos(19 * Math.log(x / 17.5)) / (1 + x / 17.5), 8.2);

    assertThat(result.status()).isIn(Status.CONVERGED, Status.NOT_CONVERGED);
  }
}
