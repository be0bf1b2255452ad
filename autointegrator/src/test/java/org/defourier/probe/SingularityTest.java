package org.defourier.probe;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.noise;
import static org.defourier.fit.Panels.cosine;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.Polyline;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.fit.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where f is singular, not finite, or noisy. Each test fails without the heuristic it names. */
class SingularityTest {
  private static Result overUnit(DoubleUnaryOperator f) {
    return cosine(Integral.of(f).between(0, 1), 0);
  }

  @Test
  void probesMeasureAPowerSoThatOnePanelTakesItOut() {
    Result result = overUnit(x -> pow(x, -0.97));

    assertWithin(result, 1 / (1 - 0.97));
    assertThat(result.evaluations()).isLessThan(150);
  }

  /** With u = x^β, the integral of x^(β − 1) exp(−x^β) is that of exp(−u) / β. */
  @ParameterizedTest
  @CsvSource({"0.7, 100", "0.3, 130", "0.7312345, 230", "0.12, 400", "1.7, 275"})
  void probesMeasureARootSoThatASeriesInItTakesFewPanels(double root, int most) {
    Result result = overUnit(x -> pow(x, root - 1) * exp(-pow(x, root)));

    assertWithin(result, (1 - exp(-1)) / root);
    assertThat(result.evaluations()).isLessThan(most);
  }

  @Test
  void theSteepnessBetweenTheFirstNodesOfASeriesInARootIsNotTakenForNoise() {
    for (int i = 0; i < 200; i++) {
      double root = 0.25 + i / 997.0;
      Integral f = Integral.of(x -> pow(x, root - 1) * exp(-pow(x, root))).between(0, 1);

      assertWithin(Panels.at(1e-11).integrate(Kernel.COS, f, 0), (1 - exp(-1)) / root);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-4, 1e-8})
  void aSeriesInARootGivesWayWhereFHasWholePowersToo(double slope) {
    assertWithin(overUnit(x -> 1 + pow(x, 0.37) + slope * x), 1 + 1 / 1.37 + slope / 2);
  }

  @Test
  void probesShowASecondScaleInsideTheNodes() {
    assertWithin(overUnit(x -> pow(x + 1e-20, -0.9)), 10 * (1 - 1e-2));
  }

  @Test
  void probesShowADivergenceEvenIfItIsOnlyThatOfALogarithm() {
    assertThat(overUnit(x -> 1 / x).status()).isEqualTo(Status.DIVERGENT);
    assertThat(overUnit(x -> 1 / (x * (1 - log(x)))).status()).isEqualTo(Status.DIVERGENT);
  }

  /** Both are 0 at some probe: the first beyond its top, and the second by overflow. */
  @Test
  void aSteepPowerThatEndsInAHumpIsNoDivergence() {
    for (int decades = 20; decades <= 150; decades += 10) {
      double c = pow(10, -decades);
      Result levy = overUnit(x -> Math.sqrt(c / PI) * exp(-c / x - 1.5 * log(x)));

      assertThat(levy.status()).as("1e-%d", decades).isNotEqualTo(Status.DIVERGENT);
      if (levy.status() == Status.CONVERGED) {
        assertThat(levy.value()).isCloseTo(1 - 2 * Math.sqrt(c / PI), within(1e-9));
      }
    }
    assertThat(overUnit(x -> pow(x, -3.5) / Math.sqrt(1 + pow(x, -4))).status())
        .isEqualTo(Status.DIVERGENT);
  }

  @Test
  void whatLiesBeyondTheLastProbeCountsAsError() {
    Result result = overUnit(x -> pow(1 - x, -0.9) * log(1 - x));

    assertThat(result.bestAttempt().real()).isCloseTo(-100, within(result.errorEstimate()));
  }

  @Test
  void aLoneHoleBecomesABreakpoint() {
    Result pole = overUnit(x -> 1 / (x - 0.5));

    assertWithin(overUnit(x -> (x * x - 0.25) / (x - 0.5)), 1);
    assertThat(pole.status()).isEqualTo(Status.DIVERGENT);
    assertThat(pole.evaluations()).isLessThan(200);
  }

  @Test
  void aStretchOfHolesIsExcusedOnlyWhereFHasDied() {
    assertWithin(cosine(x -> exp(x) / pow(1 + exp(x), 2), 1), PI / 2 / sinh(PI));
    assertThat(cosine(x -> x < 10 ? exp(-x) : Double.NaN, 1).status()).isEqualTo(Status.UNDEFINED);
  }

  @Test
  void noiseIsMeasuredAndNotRefined() {
    Result result = overUnit(x -> x + 1e-6 * noise(x));

    assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(result.value()).isCloseTo(0.5, within(result.errorEstimate()));
    assertThat(result.evaluations()).isLessThan(500);
  }

  @Test
  void theNoiseOfCancellationNextToABreakpointIsLeftOut() {
    double exact = 0.9460830703671830 - (1 - cos(1)); // Si(1) − (1 − cos 1)

    Result result = overUnit(x -> (1 - cos(x)) / (x * x));

    assertWithin(result, exact);
    assertThat(result.evaluations()).isLessThan(300);
  }

  /** 1 − cos is 0 within 1e-8 of its zero, so these f are infinite on a whole stretch. */
  @Test
  void aSingularityThatCancellationFlattensHasAnErrorThatHolds() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double rate = 0.5 + 2 * random.nextDouble();
      double period = 2 * PI / rate;
      double zero = i % 2 == 0 ? 0 : period * random.nextDouble();
      double length = zero == 0 ? period / 2 : period;
      int power = 1 + i / 2 % 2;
      Integral f = Integral.of(x -> pow(log(1 - cos(rate * (x - zero))), power));
      double mean = power == 1 ? -log(2) : log(2) * log(2) + PI * PI / 3;

      Result result = cosine(f.between(0, length), 0);

      assertThat(result.errorEstimate()).as("draw %d", i).isLessThan(Math.abs(mean) * length / 10);
      assertThat(result.bestAttempt().real())
          .isCloseTo(mean * length, withinPercentage(0.01))
          .isCloseTo(mean * length, within(result.errorEstimate()));
    }
  }

  @Test
  void aDivergenceThatCancellationFlattensIsNeverTakenForNoise() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double zero = random.nextDouble();
      double strength = i % 2 == 0 ? 1 : 1e-4;

      Result result = overUnit(x -> 1 + strength / Math.sqrt(Math.cosh(x - zero) - 1));

      assertThat(result.status()).as("draw %d", i).isNotIn(Status.CONVERGED, Status.ROUNDOFF);
    }
  }

  @Test
  void aLogarithmIsFollowedIntoTheNoiseOfItsCancellation() {
    double harmonic = IntStream.rangeClosed(1, 30).mapToDouble(k -> 1.0 / k).sum();
    for (double rate = 0.2; rate < 2; rate *= 1.1) {
      double a = rate;

      assertWithin(
          Panels.at(1e-8).cosine(x -> log(1 - exp(-a * x)) * exp(-30 * a * x), 0),
          -harmonic / (30 * a));
    }
  }

  /** The value is mpmath's. */
  @Test
  void aSteadyPowerAmongNoiseNeedsNoMarginForALogarithm() {
    Integral f =
        Integral.of(x -> pow(Math.abs(sin(0.907 * x)), -0.7) * exp(-0.334 * x))
            .between(0, 3.98)
            .withFeatures(new Feature.Periodic(0, 3.463718471433068));

    assertWithin(Panels.at(2e-8).integrate(Kernel.COS, f, 1.68), 3.763234155061173);
  }

  @Test
  void nodesThatCoarseDoublesDisplaceAreCorrected() {
    Result result =
        Panels.at(1e-12)
            .integrate(Kernel.COS, Integral.of(x -> exp(x - 1e8)).between(1e8, 1e8 + 1), 0);

    assertThat(result.value()).isCloseTo(expm1(1), within(1e-12));
    assertThat(result.evaluations()).isLessThan(300);
  }

  @Test
  void grainIsHeldToTheToleranceAlone() {
    Polyline table = Polyline.of(x -> exp(-x), 5, 2000);

    Result result = Panels.at(1e-4).integrate(Kernel.COS, Integral.of(table).between(0, 5), 1);

    assertWithin(result, table.transform(1).real());
    assertThat(result.evaluations()).isLessThan(1000);
  }

  @Test
  void grainThatTheNodesCannotFollowMayResonate() {
    Integral ripple = Integral.of(x -> 1 + 1e-6 * cos(3000 * x)).between(0, 1);

    Result result = Panels.at(1e-3).integrate(Kernel.COS, ripple, 3000);

    assertWithin(result, sin(3000) / 3000 + 1e-6 * (0.5 + sin(6000) / 12_000));
  }

  /** Halves would meet these rows at the same phases, so their errors would all be the same. */
  @Test
  void grainIsCutUnevenly() {
    for (int steps = 1 << 10; steps <= 1 << 13; steps *= 2) {
      double sag = 1.0 / steps / steps;
      Integral table = Integral.of(Polyline.of(x -> x * x, 1, steps + 1)).between(0, 1);

      assertWithin(Panels.at(sag / 15).integrate(Kernel.COS, table, 0), 1.0 / 3 + sag / 6);
    }
  }
}
