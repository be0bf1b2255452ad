package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.logSpaced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreparedTransformTest {
  private static final double[] OMEGAS = logSpaced(0.1, 10, 100);
  private static final PreparedTransform COSINE = INTEGRATOR.prepare(Kernel.COS, OMEGAS);

  private static Sweep assertGives(DoubleUnaryOperator f, DoubleUnaryOperator transform) {
    Sweep sweep = COSINE.apply(Integral.of(f));
    for (int i = 0; i < OMEGAS.length; i++) {
      assertSolved(sweep.result(i), transform.applyAsDouble(OMEGAS[i]));
    }
    return sweep;
  }

  @Test
  void everySmoothFIsSampledAtTheSamePlacesAndLessThanTwiceAsOftenAsInASweep() {
    List<Double> first = new ArrayList<>();
    List<Double> second = new ArrayList<>();
    assertGives(x -> first.add(x) ? LORENTZIAN.applyAsDouble(x) : 0, Checks::lorentzianTransform);
    assertGives(x -> second.add(x) ? exp(-x) : 0, w -> 1 / (1 + w * w));

    assertThat(second).isEqualTo(first).hasSizeLessThan(2 * swept(Kernel.COS, LORENTZIAN));
  }

  private static int swept(AnyKernel kernel, DoubleUnaryOperator f) {
    return (int) INTEGRATOR.integrate(kernel, Integral.of(f), OMEGAS).evaluations();
  }

  @Test
  void soIsASingularOne() {
    Sweep sweep =
        assertGives(
            x -> exp(-x) / sqrt(x), w -> Complex.ofCartesian(1, -w).pow(-0.5).real() * sqrt(PI));

    assertThat(sweep.evaluations()).isLessThan(2L * swept(Kernel.COS, x -> exp(-x) / sqrt(x)));
  }

  @Test
  void whatTheFirstPanelsCannotFollowIsFittedFromThere() {
    assertGives(x -> exp(-Math.abs(x - 1.3)), w -> (2 * cos(1.3 * w) - exp(-1.3)) / (1 + w * w));
    assertGives(x -> x < 7 ? 1 : 0, w -> sin(7 * w) / w);
    assertGives(x -> x < 1e6 ? 1 / 1e6 : 0, w -> sin(1e6 * w) / w / 1e6);
  }

  @Test
  void aNarrowerScaleAtZeroIsFound() {
    for (double rate : logSpaced(1e2, 1e24, 23)) {
      assertGives(
          x -> exp(-x) + rate * exp(-rate * x),
          w -> 1 / (1 + w * w) + 1 / (1 + w * w / rate / rate));
    }
    assertGives(
        x -> exp(-x) + 1e12 * x * exp(-1e6 * x),
        w -> 1 / (1 + w * w) + Complex.ofCartesian(1, -w / 1e6).pow(-2).real());
  }

  @Test
  void theFaintTraceOfADistantPeakIsFollowed() {
    for (double c : logSpaced(50, 300, 12)) {
      assertGives(
          x -> exp(-x * x) + exp(-(x - c) * (x - c)),
          w -> sqrt(PI) * exp(-w * w / 4) * (0.5 + cos(w * c)));
    }
  }

  @Test
  void failuresAndRemarksAreThoseOfASweep() {
    assertThat(COSINE.apply(Integral.of(x -> exp(-x) / x)).status(3)).isEqualTo(Status.DIVERGENT);
    assertThat(COSINE.apply(Integral.of(x -> sqrt(9 - x))).status(3)).isEqualTo(Status.UNDEFINED);
    assertThat(COSINE.apply(Integral.of(x -> 2)).result(3).message()).contains("Abel");
    assertThat(COSINE.apply(Integral.of(x -> 0)).result(3).message()).contains("0 at every sample");
  }

  @Test
  void frequenciesMayBeUnsortedNegativeOrZeroAndFComplex() {
    double[] omegas = {3, -0.5, 0, 40, -7, 0.5};
    Sweep sweep =
        INTEGRATOR
            .prepare(Kernel.EXP, omegas)
            .apply(Integral.ofComplex(x -> Complex.ofCartesian(-x, x / 4).exp()));
    Sweep sine =
        INTEGRATOR.prepare(Kernel.SIN, omegas).apply(Integral.of(x -> exp(-x)).between(1 / 0.0, 0));

    for (int i = 0; i < omegas.length; i++) {
      double w = omegas[i] + 0.25;
      assertSolved(sweep.result(i), 1 / (1 + w * w));
      assertThat(sweep.imaginary(i)).isCloseTo(w / (1 + w * w), within(1e-9));
      assertSolved(sine.result(i), -omegas[i] / (1 + omegas[i] * omegas[i]));
    }
  }

  @Test
  void aBesselKernelIsPreparedToo() {
    Sweep sweep = INTEGRATOR.prepare(BesselKernel.j(0), OMEGAS).apply(Integral.of(x -> exp(-x)));

    assertThat(sweep.evaluations()).isLessThan(2L * swept(BesselKernel.j(0), x -> exp(-x)));
    for (int i = 0; i < OMEGAS.length; i++) {
      assertSolved(sweep.result(i), 1 / Math.hypot(1, OMEGAS[i]));
    }
  }

  @Test
  void panelsThatAreLaidOutByAnExampleSaveSamplesOnItsLikeAndServeAnyOtherF() {
    PreparedTransform like = INTEGRATOR.prepare(Kernel.COS, OMEGAS, ringing(1.1));
    Sweep similar = like.apply(ringing(1));
    Sweep kinked = like.apply(Integral.of(x -> exp(-Math.abs(x - 1.3))));
    Sweep finite = like.apply(Integral.of(x -> 1).between(0, 7));

    assertThat(similar.evaluations()).isLessThan(COSINE.apply(ringing(1)).evaluations());
    for (int i = 0; i < OMEGAS.length; i++) {
      double w = OMEGAS[i];
      assertSolved(
          similar.result(i), (1 / (1 + (w - 5) * (w - 5)) + 1 / (1 + (w + 5) * (w + 5))) / 2);
      assertSolved(kinked.result(i), (2 * cos(1.3 * w) - exp(-1.3)) / (1 + w * w));
      assertSolved(finite.result(i), sin(7 * w) / w);
    }
    assertThat(like.apply(Integral.of(x -> exp(-x) / x)).status(3)).isEqualTo(Status.DIVERGENT);
  }

  private static Integral ringing(double rate) {
    return Integral.of(x -> exp(-rate * x) * cos(5 * x));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void anExampleServesAnyRangeAndAnyNumberOfFrequencies(int count) {
    double[] omegas = Arrays.copyOf(OMEGAS, count);
    Integral typical = Integral.of(x -> exp(-x) / sqrt(Math.abs(x))).between(-2.3, 3);
    Integral peak = Integral.of(x -> 1 / (1 + (x - 10) * (x - 10))).between(-1 / 0.0, 1 / 0.0);
    Sweep level =
        INTEGRATOR.prepare(Kernel.COS, omegas, typical).apply(Integral.of(x -> 1).between(-2.3, 3));
    Sweep moved =
        INTEGRATOR
            .prepare(Kernel.EXP, omegas, peak)
            .apply(Integral.of(x -> 1 / (1 + (x + 40) * (x + 40))).between(-1 / 0.0, 1 / 0.0));

    for (int i = 0; i < count; i++) {
      double w = omegas[i];
      assertSolved(level.result(i), (sin(3 * w) + sin(2.3 * w)) / w);
      assertSolved(moved.result(i), PI * exp(-w) * cos(40 * w));
    }
  }

  /** Each f is x^(p − 1) on [0, 1] at a frequency so low that the kernel is 1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.7, 1, 1.3, 3})
  void aSingularExampleServesAnyOtherPowerAndSavesSamplesOnItsOwn(double p) {
    double[] omega = {1e-9};
    DoubleFunction<Integral> power = q -> Integral.of(x -> Math.pow(x, q - 1)).between(0, 1);
    PreparedTransform like = INTEGRATOR.prepare(Kernel.COS, omega, power.apply(0.5));

    assertSolved(like.apply(power.apply(p)).result(0), 1 / p);
    assertThat(like.apply(power.apply(0)).status(0)).isEqualTo(Status.DIVERGENT);
    assertThat(like.apply(power.apply(0.5)).evaluations())
        .isLessThan(INTEGRATOR.integrate(Kernel.COS, power.apply(0.5), omega).evaluations());
  }

  @Test
  void aSingularExampleAwayFromZeroLeavesRoomToProbeAnotherPower() {
    DoubleFunction<Integral> power = q -> Integral.of(x -> Math.pow(x - 1, q - 1)).between(1, 2);
    Integral logarithm = Integral.of(x -> Math.log(x - 1)).between(1, 2);
    PreparedTransform like = INTEGRATOR.prepare(Kernel.COS, new double[] {1e-9}, logarithm);

    assertThat(like.apply(power.apply(0)).status(0)).isEqualTo(Status.DIVERGENT);
    Result root = like.apply(power.apply(0.5)).result(0);
    assertThat(root.value()).isCloseTo(2, within(Math.min(1e-6, root.errorEstimate())));
  }

  @Test
  void anExampleThatFailsOrHasAJumpLeavesTheUsualPanels() {
    long usual = COSINE.apply(Integral.of(LORENTZIAN)).evaluations();
    for (DoubleUnaryOperator odd : List.<DoubleUnaryOperator>of(x -> 1 / x, x -> x < 3 ? 1 : 0)) {
      PreparedTransform like = INTEGRATOR.prepare(Kernel.COS, OMEGAS, Integral.of(odd));

      assertThat(like.apply(Integral.of(LORENTZIAN)).evaluations()).isEqualTo(usual);
    }
  }

  @Test
  void itRemembersNothingAboutFAndMayBeSharedByThreads() {
    PreparedTransform shared = INTEGRATOR.prepare(Kernel.COS, OMEGAS);
    List<double[]> together =
        IntStream.range(0, 40)
            .parallel()
            .mapToObj(k -> shared.apply(stretched(k)).values())
            .toList();

    for (int k = 0; k < 40; k += 13) {
      assertThat(INTEGRATOR.prepare(Kernel.COS, OMEGAS).apply(stretched(k)).values())
          .isEqualTo(together.get(k));
    }
  }

  private static Integral stretched(int k) {
    return Integral.of(x -> exp(-Math.pow(x, 0.3 + k / 40.0)));
  }

  @Test
  void everyCallIsCountedAndTheBudgetHolds() {
    AtomicLong calls = new AtomicLong();
    Integral kink = Integral.of(x -> exp(-Math.abs(x - 1.3)) + 0 * calls.incrementAndGet());

    assertThat(COSINE.apply(kink).evaluations()).isEqualTo(calls.get());
    Sweep starved =
        Checks.atTolerance().maxEvaluations(50).build().prepare(Kernel.COS, OMEGAS).apply(kink);
    assertThat(starved.status(50)).isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void theFrequenciesAreCheckedAndCopiedAtOnce() {
    double[] omegas = {1, 2, 3, 4, 5};
    PreparedTransform transform = INTEGRATOR.prepare(Kernel.COS, omegas);
    omegas[0] = Double.NaN;

    assertSolved(transform.apply(Integral.of(x -> exp(-x))).result(0), 0.5);
    assertThatIllegalArgumentException().isThrownBy(() -> INTEGRATOR.prepare(Kernel.COS, omegas));
  }
}
