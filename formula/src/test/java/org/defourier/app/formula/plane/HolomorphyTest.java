package org.defourier.app.formula.plane;

import static org.assertj.core.api.Assertions.assertThat;

import org.defourier.app.formula.Formulas;
import org.defourier.app.formula.interval.Bounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolomorphyTest {
  /** Each has a singularity or a cut at the first modulus and angle, and none near the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/(s^2+4);                2;    1.5708;  2;  0.8
          1/(s+1)+1e-300/(s-3);     3;    0;       5;  0
          (s-3)/(s-3);              3;    0;       3;  1
          sqrt(s+1);                4;    3.1416;  4;  2.5
          log(s^2+1);               3;    1.5708;  3;  1
          1/(1+exp(-s));            3.14; 1.5708;  3;  0.5
          tanh(s);                  1.57; 1.5708;  3;  0
          atan(s);                  2;    1.5708;  2;  0.5
          besselk(0,s);             2;    3.1416;  2;  1
          """)
  void isShownOnlyOnACellThatIsFree(
      String text, double size, double angle, double freeSize, double freeAngle) {
    assertThat(isShown(text, size, angle)).isFalse();
    assertThat(isShown(text, freeSize, freeAngle)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"abs(s)", "re(s)", "conj(s)", "floor(s)"})
  void isNeverShownOfWhatIsNotAnalytic(String text) {
    assertThat(isShown(text, 2.5, 0.5)).isFalse();
  }

  private static boolean isShown(String text, double size, double angle) {
    return Holomorphy.isShown(
        Formulas.typed(text),
        EnclosureTest.variable(
            Bounds.of(Math.log(size)).widened(0.02), Bounds.of(angle).widened(0.02)));
  }
}
