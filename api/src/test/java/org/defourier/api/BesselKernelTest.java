package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselKernelTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1, -2.5, 1000.5, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAnOrderOutOfRange(double nu) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BesselKernel.j(nu))
        .withMessageContaining("above -1 and at most 1000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1001, Double.NaN})
  void soIsASphericalOne(double l) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BesselKernel.sphericalJ(l))
        .withMessageContaining("above -1 and at most 1000");
  }

  @Test
  void isAValueWithAName() {
    assertThat(BesselKernel.j(-0.0))
        .isEqualTo(BesselKernel.j(0))
        .hasSameHashCodeAs(BesselKernel.j(0))
        .isNotEqualTo(BesselKernel.sphericalJ(0))
        .hasToString("J_0");
    assertThat(BesselKernel.j(-0.5)).hasToString("J_-0.5");
    assertThat(BesselKernel.sphericalJ(1000)).hasToString("j_1000");
  }
}
