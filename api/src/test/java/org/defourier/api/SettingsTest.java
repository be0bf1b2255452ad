package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Plugin PLUGIN = () -> "demo";
  private static final Setting SIZE = new Setting("size", "10", "how many");
  private static final Setting STEP = new Setting("step", "", "how far apart");

  @Test
  void aGivenValueBeatsTheDefault() {
    assertThat(Settings.of(PLUGIN, Map.of()).integer(SIZE)).isEqualTo(10);
    assertThat(size(" 1e3 ").integer(SIZE)).isEqualTo(1000);
    assertThat(size("-.5").number(SIZE)).isEqualTo(-0.5);
  }

  @Test
  void aSettingWithNoValueIsRequiredByName() {
    assertThat(size("1").has(STEP)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> size("1").number(STEP))
        .withMessage("demo.step is required: how far apart");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten", "1,5", "NaN", "Infinity", "1e999"})
  void refusesWhatIsNotAFiniteNumber(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> size(text).number(SIZE))
        .withMessageContainingAll("demo.size must be", "number, not '" + text + "'");
  }

  @ParameterizedTest
  @CsvSource({"2.5, a whole number", "3e9, at most 2147483647"})
  void refusesWhatIsNotAnInt(String text, String expected) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> size(text).integer(SIZE))
        .withMessage("demo.size must be " + expected + ", not '" + text + "'");
  }

  @Test
  void aFlagIsTrueOrFalseInAnyCase() {
    assertThat(size("TRUE").flag(SIZE)).isTrue();
    assertThat(size("False").flag(SIZE)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> size("ture").flag(SIZE))
        .withMessage("demo.size must be true or false, not 'ture'");
  }

  private static Settings size(String text) {
    return Settings.of(PLUGIN, Map.of("size", text));
  }
}
