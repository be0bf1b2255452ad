package org.defourier.bessel;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Half-integer orders are elementary, so each form of the kernel has a closed form to meet. */
class BesselFunctionTest {
  private static final BesselFunction MINUS_HALF = new BesselFunction(BesselKernel.j(-0.5));
  private static final BesselFunction SPHERICAL = new BesselFunction(BesselKernel.sphericalJ(1));

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2})
  void theLeadingTermTimesTheSeriesIsTheKernel(double t) {
    assertThat(MINUS_HALF.leadingTerm(t) * MINUS_HALF.series(t))
        .isCloseTo(sqrt(2 / PI / t) * cos(t), within(1e-14));
    assertThat(SPHERICAL.leadingTerm(t) * SPHERICAL.series(t))
        .isCloseTo((sin(t) / t - cos(t)) / t, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 40, 1e4})
  void theAmplitudeTimesTheWaveIsTheKernel(double t) {
    assertThat(SPHERICAL.amplitude(t).multiply(Complex.ofCis(t)).real())
        .isCloseTo((sin(t) / t - cos(t)) / t, within(1e-11 / t));
    assertThat(MINUS_HALF.amplitude(t).abs()).isCloseTo(sqrt(2 / PI / t), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 7})
  void theNextOrderIsOneHigher(double t) {
    assertThat(MINUS_HALF.next().value(t)).isCloseTo(sqrt(2 / PI / t) * sin(t), within(1e-14));
  }
}
