package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms at ω = 2. Without the functions' features and carriers, most cost far more. */
class SpecialFunctionTransformsTest {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          COS; Ci(x);                     0;         -pi/4;                          1000
          SIN; Si(x)-pi/2;                0;         -pi/4;                          1000
          COS; expint((1+30*i)*x);        0;         atan(2/(1+30*i))/2;             1000
          COS; Ei(-3*x);                  0;         -atan(2/3)/2;                   1000
          EXP; expinte(x);                0;         log(-2*i)/(-2*i-1);             1000
          COS; besselk(0,(1+30*i)*x);     0;         pi/2/sqrt((1+30*i)^2+4);        1000
          COS; besseli(0,3*i*x);          0;         1/sqrt(5);                      1000
          COS; besselj(0,3*x+1e-12*i);    0;         1/sqrt(5);                      1000
          EXP; i0e(x-40);                 -Infinity; 2*re((-4-4*i)^-0.5)*exp(80*i);  1000
          EXP; dawson(x-40);              -Infinity; i*pi/2*exp(80*i-1);             1000
          EXP; besselj(0,3*(x-40)+i);     -Infinity; 2*exp(2/3+80*i)/sqrt(5);        1500
          EXP; besselk(0,1+i*(x-40));     -Infinity; 2*pi*exp(80*i-2)/sqrt(3);       1500
          EXP; expint(1+i*(x-40));        -Infinity; pi*exp(80*i-2);                 1500
          EXP; airyai(2*x);               -Infinity; exp(-i/3)/2;                    30000
          """)
  void eachMeetsItsClosedForm(Kernel kernel, String f, double from, String exact, int most) {
    Complex expected = Formula.constant(exact, Map.of());

    Result result =
        INTEGRATOR.integrate(
            kernel, Formula.parse(f).integral().between(from, Double.POSITIVE_INFINITY), 2);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.complexValue().subtract(expected).abs()).isLessThan(1e-10 * expected.abs());
    assertThat(result.evaluations()).isLessThan(most);
  }

  /** The values are mpmath's, from closed forms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          COS; Ci(x);                           -0.7853981633974483096157
          SIN; Si(x)-pi/2;                      -0.7853981633974483096157
          COS; Ei(i*x);                         -0.7853981633974483096157
          EXP; exp(-x)*bessely(0.3,(-9+i/2)*x); -0.0506411131591702237322
          EXP; exp(-x)*besselj(0.3,(-9-i/2)*x); 0.0678031334474052013944
          """)
  void theirWavesSeparateInMoreDigitsToo(Kernel kernel, String f, BigDecimal realPart) {
    Result result =
        FourierIntegrator.builder()
            .digits(20)
            .build()
            .integrate(kernel, Formula.parse(f).integral(), 2);

    assertThat(result.decimalValue()).isCloseTo(realPart, within(new BigDecimal("1e-20")));
  }
}
