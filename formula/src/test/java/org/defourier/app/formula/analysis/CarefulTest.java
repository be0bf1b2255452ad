package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.defourier.app.formula.Formula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarefulTest {
  /** The last is next to a pole: x is 3 + 2⁻³⁰, and the value is 2³⁰/(x − 5)/(x − 17). */
  @ParameterizedTest
  @CsvSource({
    "exp(x)/(1+exp(x)), 1e6, 1",
    "x^20*exp(-x)+1, 1e100, 1",
    "x^20/exp(x)+1, 1e100, 1",
    "log(1+exp(x)), 1000, 1000",
    "sinh(x)/cosh(x+log(2)), 800, 0.5",
    "re(exp((1+i)*x)/exp((1+i)*x+1)), 900, 0.36787944117144233",
    "exp(-x)^0.001, 2000, 0.1353352832366127",
    "1/(x^3-25*x^2+151*x-255), 3.000000000931322574615478515625, 38347922.306122449"
  })
  void aFormulaHasItsValueWhereDoublesFailOnTheWay(String text, double x, double value) {
    assertThat(at(text, x)).isCloseTo(value, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"exp(x^2)*erfc(x), 40", "sqrt(-exp(x)), 800", "0*log(1-x), 2", "(x-1)/(x-1), 1"})
  void itGetsNoFalseOne(String text, double x) {
    assertThat(at(text, x)).isNaN();
  }

  private static double at(String text, double x) {
    return Formula.parse(text).integral().integrand().at(x).real();
  }
}
