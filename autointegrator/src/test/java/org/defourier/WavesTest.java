package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.lorentzianTransform;

import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions that oscillate for ever: opaque, with a carrier named, or with periodic corners. */
class WavesTest {
  private static final Integral SINC_3 = Integral.of(x -> 1 / x).timesCarrier(Kernel.SIN, 3);

  /** The cosine transform of cos(cx)/(1 + x²). */
  private static double beating(double c, double w) {
    return (lorentzianTransform(c + w) + lorentzianTransform(c - w)) / 2;
  }

  private static void assertRightOrRefused(Result result, double exact) {
    if (!result.status().isFailure()) {
      assertThat(result.value()).as("%s", result).isCloseTo(exact, within(result.errorEstimate()));
    }
  }

  @Test
  void anOpaqueWaveInStepWithTheKernelIsExtrapolated() {
    assertSolved(INTEGRATOR.cosine(x -> pow(sin(x) / x, 2), 0), PI / 2);
    assertSolved(INTEGRATOR.cosine(x -> cos(x) / (1 + x * x), 1), beating(1, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8, 1e-10})
  void aSlowBeatIsNeverVouchedForWrongly(double beat) {
    for (double tolerance : new double[] {1e-4, 1e-9}) {
      FourierIntegrator integrator =
          FourierIntegrator.builder().relativeTolerance(tolerance).maxEvaluations(20_000).build();
      double w = 1 - beat;

      assertRightOrRefused(integrator.cosine(x -> cos(x) / (1 + x * x), w), beating(1, w));
      assertRightOrRefused(integrator.cosine(x -> sin(x) / x, w), PI / 2);
      assertRightOrRefused(
          integrator.cosine(x -> sin(x) / sqrt(x), w),
          sqrt(PI / 8) * (1 / sqrt(1 + w) + 1 / sqrt(1 - w)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 2 - 1e-9, 2, 2 + 1e-5, -2, 7})
  void aNamedCarrierCostsLittleAtAnyBeat(double w) {
    Integral wave = Integral.of(LORENTZIAN).timesCarrier(Kernel.COS, 2);

    Result result = INTEGRATOR.integrate(Kernel.COS, wave, w);

    assertSolved(result, beating(2, w));
    assertThat(result.evaluations()).isLessThan(1000);
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void everyCarrierShiftsTheFrequencyOfARealOrAComplexEnvelope(Kernel carrier) {
    Complex turn = Complex.ofCartesian(0.6, 0.8);
    Integral real = Integral.of(LORENTZIAN).between(-INFINITY, INFINITY);
    Integral complex = Integral.ofComplex(x -> turn.divide(1 + x * x)).between(-INFINITY, INFINITY);
    for (double w : new double[] {-2, -0.5, 0, 2, 3}) {
      double up = PI * exp(-abs(w + 2));
      double down = PI * exp(-abs(w - 2));
      Complex exact =
          switch (carrier) {
            case COS -> Complex.ofCartesian((up + down) / 2, 0);
            case SIN -> Complex.ofCartesian(0, (down - up) / 2);
            case EXP -> Complex.ofCartesian(up, 0);
          };

      assertWithin(INTEGRATOR.integrate(Kernel.EXP, real.timesCarrier(carrier, 2), w), exact);
      assertWithin(
          INTEGRATOR.integrate(Kernel.EXP, complex.timesCarrier(carrier, 2), w),
          exact.multiply(turn));
    }
  }

  @Test
  void aSweepWithACarrierTakesAtMost3000Evaluations() {
    double[] omegas = IntStream.range(0, 1000).mapToDouble(i -> 0.1 + 9.9 * i / 999).toArray();

    Sweep sweep = INTEGRATOR.integrate(Kernel.COS, SINC_3, omegas);

    assertThat(sweep.evaluations()).isLessThanOrEqualTo(3000);
    for (int i = 0; i < omegas.length; i++) {
      assertSolved(sweep.result(i), omegas[i] < 3 ? PI / 2 : 0);
    }
  }

  @Test
  void onTheEdgeOfTheBandTheIntegralIsHalfItsHeight() {
    assertSolved(INTEGRATOR.integrate(Kernel.COS, SINC_3, 3), PI / 4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inASweepOnlyTheFrequencyInStepFails(boolean named) {
    double[] omegas = {0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6};

    Sweep sweep =
        INTEGRATOR.integrate(Kernel.SIN, named ? SINC_3 : Integral.of(x -> sin(3 * x) / x), omegas);

    for (int i = 0; i < omegas.length; i++) {
      if (omegas[i] == 3) {
        assertThat(sweep.status(i)).isEqualTo(Status.DIVERGENT);
        assertThat(sweep.result(i).message()).contains("at the frequency 3,");
      } else {
        assertSolved(sweep.result(i), log(abs((3 + omegas[i]) / (3 - omegas[i]))) / 2);
      }
    }
    assertThat(sweep.evaluations()).isLessThan(named ? 2000 : 50_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 2, 25})
  void periodicCornersCostAFewPanelsAPeriodAsFarAsFMatters(double w) {
    Complex s = Complex.ofCartesian(0.2, -w);
    Integral rectified =
        Integral.of(x -> abs(sin(x)) * exp(-0.2 * x)).withFeatures(new Feature.Periodic(0, PI));
    Integral stairs =
        Integral.of(x -> floor(x) * exp(-0.2 * x)).withFeatures(new Feature.Periodic(0, 1));

    Result arches = INTEGRATOR.integrate(Kernel.EXP, rectified, w);
    Result steps = INTEGRATOR.integrate(Kernel.EXP, stairs, w);

    assertWithin(
        arches, Complex.ONE.divide(s.multiply(PI / 2).tanh().multiply(s.multiply(s).add(1))));
    assertWithin(steps, Complex.ONE.divide(s.multiply(s.exp().subtract(1))));
    double reach = 130;
    assertThat((double) arches.evaluations()).isLessThan(100 * reach / PI);
    assertThat((double) steps.evaluations()).isLessThan(100 * reach);
  }

  @Test
  void periodicCornersThatDecaySlowlyAreExtrapolated() {
    double euler = 0.5772156649015329;
    Integral sawtooth =
        Integral.of(x -> (x - floor(x)) / (x * x))
            .between(1, INFINITY)
            .withFeatures(new Feature.Periodic(0, 1));

    assertSolved(INTEGRATOR.integrate(Kernel.COS, sawtooth, 0), 1 - euler);
  }
}
