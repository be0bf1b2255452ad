package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.defourier.app.formula.Formulas.at;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Named parts, parameters and the caller's functions. In the tables, ¶ is a line end. */
class NamesTest {
  private static final Map<String, Complex> A = Map.of("a", real(2));

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d = x+1; d*d                         | 16
          d = x+1; g = a*d; g-d;               | 4
          d = 1+x; 2d                          | 8
          gamma = 5; E = 2; gamma*E*x          | 30
          unused = sqrt(-x); x                 | 3
          c = x > 1; if(c & x < 5, 7, 8)       | 7
          d = x+1¶g = 2*d¶¶g+d¶                | 12
          d = x +¶1¶d¶- x¶* 2                  | -2
          d = (2¶x) # twice; or so¶d           | 6
          2¶x                                  | 6
          """)
  void aPartStandsForItsValue(String text, double atThree) {
    assertThat(at(Formula.parse(text.replace("¶", "\r\n"), A), 3).real()).isEqualTo(atThree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d = d+x; d              | 5  | before its definition
          g = e*x; e = 2; g       | 5  | before its definition
          d = x; d = 2; d         | 8  | already names a part
          a = 3; a*x              | 1  | both here and outside
          d = x; d(2)             | 8  | takes no arguments
          f(x) = x; f             | 6  | must follow one name
          if(x = 1, 2, 3)         | 6  | write ==
          d = x; f = d            | 10 | ends with a named part
          d = x; 2*d; d           | 11 | has no name
          d = 2¶(1+x)¶exp(d)      | 12 | has no name
          d = (x; d               | 7  | Expected
          d = x; d*t              | 10 | one variable
          d = 2; exp(-dx)         | 13 | ambiguous
          """)
  void aPartThatIsWrongIsRefusedWithItsPlace(String text, int column, String cause) {
    assertThat(refusal(text.replace('¶', '\n')).summary())
        .startsWith("Column " + column + ": ")
        .contains(cause);
  }

  @Test
  void aFaultInALongTextIsShownInItsLine() {
    FormulaException refusal = refusal("# " + "note ".repeat(20) + "\r\nd = 1+x\r\nexq(d)\r\n");
    assertThat(refusal.summary()).startsWith("Line 3, column 1: There is no function");
    assertThat(refusal.getMessage()).endsWith("\n  line 3: exq(d)\n          ^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "x+0*i"})
  void partsThatEachUseTheLastTwiceStayLinear(String start) {
    StringBuilder text = new StringBuilder("p0=" + start + ";");
    IntStream.range(0, 4000).forEach(n -> text.append("p%d=(p%d+p%d)/2;".formatted(n + 1, n, n)));
    text.append("p4000");
    assertThat(Formulas.typed(text.toString()).nodes()).hasSizeLessThan(13_000);
    assertThat(at(text.toString(), 3).real()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sech", "mod", "arg", "if", "k0", "besselj", "where", "Si", "Ei", "E1", "airy", "ive"
      })
  void theNameOfANewerFunctionMayBeTheVariableOrAParameter(String name) {
    Formula f = Formula.parse("N(1+N)".replace("N", name));
    assertThat(at(f, 3).real()).isEqualTo(12);
    assertThat(f.integral().variable()).isEqualTo(name);
    assertThat(at(Formula.parse(name + "(1+x)", Map.of(name, real(2))), 3).real()).isEqualTo(8);
    assertThat(at(name + "t", 3).real()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x < 3                     | 0
          x <= 3                    | 1
          x > 3                     | 0
          x >= 3                    | 1
          x == 3                    | 1
          x != 3                    | 0
          x+1 > 2*x-3               | 1
          4 > x > 1                 | 1
          1 < 2 < x-2               | 0
          x < 1 && log(1-x) > 0     | 0
          if(x < 1, sqrt(1-x), 5)   | 5
          if(x > 1, 5, 0/0)         | 5
          if(x-3, 1, 2)             | 2
          if(1 < 2, x, log(-x))     | 3
          """)
  void aConditionIsOneOrZeroAndTheBranchNotTakenDoesNotMatter(String text, double atThree) {
    assertThat(at(text, 3).real()).isEqualTo(atThree);
    assertThat(at("0*i+(" + text + ")", 3).real()).isEqualTo(atThree);
  }

  @Test
  void aFormulaTakesNewValuesAndBecomesRealOrComplexWithThem() {
    Formula f = Formula.parse("d = a^2; d*x + a", A);
    Formula complex = f.withParameters(Map.of("a", Complex.I, "x", real(9)));
    assertThat(at(complex, 3)).isEqualTo(Complex.ofCartesian(-3, 1));
    Formula again = complex.withParameters(Map.of("a", real(1)));
    assertThat(again.integral().isComplex()).isFalse();
    assertThat(at(again, 3).real()).isEqualTo(4);
    assertThat(at(f, 3).real()).isEqualTo(14);
  }

  @Test
  void freeNamesAreThoseWithNoValue() {
    assertThat(Formula.freeNames("d = b*pi; gamma*exp(-d*t)*S(t)*sech(b)"))
        .containsExactly("b", "gamma", "t", "S");
  }

  @Test
  void theCallersFunctionHidesAConstantAndTakesRealArguments() {
    List<NamedFunction> own = List.of(new NamedFunction("I", q -> q * q, List.of()));
    assertThat(at(Formula.parse("I(2*q+1) - I(2)", A, own), 3).real()).isEqualTo(45);
    assertThat(at(Formula.parse("i*I(q)", A, own), 3).imag()).isEqualTo(9);
    assertThat(at(Formula.parse("I(i*q)", A, own), 3).isNaN()).isTrue();
    assertThatThrownBy(() -> Formula.parse("I*q", A, own)).hasMessageContaining("is a function");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "+0*i"})
  void theCallersFunctionMayEvaluateAnotherFormula(String tail) {
    Formula inner = Formula.parse("(x*x+x)*(x*x-x)+abs(x)*(x+x*x*x)" + tail);
    List<NamedFunction> own = List.of(new NamedFunction("g", x -> at(inner, x).real(), List.of()));
    Formula outer = Formula.parse("u = x*x; v = u*x; w = v*x; g(w-v-u-43)+u+v+w" + tail, A, own);
    assertThat(at(outer, 3).real()).isEqualTo(32 + 9 + 27 + 81);
  }

  @Test
  void aNodeKnowsItsText() {
    Expression typed = Formulas.typed("d = 1 - exp(-t); coth(d)/t");
    assertThat(IntStream.rangeClosed(0, typed.root()).mapToObj(typed::quote))
        .contains("'-t'", "'exp(-t)'", "'1 - exp(-t)'", "'coth(d)'")
        .endsWith("'coth(d)/t'");
  }

  private static FormulaException refusal(String text) {
    return catchThrowableOfType(FormulaException.class, () -> Formula.parse(text, A));
  }
}
