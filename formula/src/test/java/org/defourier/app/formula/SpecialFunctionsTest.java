package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.app.formula.Formulas.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.SpecialAccuracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialFunctionsTest {
  /** The table is mpmath's values, and cases/plane.py writes it. */
  @Test
  void valuesOverThePlaneAreWithinTheirStatedAccuracy() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("..", "cases", "plane.tsv"));
    assertThat(lines).hasSizeGreaterThan(1000);
    int withThirteenDigits = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      Complex z = complex(row[2], row[3]);
      Complex expected = complex(row[4], row[5]);
      String call = row[0] + "(" + (row[1].isEmpty() ? "" : row[1] + ",") + "z+0*i)";
      Complex actual = Formula.constant(call, Map.of("z", z));
      Op op = Op.valueOf(row[0].toUpperCase(Locale.ROOT));
      double order = row[1].isEmpty() ? 0 : Double.parseDouble(row[1]);
      double error = actual.subtract(expected).abs();

      assertThat(error).as(line).isLessThan(SpecialAccuracy.of(op, order, z, actual));
      assertThat(error).as(line).isLessThan(1e-10 * expected.abs());
      withThirteenDigits += error < 1e-13 * expected.abs() ? 1 : 0;
    }
    assertThat(withThirteenDigits).isGreaterThan(lines.size() * 98 / 100);
  }

  private static Complex complex(String re, String im) {
    return Complex.ofCartesian(Double.parseDouble(re), Double.parseDouble(im));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          besselie(1, x); special.ive(1, x) | i1e(x) | torch.special.i1e(x)
          besselke(0, x); kve(0, x) | scipy.special.k0e(x)
          airyai(x);      AiryAi[x] | Ai(x) | airy(x) | airy(0, x) | special.airy(x)[0] | mp.airyai(x)
          airybi(x);      AiryBi[x] | Bi(x) | airy(2, x) | special.airy(x)[2]
          Si(x);          SinIntegral[x] | sinint(x) | sici(x)[0] | mpmath.si(x) | sympy.Si(x)
          Ci(x);          CosIntegral[x] | cosint(x) | scipy.special.sici(x)[1]
          Ei(x);          ExpIntegralEi[x] | special.expi(x) | ei(x)
          expint(x);      exp1(x) | E1(x) | E₁(x) | expint(1, x) | expn(1, x) | ExpIntegralE[1, x]
          dawson(x);      DawsonF[x] | special.dawsn(x)
          """)
  void pastedSpellingsMeanTheSame(String own, String others) {
    for (String other : others.split("\\|", -1)) {
      assertThat(at(other, 1.7)).as(other).isEqualTo(at(own, 1.7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sici(x)", "sici(x)[2]", "airy(x)[1]", "expint(2,x)", "expn(x,x)"})
  void aMemberOfAFamilyThatIsMissingIsRefused(String text) {
    assertThatThrownBy(() -> Formula.parse(text)).hasMessageContaining("is known only as");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Si(x);             Infinity;  1.5707963267948966
          Ci(x);             Infinity;  0
          Ci(x);             0;         -Infinity
          Ci(x);             -1;        NaN
          Ei(x);             -Infinity; 0
          Ei(x);             0;         -Infinity
          Ei(x);             1e300;     Infinity
          expint(x);         0;         Infinity
          expint(x);         1e300;     0
          expint(x);         -1;        NaN
          expinte(x);        1e300;     1e-300
          dawson(x);         -1e300;    -5e-301
          airyai(x);         Infinity;  0
          airyai(x);         -Infinity; 0
          airybi(x);         1e300;     Infinity
          i0e(x);            -1e300;    3.989422804014327e-151
          k0e(x);            1e300;     1.2533141373155003e-150
          sphericalj(-.5,x); 0;         Infinity
          sphericalj(.5,x);  0;         0
          1/gamma(x);        0;         0
          rgamma(x);         -3;        0
          gammaln(x);        -2;        Infinity
          gammaln(x);        -200;      Infinity
          gammaln(x);        -1e-20;    46.051701859880914
          gammaln(x);        -1.9999999999068677; 22.40385189880795
          np.cbrt(x)+0*i;    -8;        -2
          CubeRoot[x+0*i];   -8;        -2
          Math.cbrt(x);      -8;        -2
          """)
  void theEndsOfTheRealLineAndThePolesHaveTheirLimits(String text, double x, double expected) {
    Complex value = at(text, x);
    if (Double.isFinite(expected) && expected != 0) {
      assertThat(value.real()).isCloseTo(expected, withinPercentage(1e-10));
      assertThat(value.imag()).isZero();
    } else {
      assertThat((Double) (value.real() + 0.0)).isEqualTo((Double) expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbrt(x+0*i)", "mpmath.cbrt(x+0*i)", "np.cbrt(x+1e-300*i)"})
  void otherCubeRootsOfAComplexFormulaArePrincipal(String text) {
    assertThat(at(text, -8).imag()).isCloseTo(Math.sqrt(3), withinPercentage(1e-12));
  }
}
