package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
  @Test
  void mayHaveAMillionNodes() {
    assertThat(new Rule(0.1, 499_999, 500_000).size()).isEqualTo(1_000_000);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1, step h",
    "-1, 1, 1, step h",
    "NaN, 1, 1, step h",
    "Infinity, 1, 1, step h",
    "1e-320, 1, 1, step h",
    "1, -1, 1, negative",
    "1, 1, -1, negative",
    "1, 500000, 500000, 1 million",
    "1, 2147483647, 2147483647, 1 million"
  })
  void refusesAShapeThatCannotBeBuilt(double h, int m, int n, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Rule(h, m, n))
        .withMessageContaining(cause);
  }
}
