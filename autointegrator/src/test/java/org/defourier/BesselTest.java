package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.logSpaced;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.api.Feature;
import org.defourier.api.HalfLine;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Selection;
import org.defourier.api.Status;
import org.defourier.api.StepSelector;
import org.defourier.api.Waves;
import org.defourier.maths.Bessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bessel kernels with each thing that an integral may have. The closed forms are DLMF 10.22's. */
class BesselTest {
  private static final BesselKernel J0 = BesselKernel.j(0);
  private static final BesselKernel J1 = BesselKernel.j(1);
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Integral DECAY = Integral.of(x -> exp(-x));

  /** sin(x)/x, whose tail is Re(−i/x × exp(ix)). */
  private static final Integral SINC =
      Integral.of(x -> sin(x) / x)
          .withWaves(
              new Waves(
                  2,
                  INFINITY,
                  List.of(
                      new Waves.Wave(
                          1, new Integrand.OfComplex(x -> Complex.ofCartesian(0, -1 / x))))));

  private static double ofDecay(double nu, double omega) {
    return pow(omega / (hypot(1, omega) + 1), nu) / hypot(1, omega);
  }

  private static double ofSinc(double nu, double omega) {
    if (nu == 0) {
      return omega < 1 ? PI / 2 : Math.asin(1 / omega);
    }
    return omega < 1
        ? pow(omega / (1 + sqrt(1 - omega * omega)), nu) * sin(PI * nu / 2) / nu
        : sin(nu * Math.asin(1 / omega)) / nu;
  }

  @Test
  void halfOrdersAreTheSineAndTheCosine() {
    List<DoubleUnaryOperator> all =
        List.of(x -> 1 / (1 + x * x), x -> exp(-abs(x - 2)), x -> pow(x, -0.3));
    for (DoubleUnaryOperator f : all) {
      for (double omega : new double[] {0.01, 1, 7}) {
        Integral root = Integral.of(x -> sqrt(PI * omega * x / 2) * f.applyAsDouble(x));
        Integral linear = Integral.of(x -> omega * x * f.applyAsDouble(x));

        assertAgree(
            INTEGRATOR.integrate(BesselKernel.j(-0.5), root, omega), INTEGRATOR.cosine(f, omega));
        assertAgree(
            INTEGRATOR.integrate(BesselKernel.j(0.5), root, omega), INTEGRATOR.sine(f, omega));
        assertAgree(
            INTEGRATOR.integrate(BesselKernel.sphericalJ(0), linear, omega),
            INTEGRATOR.sine(f, omega));
      }
    }
  }

  private static void assertAgree(Result bessel, Result fourier) {
    assertThat(bessel.status()).as("%s", bessel).isEqualTo(Status.CONVERGED);
    assertThat(bessel.value())
        .isCloseTo(fourier.value(), within(bessel.errorEstimate() + fourier.errorEstimate()));
  }

  @Test
  void atZeroTheKernelIsOneOrZeroOrInfinite() {
    assertSolved(INTEGRATOR.integrate(J0, DECAY, 0), 1);
    assertSolved(INTEGRATOR.integrate(J0, SINC, 0), PI / 2);
    assertSolved(INTEGRATOR.integrate(BesselKernel.j(0.1), DECAY, 0), 0);

    Sweep sweep = INTEGRATOR.integrate(BesselKernel.j(-0.3), DECAY, new double[] {0, 1});
    assertThat(sweep.result(0).status()).isEqualTo(Status.UNDEFINED);
    assertThat(sweep.result(0).message()).contains("negative order");
    assertSolved(sweep.result(1), ofDecay(-0.3, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aWholeOrderIsEvenOrOddInOmega(int n) {
    BesselKernel kernel = BesselKernel.j(n);
    double[] omegas = new double[401];
    Arrays.setAll(omegas, i -> (i - 200) / 20.0);
    Sweep sweep = INTEGRATOR.integrate(kernel, DECAY, omegas);

    for (int i = 0; i < omegas.length; i++) {
      assertSolved(sweep.result(i), ofDecay(n, omegas[i]));
    }
    assertSolved(INTEGRATOR.integrate(kernel, DECAY, -2), ofDecay(n, -2));
    assertSolved(INTEGRATOR.integrate(kernel, DECAY.withBreaks(1), -2), ofDecay(n, -2));
    assertSolved(
        INTEGRATOR.integrate(kernel, Integral.ofComplex(x -> Complex.ofCartesian(exp(-x), 0)), -2),
        ofDecay(n, -2));
    assertSolved(INTEGRATOR.integrate(kernel, SINC, -2), pow(-1, n) * ofSinc(n, 2));
  }

  @Test
  void limitsMayBeReversedOrFarOut() {
    assertSolved(
        INTEGRATOR.integrate(J1, Integral.of(x -> 1).between(INFINITY, 3), 2), -Bessel.j(0, 6) / 2);
    assertSolved(
        INTEGRATOR.integrate(J0, Integral.of(x -> x).between(0, 1), 0x1p30),
        Bessel.j(1, 0x1p30) / 0x1p30);
  }

  /** The value is ψ((ν + 1)/2) + ln 2, from mpmath. A millionth of it lies below x = 1e-176. */
  @Test
  void aLogarithmNearTheLowestOrderIsWithinItsEstimate() {
    Result result =
        atTolerance()
            .relativeTolerance(1e-4)
            .build()
            .integrate(BesselKernel.j(-0.965), Integral.of(Math::log), 1);

    assertThat(result.value()).isCloseTo(-56.9985017059906, within(result.errorEstimate()));
  }

  @Test
  void fMayBeSingularAtALimit() {
    for (double omega : logSpaced(0.01, 1000, 6)) {
      Integral punch = Integral.of(x -> x / sqrt((1 - x) * (1 + x))).between(0, 1);
      Integral crack = Integral.of(x -> x / sqrt((x - 1) * (x + 1))).between(1, INFINITY);

      assertSolved(INTEGRATOR.integrate(J0, punch, omega), sin(omega) / omega);
      assertSolved(INTEGRATOR.integrate(J0, crack, omega), Math.cos(omega) / omega);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.4, 0, 1})
  void aPrincipalValueGivesTheOtherKindOfBesselFunction(double nu) {
    Integral integral =
        Integral.of(x -> pow(x, nu + 1) / ((x - 1) * (x + 1)))
            .withFeatures(List.of(new Feature.RealPole(1)))
            .principalValue();

    for (double omega : new double[] {0.1, 3, 40}) {
      assertSolved(
          INTEGRATOR.integrate(BesselKernel.j(nu), integral, omega), -PI / 2 * Bessel.y(nu, omega));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 0, 2.5, 60})
  void statedWavesCostLittleEvenInStepWithTheKernel(double nu) {
    for (double omega : new double[] {1e-4, 0.9, 0.999, 1.001, 1.1, 1e4}) {
      Result result = INTEGRATOR.integrate(BesselKernel.j(nu), SINC, omega);

      assertSolved(result, ofSinc(nu, omega));
      assertThat(result.evaluations()).isLessThan(2000);
    }
    assertSolved(INTEGRATOR.integrate(BesselKernel.j(nu), SINC, 1), ofSinc(nu, 1));
  }

  @Test
  void aSweepSharesTheSamplesOfTheirEnvelopes() {
    double[] omegas = logSpaced(0.1, 10, 200);
    Sweep sweep = INTEGRATOR.integrate(J0, SINC, omegas);

    for (int i = 0; i < omegas.length; i++) {
      assertSolved(sweep.result(i), ofSinc(0, omegas[i]));
    }
    assertThat(sweep.evaluations()).isLessThan(5000);
  }

  /** At the order 300 and ω = 1.01, the kernel is in step with f only near x = 2,100. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 300})
  void wavesThatAreNotStatedAreFollowedPastTheirResonance(double nu) {
    for (double omega : new double[] {0.5, 1.01, 3}) {
      assertSolved(
          INTEGRATOR.integrate(BesselKernel.j(nu), Integral.of(x -> sin(x) / x), omega),
          ofSinc(nu, omega));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, 0, 7.5, 1000})
  void aSweepSharesItsSamplesAndMayBePreparedAndThreaded(double nu) {
    double[] omegas = logSpaced(0.1 + abs(nu), 10 + 100 * abs(nu), 10_000);
    Sweep sweep = INTEGRATOR.integrate(BesselKernel.j(nu), DECAY, omegas);
    Sweep threaded =
        atTolerance().threads(3).build().prepare(BesselKernel.j(nu), omegas).apply(DECAY);

    assertThat(sweep.evaluations()).isLessThan(600);
    for (int i = 0; i < omegas.length; i += 7) {
      assertSolved(sweep.result(i), ofDecay(nu, omegas[i]));
      assertSolved(threaded.result(i), ofDecay(nu, omegas[i]));
    }
  }

  /** A spline through x³ is x³, and ∫ x³ J₂(ωx) dx is x³ J₃(ωx)/ω. Likewise for j₁. */
  @Test
  void theManyNarrowPiecesOfATableAreMergedWithoutLoss() {
    double[] x = logSpaced(1e-3, 2, 2000);
    Integral table = DataTable.of(x, Arrays.stream(x).map(t -> t * t * t).toArray()).integral();
    double[] omegas = logSpaced(0.1, 3000, 12);
    Sweep cylindrical = INTEGRATOR.integrate(BesselKernel.j(2), table, omegas);
    Sweep spherical = INTEGRATOR.integrate(BesselKernel.sphericalJ(1), table, omegas);

    for (int i = 0; i < omegas.length; i++) {
      double w = omegas[i];
      assertSolved(
          cylindrical.result(i), (8 * Bessel.j(3, 2 * w) - 1e-9 * Bessel.j(3, 1e-3 * w)) / w);
      assertSolved(
          spherical.result(i),
          (8 * Bessel.sphericalJ(2, 2 * w) - 1e-9 * Bessel.sphericalJ(2, 1e-3 * w)) / w);
    }
  }

  @Test
  void anyTransformAndAFixedRuleServe() {
    Result other = atTolerance().transform("phi1").build().integrate(J1, DECAY, 2);
    Result fixed =
        atTolerance()
            .stepSelector("fixed")
            .set("h", "0.125")
            .set("n", "48")
            .build()
            .integrate(J1, DECAY, 2);

    assertSolved(other, ofDecay(1, 2));
    assertThat(other.rule()).isPresent();
    assertThat(fixed.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(fixed.value()).isCloseTo(ofDecay(1, 2), within(1e-12));
  }

  @Test
  void aSelectorThatKnowsOnlyFourierKernelsIsNeverHandedAnother() {
    StepSelector old =
        new StepSelector() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public String description() {
            return "declines";
          }

          @Override
          public Selection select(HalfLine line) {
            assertThat(line.anyKernel()).isEqualTo(Kernel.COS);
            return Selection.split(new double[0], new double[0]);
          }
        };
    FourierIntegrator integrator = atTolerance().stepSelector(old).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> integrator.integrate(J0, DECAY, 1))
        .withMessageContaining("old does not cover Bessel kernels");
    assertThatIllegalArgumentException().isThrownBy(() -> integrator.prepare(J0, new double[] {1}));
  }
}
