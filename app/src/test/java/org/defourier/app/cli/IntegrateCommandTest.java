package org.defourier.app.cli;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrateCommandTest {
  @Test
  void printsOneRowForEachFrequencyInTheOrderGiven() {
    Run run = Run.of("cos 1/(1+x^2) --omega 5,1,10 --format csv");

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith("id,omega,value,imag,error,evaluations,status,h,M,N,message\n");
    assertThat(run.numbers("value"))
        .containsExactly(
            new double[] {PI / 2 * exp(-5), PI / 2 * exp(-1), PI / 2 * exp(-10)}, within(1e-10));
    assertThat(run.column("imag")).containsOnly("");
    assertThat(run.column("evaluations")).containsOnly(run.column("evaluations").get(0));
  }

  @Test
  void aComplexIntegralHasBothParts() {
    Run run = Run.of("exp exp(-x) --omega 2 --format csv");

    assertThat(run.numbers("value")[0]).isCloseTo(0.2, within(1e-10));
    assertThat(run.numbers("imag")[0]).isCloseTo(0.4, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin exp(-x) --omega -3                              | -0.3
          sin exp(-x) --omega=-3                              | -0.3
          sin --omega 3 -exp(-x)                              | -0.3
          cos -h*exp(-x) --param h=2 --omega 1                | -1
          sin -v*exp(-x) --param v=2 --omega -v/2             | 1
          cos exp(x) --from -inf --to 0 --omega 1             | 0.5
          cos exp(-x) --from inf --to 0 --omega 1             | -0.5
          cos exp(-b*x) --param a=4,b=sqrt(a) --omega max(1,b) | 0.25
          cos exp(−x)×π/pi --omega 2*pi/π --rel-tol 10^-11    | 0.2
          """)
  void takesMinusSignsAndConstantFormulasAsTyped(String words, double expected) {
    assertThat(Run.of(words + " --format csv").numbers("value")[0])
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void aFailureHasNoValueAndExitsWithOne() {
    Run run = Run.of("cos sqrt(3-x) --omega 1,2 --format csv");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("value")).containsExactly("", "");
    assertThat(run.column("error")).containsExactly("", "");
    assertThat(run.column("message")).doesNotContain("");
    assertThat(run.err()).contains("2 of 2 integrals failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cso x                                    | Did you mean 'cos'?
          --omega 1                                | name a command
          cos exp(-x)                              | --omega
          cos exp(-x) --omgea 1                    | Did you mean '--omega'?
          cos exp(-x) --omega 1 -p a.png           | no option '-p'
          cos exp(-x) --omega 1 5                  | '5' was not expected
          cos exp(-x) --omega nan                  | --omega: 'nan'
          cos exp(-x) --omega inf                  | --omega must be finite
          cos exp(-x) --omega 2+i                  | --omega must be a real number
          cos 1/2x --omega 1                       | ^
          cos exp(-x) --omega 1 --rel-tol -1       | not negative
          cos exp(-x) --omega 1 --abs-tol tight    | abs-tol
          cos exp(-x) --omega 1 --threads 0        | at least 1
          cos exp(-x) --omega 1 --param 2=3        | '2' is not a name
          cos exp(-x) --omega 1 --param a          | NAME=VALUE
          cos exp(-x) --omega 1 --set n1           | KEY=VALUE
          cos exp(-x) --omega 1 --set bta=0.2      | Did you mean 'beta'?
          cos exp(-x) --omega 1 --pole i:1:2       | Z:RESIDUE
          cos exp(-x) --omega 1 --bound -1         | positive
          cos exp(-x) --omega 1 --transform phi9   | phi1, phi2
          cos exp(-x) --omega 1 --format xml       | table, csv or json
          cos exp(-x) --omega 1 --plot a.gif       | .png or .svg
          cos exp(-x) --omega 1 --config absent    | cannot read absent
          cos exp(-x) --omega 1 --plugins absent   | plugins in absent
          cos exp(-x) --omega 1 --output absent/a  | cannot write absent/a
          batch absent.csv                         | cannot read absent.csv
          batch -                                  | no header
          """)
  void aWrongRequestIsRefusedWithItsCause(String words, String cause) {
    Run run = Run.of(words);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("defourier: ").contains(cause).doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "csv", "json"})
  void theLocaleChangesNothing(String format) {
    String words = "exp exp(-x) --omega 0.5,1234.5 --format " + format;
    Run plain = Run.of(words);
    Locale usual = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Run.of(words)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(plain.out()).contains("1234.5");
  }

  @Test
  void oneThreadAndTwoGiveTheSameBits() {
    String sweep = "exp exp(-x)/sqrt(x) --omega 0.1:10:3000:log --format csv --threads ";
    Run one = Run.of(sweep + 1);

    assertThat(one.column("value")).hasSize(3000);
    assertThat(Run.of(sweep + 2)).isEqualTo(one);
  }
}
