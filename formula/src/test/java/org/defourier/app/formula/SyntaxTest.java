package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.app.formula.Formulas.at;

import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  private static final Map<String, Complex> PARAMETERS =
      Map.of(
          "a", Complex.ofCartesian(2, 0),
          "gamma", Complex.ofCartesian(5, 0),
          "z", Complex.ofCartesian(1, 1));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1+2*x; 7
          1-x-1; -3
          18/x/2; 3
          18/x*2; 12
          -x^2; -9
          2^3^2; 512
          2^-x^2; 0.001953125
          2^-1*x; 1.5
          x*-2; -6
          --x; 3
          +x; 3
          x; 3
          .5+5.+1e1+2E-1+1.e+1; 25.7
          tau_1^2; 9
          ω₀+1; 4
          a*t; 6
          gamma*x; 15
          min(x,5,2)+max(x,1); 5
          """)
  void operatorsBindAsInMathematics(String text, double atThree) {
    assertThat(at(Formula.parse(text, PARAMETERS), 3).getReal()).isCloseTo(atThree, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          np.exp(-x**2)/np.sqrt(2*np.pi); exp(-x^2)/sqrt(2*pi)
          scipy.special.erfc(x)*math.e; erfc(x)*e
          np.maximum(0, np.arctan(x)); max(0,atan(x))
          np.exp(-1j*x)/2j; exp(-i*x)/(2*i)
          Math.pow(x, 3) * Math.PI; x^3*pi
          1./(1+x.^2).*2.^x; 1/(1+x^2)*2^x
          exp(1i*x)+2.5i; exp(i*x)+2.5*i
          heaviside(x-1); step(x-1)
          ln(x); log(x)
          Exp[-x] Sin[2 Pi x]; exp(-x)*sin(2*pi*x)
          x^2 E^(-I x); x^2*exp(-i*x)
          a^2 x^2; 4*x^2
          1.5*^-3 ArcSinh[x]; 0.0015*asinh(x)
          2x; 2*x
          2x^2; 2*(x^2)
          2x/3; 2*x/3
          1/2*3x; 1.5*x
          2(x+1)(x-1); 2*(x+1)*(x-1)
          x(1+x); x*(1+x)
          a(1+x); 2*(1+x)
          2e^x; 2*exp(x)
          2exp(x); 2*exp(x)
          x^2exp(-x); x^2*exp(-x)
          e^-x sin(x); exp(-x)*sin(x)
          e^{−2x}x; exp(-2*x)*x
          sin(x)^2; (sin(x))^2
          −3 × x ÷ 2 · x; -3*x/2*x
          2πx; 2*pi*x
          x²+x⁻¹+x¹⁰; x^2+1/x+x^10
          e^-x²; exp(-(x^2))
          x²e^x; x^2*exp(x)
          1e−3x; 0.001*x
          √x+√(1+x)x; sqrt(x)+sqrt(1+x)*x
          2|x-|1-x||; 2*abs(x-abs(1-x))
          Γ(x); gamma(x)
          np.sinc(x); sin(pi*x)/(pi*x)
          scipy.special.sinc(x); sin(pi*x)/(pi*x)
          Sinc[x]+mpmath.sinc(x); 2*sin(x)/x
          scipy.special.j0(x)+special.k1(x); besselj(0,x)+besselk(1,x)
          jv(1.5,x)*kv(2,x)*yv(1,x)*iv(0,x); besselj(1.5,x)*besselk(2,x)*bessely(1,x)*besseli(0,x)
          BesselJ[0, x] SphericalBesselJ[1, x]; besselj(0,x)*sphericalj(1,x)
          sympy.jn(1,x)/scipy.special.jn(1,x); sphericalj(1,x)/besselj(1,x)
          np.where((x>1)&(x<=2), np.sin(x), 0); sin(x)
          np.where(x==0, 1, 1/x); 1/x
          If[1 ≤ x ≤ 2, x, 0] Boole[x ≠ 1]; x
          np.arctan2(x,2)+np.ceil(x); atan(x/2)+2
          np.clip(x,0,1)*np.hypot(x,2); sqrt(x^2+4)
          math.lgamma(x+3)+gammaln(-x); log(gamma(x+3))+log(abs(gamma(-x)))
          J₀(x)*K_1(x)*sc.y0(x); besselj(0,x)*besselk(1,x)*bessely(0,x)
          besselj(1,abs(z*x))*i; i*j1(sqrt(2)*x)
          re(wofz(x)); exp(-x^2)
          np.angle(np.conjugate(1+1j*x)); -atan(x)
          𝑒^(−𝜋𝑥); exp(-pi*x)
          """)
  void pastedFormsMeanWhatTheyLookLike(String pasted, String plain) {
    Complex expected = at(plain, 1.7);
    assertThat(at(Formula.parse(pasted, PARAMETERS), 1.7).subtract(expected).abs())
        .isLessThanOrEqualTo(1e-15 * expected.abs());
  }

  @Test
  void everyKindOfSpaceIsIgnored() {
    assertThat(at("\ufeff1\u00a0+\t2\u2009x\u200b\r\n", 3).getReal()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          1/2x; 4; ambiguous
          1/2 x; 5; ambiguous
          1/2(x+1); 4; ambiguous
          x/2pi; 4; ambiguous
          1/x²(1+x); 5; ambiguous
          2^3x; 4; ambiguous
          e^2x; 4; ambiguous
          e^-a x; 6; ambiguous
          x^2(1+x); 4; ambiguous
          2i^x; 3; ambiguous
          √2x; 3; ambiguous
          √x²; 3; ambiguous
          exp(ix); 5; 'i*x'
          exp(-ax); 6; 'a*x'
          exp(iax); 5; ambiguous
          1/(1+x2); 6; 'x^2'
          sinx; 1; 'sin(x)'
          exp(-E); 6; ambiguous
          2j+j; 1; ambiguous
          gamma(x); 1; both a function and a parameter
          2e-x; 1; no digits
          b*x; 3; as a parameter
          exp(j*x); 7; imaginary unit
          exq(x); 1; Did you mean 'exp'?
          f(2); 1; no function 'f'
          foo.exp(x); 1; no function
          np.nan; 1; not a number
          NaN; 1; not a number
          x+x[0]; 3; not a function or an array
          sin x; 1; sin(x)
          sin^2(x); 1; sin(x)^2
          log(x,2); 1; one argument, not 2
          max(x); 1; two or more
          exp(); 5; value is missing
          1/(1+x; 3; never closed
          (x]; 3; Expected ')'
          x); 2; closes nothing
          x+; 3; ends
          x//2; 3; value is missing
          x 2; 3; operator is missing
          1.2.3; 4; operator is missing
          1,5*x; 2; decimals
          x²^3; 3; brackets
          e⁻ˣ; 2; superscript
          1e999; 1; range of a double
          1e-999; 1; range of a double
          y=x; 2; expression alone
          x%2; 2; mod(a, b)
          0<x>1; 4; ambiguous
          x&1; 2; condition on each side
          if(x<1,2); 1; three arguments, not 2
          besselj(1,5,x); 1; two arguments, not 3
          besselJ0(x); 1; Did you mean 'besselj'?
          sp.sinc(x); 1; SciPy and SymPy
          2*besselk(sqrt(1+i*x),1); 3; real order
          jv(z,x); 1; real order
          besselJ(x,0); 1; besselj(order, x)
          BESSELK(x,1); 1; besselk(order, x)
          ATAN2(x,1); 1; atan2(y, x)
          (x<0)|(x>1)|(x==0.5); 6; For 'or'
          x<0 || x>1; 6; For 'or'
          x if x>1 else 0; 3; if(condition, a, b)
          b*x+c*d; 3; 'b', 'x', 'c', 'd'. Give all but one
          sech^2(x); 1; sech(x)^2
          exp(-x)*k0; 9; as a parameter
          x*#REF!; 3; '#'
          x>1?1:0; 4; if(c, a, b)
          𝑥+$; 3; '$'
          " "; 1; empty
          """)
  void whatIsWrongOrAmbiguousIsRefusedWithItsPlace(String text, int column, String cause) {
    FormulaException refusal = refusal(text);
    assertThat(refusal.summary()).startsWith("Column " + column + ": ").contains(cause);
    assertThat(refusal.getMessage())
        .contains(cause)
        .endsWith("\n  " + text + "\n  " + " ".repeat(column - 1) + "^");
  }

  @Test
  void longTextIsShownAsAnExcerpt() {
    String[] lines =
        refusal("x+".repeat(500) + "$" + "+x".repeat(500)).getMessage().split("\n", -1);
    assertThat(lines[1]).startsWith("  ...").endsWith("...").hasSizeLessThanOrEqualTo(80);
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf('$'));
  }

  @Test
  void controlCharactersStayOutOfMessages() {
    assertThat(refusal("x\n+\u001b[2J").getMessage())
        .isEqualTo("The character U+001B has no meaning in a formula.\n  x + [2J\n     ^");
  }

  @Test
  void constantsAreEvaluated() {
    assertThat(Formula.constant("2*pi", Map.of())).isEqualTo(Complex.ofCartesian(2 * Math.PI, 0));
    assertThat(Formula.constant("2+i", Map.of())).isEqualTo(Complex.ofCartesian(2, 1));
    assertThat(Formula.constant("a*z", PARAMETERS)).isEqualTo(Complex.ofCartesian(2, 2));
    assertThat(Formula.constant("E", Map.of()).getReal()).isEqualTo(Math.E);
    assertThat(Formula.constant("-inf", Map.of()))
        .isEqualTo(Complex.ofCartesian(Double.NEGATIVE_INFINITY, 0));
  }

  @Test
  void aConstantHasNoVariableAndIsDefined() {
    assertThatThrownBy(() -> Formula.constant("2*x", Map.of()))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining("'x' is not a number");
    assertThatThrownBy(() -> Formula.constant("sqrt(-1)", Map.of()))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining("undefined");
  }

  @Test
  void onlyWhatAFormulaUsesMakesItComplex() {
    assertThat(Formula.parse("a*sin(x)", PARAMETERS).integral().isComplex()).isFalse();
    assertThat(Formula.parse("z*x", PARAMETERS).integral().isComplex()).isTrue();
    assertThat(Formula.parse("x+0j").integral().isComplex()).isTrue();
  }

  private static FormulaException refusal(String text) {
    return catchThrowableOfType(FormulaException.class, () -> Formula.parse(text, PARAMETERS));
  }
}
