package org.defourier.app.needles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas that samples or rounding could get wrong, in doubles alone. The values are mpmath's. */
class HardFormulasTest {
  private static final FourierIntegrator DOUBLES =
      FourierIntegrator.builder().precision(Precision.DOUBLE).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u=1e10*x; exp(-x)+1e10*u^6*exp(-u)/720 | 0    | 1 | 1.5
          exp(-x)^0.001                          | 0    | 0 | 1000
          exp(-2*x)*exp(x)*exp(0.99*x)           | 0    | 0 | 100
          sinc(2*(x-3e4))                        | -Infinity | 1 | -0.936869320414881
          """)
  void aPartThatSamplesOrDoublesMissIsFound(String f, double from, double omega, double exact) {
    Integral integral = Formula.parse(f).integral().between(from, Double.POSITIVE_INFINITY);
    Result result = DOUBLES.integrate(Kernel.COS, integral, omega);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isCloseTo(exact, within(result.errorEstimate()));
  }

  /** The last two values have 12 decimals. */
  @ParameterizedTest
  @CsvSource({"998.944, 2.9897172011964056", "999.951, 0.183359624559", "1006.6, -12.038029249443"})
  void aDivisorMayCancelAtItsPole(double pole, double exact) {
    String f = "2/pi*x*20*(exp(-((x-1000)/8)^2)-exp(-((x+1000)/8)^2))/(x^2-E^2)";
    Formula formula = Formula.parse(f, Map.of("E", Complex.ofCartesian(pole, 0)));
    Result result = DOUBLES.integrate(Kernel.COS, formula.integral().principalValue(), 0);

    assertThat(result.status()).isIn(Status.CONVERGED, Status.ROUNDOFF);
    assertThat(result.errorEstimate()).isLessThan(1e-9);
    assertThat(result.value()).isCloseTo(exact, within(result.errorEstimate() + 1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loggamma(1+1e-10*i)/1e-10*exp(-x) | -4.1123351671205661e-11 | -0.28860783245076643
          besselj(0,2.40482556)*exp(-x)     | -5.9811689989161018e-10 | 0
          """)
  void aFunctionNextToItsZeroHasAnErrorThatHolds(String f, double re, double im) {
    Result result = DOUBLES.integrate(Kernel.COS, Formula.parse(f).integral(), 1);
    Complex exact = Complex.ofCartesian(re, im);

    assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(result.bestAttempt().subtract(exact).abs()).isLessThan(result.errorEstimate());
    assertThat(result.errorEstimate()).isLessThan(0.01 * exact.abs());
  }
}
