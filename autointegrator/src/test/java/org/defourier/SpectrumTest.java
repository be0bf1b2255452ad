package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.relativeTo;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpectrumTest {
  private static final FourierIntegrator INTEGRATOR = relativeTo(1e-9);
  private static final Integral DECAY = Integral.of(x -> exp(-x));

  private record Pair(AnyKernel kernel, Integral integral, DoubleUnaryOperator exact) {}

  static List<Pair> pairs() {
    Integral sinc = Integral.of(x -> 1 / x).timesCarrier(Kernel.SIN, 30);
    Integral kink = Integral.of(x -> exp(-abs(x))).between(-INFINITY, INFINITY);
    return List.of(
        new Pair(Kernel.COS, DECAY, w -> 1 / (1 + w * w)),
        new Pair(Kernel.SIN, Integral.of(x -> exp(-x) / x), Math::atan),
        new Pair(Kernel.EXP, kink, w -> 2 / (1 + w * w)),
        new Pair(Kernel.COS, sinc, w -> PI / 2),
        new Pair(BesselKernel.j(0), DECAY, w -> 1 / sqrt(1 + w * w)),
        new Pair(BesselKernel.j(0), DECAY.timesCarrier(Kernel.COS, 0), w -> 1 / sqrt(1 + w * w)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void anyFrequencyOfTheBandIsSolved(Pair pair) {
    Spectrum spectrum = INTEGRATOR.spectrum(pair.kernel, pair.integral, -5, 20);

    double[] omegas = new SplittableRandom(1).doubles(200, -5, 20).toArray();
    System.arraycopy(new double[] {-5, 0, 1e-5, 20}, 0, omegas, 0, 4);
    Sweep sweep = spectrum.at(omegas);
    for (int i = 0; i < omegas.length; i++) {
      assertWithin(sweep.result(i), pair.exact.applyAsDouble(omegas[i]));
    }
    assertThat(spectrum.at(omegas[9]).value()).isEqualTo(sweep.value(9));
    assertThat(spectrum.evaluations()).isLessThan(2500);
  }

  @Test
  void itNeverCallsFAgainAndThreadsMayShareIt() {
    AtomicLong calls = new AtomicLong();
    Integral counted =
        Integral.of(x -> calls.incrementAndGet() > 0 ? 1 / x : 0).timesCarrier(Kernel.SIN, 3);
    Spectrum spectrum = INTEGRATOR.spectrum(Kernel.COS, counted, 1, 5);
    double[] omegas = logSpaced(1, 2.99999, 500);

    double[] values = Arrays.stream(omegas).parallel().map(w -> spectrum.at(w).value()).toArray();

    assertThat(values).isEqualTo(spectrum.at(omegas).values());
    assertWithin(spectrum.at(2.99999), PI / 2);
    assertWithin(spectrum.at(3), PI / 4);
    assertThat(spectrum.at(Math.nextUp(3.0)).status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(calls).hasValue(spectrum.evaluations());
  }

  @Test
  void whatItCannotVouchForSaysSo() {
    Spectrum gaussian = INTEGRATOR.spectrum(Kernel.COS, Integral.of(x -> exp(-x * x)), 0, 20);
    Spectrum pole = INTEGRATOR.spectrum(Kernel.COS, Integral.of(x -> 1 / x), 1, 2);

    Result tiny = gaussian.at(19);
    assertThat(tiny.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(tiny.value()).isCloseTo(0, within(tiny.errorEstimate()));
    assertThat(gaussian.at(1e-30).status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(gaussian.at(1e-30).message()).contains("by itself");
    assertThat(pole.at(1.5).status()).isEqualTo(Status.DIVERGENT);
  }

  @Test
  void aTableAndItsExtensionAreServedToo() {
    double[] x = logSpaced(1, 9, 300);
    DataTable table =
        DataTable.of(x, Arrays.stream(x).map(t -> 1 / (t * t)).toArray()).extended(Extension.POWER);
    Integral integral = table.integral().between(1, INFINITY);

    for (AnyKernel kernel : List.of(Kernel.SIN, BesselKernel.j(1))) {
      Result alone = INTEGRATOR.integrate(kernel, integral, 3.7);
      Result kept = INTEGRATOR.spectrum(kernel, integral, 0.1, 10).at(3.7);

      assertThat(kept.status()).isEqualTo(Status.CONVERGED);
      assertThat(kept.value())
          .isCloseTo(alone.value(), within(alone.errorEstimate() + kept.errorEstimate()));
    }
  }

  @Test
  void aFrequencyOutsideTheBandIsRefused() {
    Spectrum spectrum = INTEGRATOR.spectrum(Kernel.COS, DECAY, 1, 2);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> spectrum.at(3))
        .withMessageContaining("3.0");
    assertThatIllegalArgumentException().isThrownBy(() -> spectrum.at(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> INTEGRATOR.spectrum(Kernel.COS, DECAY, 2, 1))
        .withMessageContaining("ascend");
  }
}
