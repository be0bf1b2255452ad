package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.app.formula.Formulas.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are mpmath's values, and cases/formulas.py writes them. */
class ValuesTest {
  private final SoftAssertions softly = new SoftAssertions();

  @Test
  void everyIntegrandOfTheCaseTablesIsAccurate() throws IOException {
    Map<String, String> formulas = new HashMap<>();
    for (String name : List.of("half-line", "ranges")) {
      table(name).stream().skip(1).forEach(row -> formulas.put(row[0], row[3]));
    }
    List<String[]> values = table("integrands");
    assertThat(values).hasSize(1 + formulas.size());
    for (String[] row : values.subList(1, values.size())) {
      Formula formula = Formula.parse(formulas.get(row[0]));
      for (int column = 1; column < row.length; column++) {
        double x = Double.parseDouble(values.get(0)[column]);
        // Some take exp of several hundred, which magnifies the rounding of its argument.
        check(formula + " at " + x, at(formula, x), complex(row[column]), 5e-13);
      }
    }
    softly.assertAll();
  }

  @Test
  void complexFunctionsAreAccurateOnTheirPrincipalBranches() throws IOException {
    for (String[] row : table("functions").stream().skip(1).toList()) {
      Map<String, Complex> z = Map.of("z", complex(row[1]));
      String call = row[0] + "(" + row[1] + ")";
      double accuracy = row[0].matches("erf.*|.*gamma") ? 3e-14 : 1e-15;
      Formula formula = Formula.parse(row[0] + "(z*x)+0*i", z);
      check(call, at(formula, 1), complex(row[2]), accuracy);
      check(call, Formula.constant(row[0] + "(z)+0*i", z), complex(row[2]), accuracy);
    }
    softly.assertAll();
  }

  @Test
  void realFunctionsAreAccurateAndUndefinedWhereTheValueIsNotReal() throws IOException {
    for (String[] row : table("functions").stream().skip(1).toList()) {
      Complex x = complex(row[1]);
      Complex value = complex(row[2]);
      if (x.imag() == 0) {
        double undefined = row[0].equals("cbrt") ? -value.abs() : Double.NaN;
        Complex expected = value.imag() == 0 ? value : Complex.ofCartesian(undefined, 0);
        check(row[0] + "(" + row[1] + ")", at(row[0] + "(x)", x.real()), expected, 1e-15);
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sqrt(-x)+0*i; 4; 0; 2
          sqrt(-(x+0*i)); 4; 0; 2
          (0*i-x)^1.5; 4; 0; -8
          (0*i-x)^(1/3); 8; 1; 1.7320508075688772
          i^x; 2; -1; 0
          i^(i*x); 1; 0.20787957635076193; 0
          (1+i*x)^-2; 1; 0; -0.5
          1/(1+i*x); 1e200; 0; -1e-200
          1/(1+i*exp(x)); 1000; 0; 0
          exp(-x^2*(1+i)); 1e200; 0; 0
          step(x-1)*max(x,1)*i; 2; 0; 2
          step(x); 0; 0; 0
          step(x); 1e-300; 1; 0
          1/(1+exp(x)); 1000; 0; 0
          1/cosh(x); -1000; 0; 0
          exp(-1/x); 0; 0; 0
          exp(-x^-0.7); 0; 0; 0
          exp(-(-x)^-1.5); 0; 0; 0
          x^0; 0; 1; 0
          (-x)^3; 2; -8; 0
          (-x)^21; 2; -2097152; 0
          sinc(x); 0; 1; 0
          sinc(i*x); 0; 1; 0
          sech(x); 1000; 0; 0
          sech(x+i); 1000; 0; 0
          coth(x+i); 1000; 1; 0
          mod(x,3); -1; 2; 0
          mod(x,-3); 1; -2; 0
          mod(x+5i,3); 7; 1; 2
          atan2(-x,-1); 0; 3.141592653589793; 0
          atan2(x,-x); -2; -0.7853981633974483; 0
          atan2(sin(x+i),cos(x+i)); 3; 3; 1
          atan2(sin(x-i),cos(x-i)); -2; -2; -1
          atan2(2*sin(x+i),2*cos(x+i)); 0.5; 0.5; 1
          atan2(x+i,0); -1; -1.5707963267948966; 0
          arg(-x); 0; 0; 0
          erfcx(x+i); 1e200; 5.641895835477563e-201; 0
          besselj(0.5,x); 2; 0.5130161365618278; 0
          bessely(0.5,x); 2; 0.23478571040624846; 0
          besseli(0.5,x); 2; 2.046236863089055; 0
          besselk(0.5,x); 2; 0.11993777196806145; 0
          sphericalj(1,x); 2; 0.43539777497999166; 0
          besselj(x,2)*i; 0.5; 0; 0.5130161365618278
          """)
  void branchesAndExtremesHaveTheirMathematicalValues(String text, double x, double re, double im) {
    Complex expected = Complex.ofCartesian(re, im);
    assertThat(at(text, x).subtract(expected).abs()).isCloseTo(0, within(1e-15 * expected.abs()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0*U",
        "U-U",
        "U/U",
        "U^0",
        "1^U",
        "0/U",
        "min(U,1)",
        "max(1,U)",
        "step(U)",
        "sign(U)",
        "abs(U)",
        "re(U)",
        "im(U)",
        "exp(U)",
        "log(U)",
        "U^0.7",
        "sin(U)",
        "cosh(U)",
        "erf(U)",
        "gamma(U)",
        "loggamma(U)",
        "erfcx(U)",
        "sinc(U)",
        "floor(U)",
        "arg(U)",
        "acosh(U)",
        "atanh(U)",
        "mod(1,U)",
        "atan2(U,1)",
        "besselj(U,1)",
        "besselk(0,U)",
        "U<1",
        "U!=1",
        "if(U,1,1)",
        "if(x>0,U,1)",
        "1/(U+inf)",
        "1/(U*inf)"
      })
  void nothingHidesAnUndefinedValue(String form) {
    for (String undefined : List.of("sqrt(-x)", "sqrt(-1)", "(x-1)/(x-1)+0*i", "step(i*x)")) {
      String text = form.replace("U", "(" + undefined + ")");
      assertThat(at(text, 1).isNaN()).as(text).isTrue();
    }
  }

  private void check(String what, Complex actual, Complex expected, double accuracy) {
    boolean right =
        expected.isFinite()
            ? actual.subtract(expected).abs() <= accuracy * expected.abs() + Double.MIN_NORMAL
            : actual.equals(expected);
    if (!right) {
      softly.fail("%s: expected %s, got %s", what, expected, actual);
    }
  }

  private static Complex complex(String cell) {
    return Complex.parse("(" + cell + (cell.contains(",") ? ")" : ",0)"));
  }

  private static List<String[]> table(String name) throws IOException {
    return Files.readAllLines(Path.of("..", "cases", name + ".tsv")).stream()
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
