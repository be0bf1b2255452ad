package org.defourier.app.formula;

import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;

/**
 * A function of one variable, read from text.
 *
 * <pre>{@code
 * Formula f = Formula.parse("exp(-a*x)/sqrt(x)", Map.of("a", Complex.ofCartesian(1.5, 0)));
 * Result r = integrator.integrate(Kernel.COS, f.integral(), 5);
 * }</pre>
 *
 * <p>The one name that is not a constant, a function or a parameter is the variable. A formula is
 * real, and NaN where it has no real value, unless it contains {@code i} or a parameter that is not
 * real. Then it is complex, on principal branches.
 *
 * <p>Formulas are immutable and thread-safe. They are interpreted, and never become code.
 */
public final class Formula {
  private final String text;
  private final Integral integral;

  private Formula(String text, Integral integral) {
    this.text = text;
    this.integral = integral;
  }

  /**
   * Reads a formula that has no parameters.
   *
   * @throws FormulaException if the text is wrong, ambiguous, too long or too deeply nested
   */
  public static Formula parse(String text) {
    return parse(text, Map.of());
  }

  /**
   * Reads a formula in which the given names stand for their values.
   *
   * @throws FormulaException if the text is wrong, ambiguous, too long or too deeply nested
   */
  public static Formula parse(String text, Map<String, Complex> parameters) {
    Expression expression = Simplifier.simplify(Parser.function(text, parameters));
    return new Formula(
        text,
        expression.complex()
            ? Integral.ofComplex(new ComplexProgram(expression))
            : Integral.ofArrays(Assembler.assemble(expression)));
  }

  /**
   * Returns the value of a formula that has no variable, such as {@code 2*pi} or {@code -inf}.
   *
   * @throws FormulaException if the text does not parse, has a free name, or its value is NaN
   */
  public static Complex constant(String text, Map<String, Complex> parameters) {
    Expression expression = Simplifier.simplify(Parser.constant(text, parameters));
    Node value = expression.node(expression.root());
    if (Double.isNaN(value.re()) || Double.isNaN(value.im())) {
      throw new FormulaException("The value is undefined (NaN).", text, 0);
    }
    return Complex.ofCartesian(value.re(), value.im() + 0.0);
  }

  /** Returns the integral of this formula over [0, ∞). */
  public Integral integral() {
    return integral;
  }

  /** Returns the text that was read. */
  @Override
  public String toString() {
    return text;
  }
}
