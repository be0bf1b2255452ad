package org.defourier.phi2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.defourier.api.DeTransform;
import org.defourier.api.Settings;
import org.defourier.testkit.DeTransformContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfiguredPhi2Test extends DeTransformContract {
  @Override
  protected DeTransform transform() {
    return configured(Map.of("alpha", "0.125", "beta", "0.5"));
  }

  @Test
  void settingsReachTheMap() {
    double exponent = 2 + 0.125 * (1 - 1 / Math.E) + 0.5 * (Math.E - 1);
    assertThat(transform().map(0.1).value(1))
        .isCloseTo(1 / (1 - Math.exp(-exponent)), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"beta, 0", "beta, 1", "alpha, 0", "alpha, 0.25"})
  void refusesSettingsOutOfRange(String name, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> configured(Map.of(name, value)))
        .withMessageStartingWith("phi2." + name + " must be between 0 and");
  }

  private static DeTransform configured(Map<String, String> values) {
    Phi2 defaults = new Phi2();
    return defaults.configured(Settings.of(defaults, values));
  }
}
