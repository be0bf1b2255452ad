package org.defourier.app.formula.plane;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.defourier.api.internal.Analytic;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectorTest {
  private static double bound(Formula formula, double radius) {
    Integrand.OfArrays f = (Integrand.OfArrays) formula.integral().integrand();
    return ((Analytic) f.function()).boundBeyond(radius);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(1+x^2)",
        "x/(1+x^4)",
        "1/(1+exp(1.5*x))",
        "1/((x-2)^2+1)",
        "1/sqrt(x)",
        "exp(-x^0.7)",
        "log(x)*exp(-x)",
        "cos(3*log(x))/(1+x)",
        "besselk(0,x)"
      })
  void aBoundHoldsAllOverItsSector(String text) {
    Formula formula = Formula.parse(text);
    assertThat(bound(formula, 8)).isFinite();
    for (double radius = 0.01; radius < 100; radius *= 1.7) {
      for (double r = radius; r < 1e4; r *= 1.1) {
        for (int i = 0; i <= 20; i++) {
          Complex z = Complex.ofPolar(r, Analytic.ANGLE * i / 20);
          assertThat(formula.valueAt(z).abs() > bound(formula, radius)).as("at %s", z).isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-x)+1e-200/((x-1e6)^2+1e10) | a pole, however faint
          sqrt(abs(x-500))/(1+x^2)        | a cusp
          exp(-x)*step(900-x)             | a jump
          exp(-x)+exp(-((x-3000)/500)^2)  | a hump
          cos(x/1000)/(1+x^2)             | a wave
          1/(1+x^2)+1e-12                 | no decay
          """)
  void thereIsNoneIfSamplesMightShowSomething(String text, String reason) {
    assertThat(bound(Formula.parse(text), 8)).as(reason).isInfinite();
  }
}
