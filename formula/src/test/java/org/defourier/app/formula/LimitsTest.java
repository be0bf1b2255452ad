package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.defourier.app.formula.Formulas.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @ParameterizedTest
  @CsvSource({"+x, 50000", "-x, -49998", "*x, 1", "/x, 1", "'  ', 1"})
  void theLongestFormulaIsEvaluated(String link, double atOne) {
    String text = " x" + link.repeat(49_999);
    assertThat(text).hasSize(100_000);
    assertThat(at(text, 1).real()).isEqualTo(atOne);
    assertThatThrownBy(() -> Formula.parse(text + " "))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining("100,000 characters");
  }

  @Test
  void longRunsAreNotNesting() {
    assertThat(at("-".repeat(99_999) + "x", 2).real()).isEqualTo(-2);
    assertThat(at("max(x" + ",1".repeat(49_000) + ")", 2).real()).isEqualTo(2);
    assertThat(at("i" + "+i*x".repeat(24_000), 2).imag()).isEqualTo(48_001);
  }

  @ParameterizedTest
  @CsvSource({"(, )", "abs(, )", "Sqrt[, ]", "x^(, )", "'max(0,', )", "√, ''", "|, |", "-(0-, )"})
  void nestingStopsAtTwoHundred(String open, String close) {
    assertThat(at(open.repeat(200) + "x" + close.repeat(200), 1).real()).isEqualTo(1);
    for (int depth : new int[] {201, 10_000}) {
      assertThatThrownBy(() -> Formula.parse(open.repeat(depth) + "x" + close.repeat(depth)))
          .isInstanceOf(FormulaException.class)
          .hasMessageContaining("limit of 200");
    }
  }

  @Test
  void aTowerOfPowersNests() {
    assertThat(at("x^".repeat(200) + "x", 1).real()).isEqualTo(1);
    assertThatThrownBy(() -> Formula.parse("x^".repeat(40_000) + "x"))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining("limit of 200");
  }

  @Test
  void aHugeNameGetsAShortMessage() {
    assertThatThrownBy(() -> Formula.parse("f".repeat(99_000) + "(x)"))
        .isInstanceOf(FormulaException.class)
        .message()
        .hasSizeLessThan(400);
  }
}
