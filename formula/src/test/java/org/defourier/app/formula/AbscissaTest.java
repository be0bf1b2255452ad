package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbscissaTest {
  private static final double RESOLUTION = 0.01;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(s+3)                                     | -3
          1/(s+1)+1e-300/(s-7)                        | 7
          1/s+1e-40/((s-2)^2+1e12)                    | 2
          1/(s-1-50*i)+1/(s-2+70*i)                   | 2
          1/(s^4+4)                                   | 1
          s^-1.5                                      | 0
          1/sqrt(s^2+4)                               | 0
          1/sqrt(s^2-4)                               | 2
          log((s+1)/(s-5))                            | 5
          atan(3/s)                                   | 0
          atanh(3/s)                                  | 3
          asinh(1/s)                                  | 0
          acosh(s)/s                                  | 1
          exp(1/(s-4))                                | 4
          1/(sqrt(s)-3)                               | 9
          1/(s*log(s))                                | 1
          tanh(s)/s                                   | 0
          1/(1-2*exp(-s))                             | 0.693147
          1/(s+exp(-s))                               | -0.318132
          1/(s+2*exp(-s))                             | 0.172816
          cosh(0.5*sqrt(s))/(s*cosh(sqrt(s)))         | 0
          q=sqrt(s); 1/(cosh(q)+q*sinh(q))            | 0
          q=sqrt(s); 1/(cosh(q)-cosh(2))              | 4
          q=sqrt(s); 1/(besseli(0,q)*besselk(2,q))    | 0
          q=sqrt(s); 1/(besselk(1,q)+9*q*besselk(0,q)) | 0
          1/(s*cosh(sqrt((1+s)*(2+s))))               | 0
          gamma(s-2)/gamma(s)                         | 2
          expint(s-1)                                 | 1
          """)
  void isJustRightOfTheLastSingularityOrCut(String text, double last) {
    assertThat(Formula.parse(text).abscissa(RESOLUTION).orElseThrow())
        .isBetween(last, last + 3 * RESOLUTION);
  }

  /** K₁(q)/K₀(q) falls from ∞ to 1, and is 1.2280369298 at q = 2. */
  @Test
  void seesAZeroOfASumOfBesselFunctions() {
    Formula f = Formula.parse("q=sqrt(s); 1/(besselk(1,q)-1.2280369298*besselk(0,q))");

    assertThat(f.abscissa(RESOLUTION).orElse(Double.POSITIVE_INFINITY)).isGreaterThan(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/abs(s)", "re(s)", "1/sin(s)", "tan(s)", "sqrt(-s)", "1/(log(s)-1000)"})
  void isEmptyIfNoHalfPlaneIsFree(String text) {
    assertThat(Formula.parse(text).abscissa(RESOLUTION)).isEmpty();
  }

  @Test
  void showsAWellWithStorageAndSkinAnalyticCloseToTheAxis() {
    Formula well =
        Formula.parse(
            "q=sqrt(s); p=besselk(0,q)+5*q*besselk(1,q); p/(s*(q*besselk(1,q)+1000*s*p))");

    assertThat(well.abscissa(1e-10).orElseThrow()).isBetween(0.0, 1e-10);
  }

  /** Each divisor is made to vanish at a random point, by taking off its value there. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "s^1.7+3*sqrt(s)",
        "s*tanh(s)+exp(-2*s)",
        "cosh(sqrt((1+s)*(2+s)))",
        "besselk(0,sqrt(s))+s*besselk(2.5,sqrt(s))",
        "s*besselke(1,s)/besselke(0,s)",
        "log(1+s)*atan(2/s)+s",
        "cbrt(s+1)^s+expm1(-s)",
        "s^20/(1+s)^19"
      })
  void neverLiesLeftOfAZeroOfADivisor(String divisor) {
    SplittableRandom random = new SplittableRandom(divisor.length());
    for (int trial = 0; trial < 6; trial++) {
      Complex zero =
          Complex.ofPolar(Math.exp(random.nextDouble(-2, 2)), random.nextDouble(-1.5, 1.5));
      Map<String, Complex> level = Map.of("k", Formula.parse(divisor).valueAt(zero));

      assertThat(Formula.parse("1/(" + divisor + "-k)", level).abscissa(RESOLUTION).orElse(1e9))
          .isGreaterThan(zero.real());
    }
  }

  @Test
  void findsAPoleAtAnyDistance() {
    assertThat(Formula.parse("1/s+1/(s-1e200)").abscissa(1).orElseThrow())
        .isBetween(1e200, 1.001e200);
  }

  @Test
  void neverLiesLeftOfARootOfAnExpandedPolynomial() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      double unit = Math.pow(10, random.nextInt(-9, 10));
      double real = unit * random.nextDouble(-3, 3);
      double pair = unit * random.nextDouble(-3, 3);
      double square = pair * pair + Math.pow(unit * Math.pow(10, random.nextDouble(-1, 3)), 2);
      String cubic =
          "1/(s^3+(%s)*s^2+(%s)*s+(%s))"
              .formatted(-real - 2 * pair, square + 2 * pair * real, -real * square);
      double last = Math.max(real, pair);

      assertThat(Formula.parse(cubic).abscissa(RESOLUTION * unit).orElseThrow())
          .as(cubic)
          .isBetween(last, Math.max(0, last) + 20 * RESOLUTION * unit);
    }
  }

  @Test
  void refusesAResolutionThatIsNotPositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> Formula.parse("1/s").abscissa(0));
  }

  @Test
  void aRealFormulaHasValuesInThePlane() {
    Complex value = Formula.parse("1/sqrt(s)").valueAt(Complex.ofCartesian(-3, 4));

    assertThat(value.subtract(Complex.ofCartesian(0.2, -0.4)).abs()).isLessThan(1e-16);
  }

  @Test
  void aFormulaWithinAnotherKeepsItsNamesApartAndItsFeaturesKnown() {
    Formula inner = Formula.parse("w = 3; abs(x-w)");
    Integral outer = inner.within("f(2*w)+f(w)", Map.of()).integral();

    assertThat(outer.integrand().at(1).real()).isCloseTo(3, within(1e-15));
    assertThat(outer.features()).contains(new Feature.Break(1.5), new Feature.Break(3));
  }
}
