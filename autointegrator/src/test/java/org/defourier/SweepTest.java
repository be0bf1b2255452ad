package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.lorentzianTransform;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Integral;
import org.defourier.api.IntegrationException;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SweepTest {
  private static double quartic(double x) {
    return x / (1 + x * x * x * x);
  }

  static List<Arguments> workload() {
    return List.of(
        of(Kernel.COS, LORENTZIAN),
        of(Kernel.SIN, SweepTest::quartic),
        of(Kernel.SIN, x -> 1 / (1 + exp(1.5 * x))),
        of(Kernel.COS, x -> 1 / ((x - 2) * (x - 2) + 1)),
        of(Kernel.SIN, x -> 1 / sqrt(x)),
        of(Kernel.COS, x -> exp(-x)),
        of(Kernel.COS, x -> exp(-Math.pow(x, 0.7))),
        of(Kernel.SIN, x -> Math.log(x) * exp(-x)));
  }

  private static Arguments of(Kernel kernel, DoubleUnaryOperator f) {
    return arguments(kernel, Integral.of(f));
  }

  @ParameterizedTest
  @MethodSource("workload")
  void tenThousandFrequenciesTakeAtMost500Evaluations(Kernel kernel, Integral integral) {
    Sweep sweep = INTEGRATOR.integrate(kernel, integral, logSpaced(0.1, 10, 10_000));

    assertThat(sweep.evaluations()).isLessThanOrEqualTo(500);
    for (int i = 0; i < sweep.size(); i++) {
      Result single = INTEGRATOR.integrate(kernel, integral, sweep.omega(i));
      assertThat(sweep.status(i)).isEqualTo(Status.CONVERGED);
      assertThat(sweep.value(i))
          .isCloseTo(single.value(), within(single.errorEstimate() + sweep.errorEstimate(i)));
    }
  }

  @Test
  void frequenciesMayBeUnsortedRepeatedNegativeOrZero() {
    double[] omegas = new SplittableRandom(1).doubles(3000, -8, 8).toArray();
    omegas[5] = 0;
    omegas[6] = -0.0;
    omegas[7] = omegas[2000];
    Sweep sweep = INTEGRATOR.integrate(Kernel.EXP, Integral.of(x -> exp(-x)), omegas);

    assertThat(sweep.evaluations()).isLessThan(1000);
    for (int i = 0; i < omegas.length; i++) {
      double w = omegas[i];
      assertThat(sweep.omega(i)).isEqualTo(w);
      assertSolved(sweep.result(i), 1 / (1 + w * w));
      assertThat(sweep.imaginary(i)).isCloseTo(w / (1 + w * w), within(Checks.TOLERANCE));
    }
  }

  @Test
  void eachFrequencyHasItsOwnStatus() {
    FourierIntegrator relative = FourierIntegrator.builder().build();
    Sweep sweep = relative.cosine(x -> 1 / sqrt(1 + x * x), new double[] {1, 0, 100});

    assertThat(List.of(sweep.status(0), sweep.status(1), sweep.status(2)))
        .containsExactly(Status.CONVERGED, Status.DIVERGENT, Status.ROUNDOFF);
    assertThatThrownBy(() -> sweep.value(1)).isInstanceOf(IntegrationException.class);
    assertThatThrownBy(sweep::values).isInstanceOf(IntegrationException.class);
  }

  @Test
  void theRipplesOfAFarJumpAreNotSmoothedAway() {
    Sweep sweep = INTEGRATOR.cosine(x -> x < 1 ? 1 : 0, logSpaced(1e5, 1e9, 20_000));

    for (int i = 0; i < sweep.size(); i++) {
      assertSolved(sweep.result(i), sin(sweep.omega(i)) / sweep.omega(i));
    }
  }

  @Test
  void thePapersTwoCurvesComeFromOneRuleEach() {
    double eta = 1e-5;
    FourierIntegrator paper =
        FourierIntegrator.builder()
            .stepSelector("denich-novati")
            .absoluteTolerance(eta)
            .set("n1", "20")
            .build();
    double[] omegas = logSpaced(10, 1, 50);
    Sweep cosine = paper.cosine(LORENTZIAN, omegas);
    Sweep sine = paper.sine(SweepTest::quartic, omegas);

    // The algorithm predicts and does not check: as printed, it misses η on the cosine curve.
    double finerThanAnyPlot = 1e-4;
    for (int i = 0; i < omegas.length; i++) {
      double w = omegas[i] / sqrt(2);
      assertThat(cosine.value(i))
          .isCloseTo(lorentzianTransform(omegas[i]), within(finerThanAnyPlot));
      assertThat(sine.value(i)).isCloseTo(PI / 2 * exp(-w) * sin(w), within(eta));
      assertThat(cosine.status(i)).isEqualTo(Status.UNVERIFIED);
      assertThat(cosine.result(i).rule()).isEqualTo(paper.cosine(LORENTZIAN, 1).rule());
    }
  }

  @Test
  void noFrequenciesCostNothingAndTooManyAreRefused() {
    assertThat(INTEGRATOR.cosine(LORENTZIAN, new double[0]).evaluations()).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> INTEGRATOR.cosine(LORENTZIAN, new double[10_000_001]))
        .withMessageContaining("10 million");
  }
}
