package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.logSpaced;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cauchy's principal values, at named poles and as the symmetric limit on the whole line. */
class PrincipalValueTest {
  private static Integral overTheLine(DoubleUnaryOperator f) {
    return Integral.of(f).between(-INFINITY, INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-7.3, 0, 1e-6, 1, 300})
  void aPoleGivesTheHilbertTransformOfTheKernel(double a) {
    Integral pole = overTheLine(x -> 1 / (x - a)).principalValue(a);
    double[] omegas = {-30, -1, -1e-3, 0.01, 0.5, 2, 40};

    Sweep sweep = INTEGRATOR.integrate(Kernel.EXP, pole, omegas);

    for (int i = 0; i < omegas.length; i++) {
      Complex exact = Complex.ofCis(omegas[i] * a).multiplyImaginary(PI * signum(omegas[i]));
      assertWithin(sweep.result(i), exact);
      assertWithin(INTEGRATOR.integrate(Kernel.EXP, pole, omegas[i]), exact);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 5})
  void aKramersKronigIntegralHasItsPolesOnBothSides(double w) {
    Integral half = Integral.of(x -> 1 / (4 - x * x)).principalValue(2, -2);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, half, w), PI / 4 * sin(2 * w));
    assertSolved(
        INTEGRATOR.integrate(Kernel.COS, half.between(INFINITY, -INFINITY), w),
        -PI / 2 * sin(2 * w));
  }

  @Test
  void aPoleMayLieOnAKnot() {
    Polyline tent = new Polyline(new double[] {0, 1, 3}, x -> x == 1 ? 2 : 0);
    Integral integral =
        Integral.of(x -> tent.applyAsDouble(x) / (x - 1))
            .between(0, 3)
            .withFeatures(new Feature.Knots(tent.knots()))
            .principalValue(1);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, integral, 0), 2 * log(2));
  }

  @Test
  void orOnOneThatRoundingHasMoved() {
    Polyline tent = new Polyline(new double[] {0, 1 + 1e-14, 3}, x -> x > 0 && x < 3 ? 2 : 0);
    Integral integral =
        Integral.of(x -> tent.applyAsDouble(x) / (x - 1))
            .between(0, 3)
            .withBreaks(tent.knots())
            .principalValue(1);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, integral, 0), 2 * log(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 500, 1e4})
  void aDenominatorMayCancelNextToThePole(double w) {
    Integral bose = overTheLine(x -> exp(x / 2) / (exp(x) - 1)).principalValue(0);

    assertSolved(INTEGRATOR.integrate(Kernel.SIN, bose, w), PI * tanh(PI * w));
  }

  @Test
  void aPointNamedAsAPoleMayTurnOutHarmless() {
    Integral smooth = Integral.of(x -> exp(-x)).principalValue(2);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, smooth, 1), 0.5);
  }

  @Test
  void tailsThatDivergeApartHaveASymmetricLimit() {
    Integral odd = overTheLine(x -> (x + 1) / (1 + x * x));
    Integral shifted = overTheLine(x -> (x - 3) / (1 + (x - 3) * (x - 3)));

    assertThat(INTEGRATOR.integrate(Kernel.COS, odd, 0).status()).isEqualTo(Status.DIVERGENT);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, odd.principalValue(), 0), PI);
    assertSolved(INTEGRATOR.integrate(Kernel.COS, shifted.principalValue(), 0), 0);
    assertSolved(
        INTEGRATOR.integrate(Kernel.COS, overTheLine(x -> 1 / (x - 2)).principalValue(2), 0), 0);
  }

  @Test
  void soHaveWavesInStepWithTheKernel() {
    Integral sinc = overTheLine(x -> 1 / x).timesCarrier(Kernel.SIN, 1).principalValue();
    Integral even = overTheLine(x -> 1 / abs(x)).timesCarrier(Kernel.SIN, 1).principalValue();

    Sweep sweep = INTEGRATOR.integrate(Kernel.EXP, sinc, new double[] {0.5, 1, 2});

    assertWithin(INTEGRATOR.integrate(Kernel.EXP, sinc, -1), PI / 2);
    assertWithin(sweep.result(0), PI);
    assertWithin(sweep.result(1), PI / 2);
    assertThat(INTEGRATOR.integrate(Kernel.SIN, even, 1).message()).contains("at the frequency 1,");
  }

  @Test
  void aTriplePoleHasNoneThoughItIsOdd() {
    Integral cube = overTheLine(x -> 1 / (x * x * x)).principalValue(0);

    assertThat(INTEGRATOR.integrate(Kernel.COS, cube, 0).status()).isEqualTo(Status.DIVERGENT);
  }

  @Test
  void aPoleThatTheKernelLeavesTooFewDoublesIsNotCalledDivergent() {
    Integral far = overTheLine(x -> 1 / (x - 1e6)).principalValue(1e6);

    Result result = INTEGRATOR.integrate(Kernel.COS, far, 1e4);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("too few doubles around the pole");
  }

  @Test
  void aStatedPoleThatIsNoneNeedsNoRoom() {
    Integral level = Integral.of(x -> x == 1 ? Double.NaN : 1).between(0, 2).principalValue(1);

    assertWithin(INTEGRATOR.integrate(Kernel.COS, level, 1e9), Math.sin(2e9) / 1e9);
  }

  @Test
  void evenTailsHaveNone() {
    Integral even = overTheLine(x -> 1 / sqrt(1 + x * x)).principalValue();

    assertThat(INTEGRATOR.integrate(Kernel.COS, even, 0).status()).isEqualTo(Status.DIVERGENT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 20})
  void onlyASimplePoleInsideTheRangeHasOne(double w) {
    List<DoubleUnaryOperator> others =
        List.of(
            x -> exp(-x) / ((x - 1.5) * (x - 1.5)),
            x -> exp(-x) / abs(x - 1.5),
            x -> exp(-x) / (x - 1.5) * (x < 1.5 ? 1 : 1.001));
    for (DoubleUnaryOperator f : others) {
      Result result = INTEGRATOR.integrate(Kernel.COS, Integral.of(f).principalValue(1.5), w);

      assertThat(result.status()).as("%s", result).isEqualTo(Status.DIVERGENT);
      assertThat(result.message()).doesNotContain("principalValue");
    }
    Integral atTheEnd = Integral.of(x -> 1 / (x - 1.5)).between(0, 1.5).principalValue(1.5);
    Result result = INTEGRATOR.integrate(Kernel.COS, atTheEnd, w);
    assertThat(result.status()).isEqualTo(Status.DIVERGENT);
    assertThat(result.message()).doesNotContain("principalValue");
  }

  @Test
  void itIsOfferedWhereItWouldHelp() {
    Integral simple = Integral.of(x -> exp(-x) / (x - 1.5));
    List<Result> results =
        List.of(
            INTEGRATOR.integrate(Kernel.COS, simple, 1),
            INTEGRATOR.integrate(Kernel.COS, simple.withFeatures(new Feature.RealPole(1.5)), 0),
            INTEGRATOR.integrate(Kernel.SIN, simple, logSpaced(1, 2, 20)).result(3));

    for (Result result : results) {
      assertThat(result.status()).isEqualTo(Status.DIVERGENT);
      assertThat(result.message()).contains("x = 1.5", "Integral.principalValue");
    }
    assertThat(INTEGRATOR.cosine(x -> exp(-x) / abs(x - 1.5), 1).message())
        .contains("x = 1.5")
        .doesNotContain("principalValue");
  }

  @Test
  void itIsOfferedForTailsThatCancel() {
    Result odd = INTEGRATOR.integrate(Kernel.COS, overTheLine(x -> (x + 1) / (1 + x * x)), 0);
    Result even = INTEGRATOR.integrate(Kernel.COS, overTheLine(x -> 1 / sqrt(1 + x * x)), 0);

    assertThat(odd.message()).contains("Integral.principalValue");
    assertThat(even.message()).doesNotContain("principalValue");
  }
}
