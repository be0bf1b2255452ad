package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToleranceTest {
  @Test
  void allowsTheLargerOfTheTwoErrors() {
    Tolerance tolerance = new Tolerance(1, 0.25);
    assertThat(tolerance.at(2)).isEqualTo(1);
    assertThat(tolerance.at(-8)).isEqualTo(2);
    assertThat(tolerance.at(Double.NaN)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesABadToleranceByName(double bad) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Tolerance(bad, 0))
        .withMessageContaining("absolute tolerance");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Tolerance(0, bad))
        .withMessageContaining("relative tolerance");
  }
}
