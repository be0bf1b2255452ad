package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Waves;
import org.defourier.api.Waves.Wave;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sin(3*x)/x;                                  3
          (sin(x)/x)^2;                                0 2
          sinc(x-2)^2;                                 0 2
          sin(x+1)*cos(x+1)/(1+x^2);                   2
          cos(0.1*x)*cos(0.2*x)*cos(0.3*x)/(1+x^2);    0 0.2 0.4 0.6
          cos(x+atan(x))/(1+x^2);                      1
          cos(2*sqrt(x^2+1))/sqrt(x^2+1);              2
          if(x==0, 1, sin(x)/x);                       1
          besselj(0,x)*besselj(1,2*x);                 1 3
          sphericalj(3,x)*besselj(0,sqrt(x^2+4));      0 2
          Si(2*x)/x;                                   0 2
          Ci(abs(x));                                  1
          besselj(1,x+i)+sphericalj(2,3*x-i);          -3 -1 1 3
          bessely(0.3,abs(x)+i);                       -1 1
          besselk(2,1+i*x);                            -1
          besseli(0.3,1+2*i*x);                        -2 2
          expint(1+i*x)+Ei(2*i*x)/x;                   -1 0 2
          exp(1e-6*cos(3*x))/(1+x^2);                  0 3 6
          exp(-i*x/2)/(1+i*x);                         -0.5
          2^(i*x)/(1+x^2);                             0.6931471805599453
          im(exp(3*i*x)/(x+i));                        -3 3
          sinh(i*x)/(exp(3*i*x)*(x+i));                -4 -2
          """)
  void bothTailsAreSmoothEnvelopesTimesCarriers(String text, String carriers) {
    Integral integral = Formula.parse(text).integral();
    double[] expected =
        List.of(carriers.split(" ")).stream().mapToDouble(Double::parseDouble).toArray();

    assertThat(integral.waves()).hasSize(2);
    for (Waves tail : integral.waves()) {
      assertThat(tail.terms().stream().mapToDouble(Wave::frequency).toArray())
          .containsExactly(expected, within(1e-15));
      double start = Double.isFinite(tail.from()) ? tail.from() : tail.to();
      for (double x = start; Math.abs(x) < 1e4; x *= 1.7) {
        assertThat(sum(tail, x, integral).subtract(integral.integrand().at(x)).abs())
            .isLessThan(1e-13);
      }
      for (Wave wave : tail.terms()) {
        Complex far = wave.envelope().at(1e4 * start);
        assertThat(wave.envelope().at(1e4 * start + 1).subtract(far).abs())
            .isLessThan(1e-3 * far.abs());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-0.5*x)*cos(x)",
        "sin(x^2)",
        "sin(x)*sin(x^2)",
        "1/(1.01+cos(x))",
        "abs(sin(x))/x",
        "sin(1/x)",
        "1/(1+x^2)+exp(-(x-500)^2)*cos(30*x)",
        "sqrt(-1-x^2)*sin(x)"
      })
  void wavesThatDieSoonOrDoNotSeparateAreNotStated(String text) {
    assertThat(Formula.parse(text).integral().waves()).isEmpty();
  }

  @Test
  void theWavesStartBeyondAPointAtWhichOnlyTheEnvelopesAreSingular() {
    assertThat(Formula.parse("sin(x-3)/(x-3)").integral().waves())
        .filteredOn(tail -> tail.to() > 0)
        .singleElement()
        .matches(tail -> tail.from() > 4);
  }

  @Test
  void theyStartBeforeALongGapAndKeepAWaveThatOnlyTheFarPeakHas() {
    String text = "(1+1e-9*cos(x))/(1+x^2)+(x-1e7)*exp(-((x-1e7)/50)^2)*cos(3*x)";
    Integral integral = Formula.parse(text).integral();
    Waves right = integral.waves().get(1);

    assertThat(right.from()).isLessThan(100);
    assertThat(sum(right, 1e7 + 20, integral).real())
        .isCloseTo(20 * Math.exp(-0.16) * Math.cos(3e7 + 60), within(1e-6));
  }

  @Test
  void theyReachAcrossZeroToAFeatureFarOnTheOtherSide() {
    Integral integral = Formula.parse("sinc(2*(x-3e4))").integral();
    Waves left = integral.waves().get(0);

    assertThat(left.to()).isBetween(3e4 - 20, 3e4 - 1);
    assertThat(sum(left, 2e4, integral).real()).isCloseTo(Math.sin(2e4) / 2e4, within(1e-15));
  }

  private static Complex sum(Waves tail, double x, Integral integral) {
    Complex sum = Complex.ZERO;
    for (Wave wave : tail.terms()) {
      sum = sum.add(wave.envelope().at(x).multiply(Complex.ofCis(wave.frequency() * x)));
    }
    return integral.isComplex() ? sum : Complex.ofCartesian(sum.real(), 0);
  }
}
