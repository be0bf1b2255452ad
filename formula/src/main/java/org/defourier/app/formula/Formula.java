package org.defourier.app.formula;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.internal.Analytic;
import org.defourier.api.internal.ComplexArrays;
import org.defourier.api.internal.ExactForm;
import org.defourier.api.internal.Parameters;
import org.defourier.api.internal.Written;
import org.defourier.app.formula.analysis.Analysis;
import org.defourier.app.formula.plane.HalfPlane;
import org.defourier.app.formula.plane.Sector;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

/**
 * A function of one variable, read from text.
 *
 * <pre>{@code
 * Formula f = Formula.parse("exp(-a*x)/sqrt(x)", Map.of("a", Complex.ofCartesian(1.5, 0)));
 * Result r = integrator.integrate(Kernel.COS, f.integral(), 5);
 * }</pre>
 *
 * <p>The one name that is not a constant, a function, a parameter or a named part is the variable.
 * A formula is real, and NaN where it has no real value, unless it contains {@code i} or a
 * parameter that is not real. Then it is complex, on principal branches.
 *
 * <p>Formulas are immutable and thread-safe. They are interpreted, and never become code.
 */
public final class Formula {
  private final Template template;
  private final Integral integral;

  private Formula(Template template) {
    this(template, describe(template.expression()));
  }

  private Formula(Template template, Integral described) {
    Expression typed = template.expression();
    this.template = template;
    this.integral =
        Transcript.exists(typed)
            ? ExactForm.attach(described, () -> Transcript.of(typed))
            : described;
  }

  private static Integral describe(Expression typed) {
    return Analysis.describe(typed, Formula::compile).withVariable(typed.variable());
  }

  private static Integrand compile(Expression expression) {
    Expression simplified = Simplifier.simplify(expression);
    return expression.complex()
        ? new Integrand.OfComplex(new ComplexArrays(new ComplexProgram(simplified)))
        : new Integrand.OfArrays(
            new Analytic(Assembler.assemble(simplified), new Sector(simplified)));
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
    return parse(text, parameters, List.of());
  }

  /**
   * Reads a formula that may also call functions of the caller's own.
   *
   * @throws FormulaException if the text is wrong, ambiguous, too long or too deeply nested
   * @throws IllegalArgumentException if two functions have one name
   */
  public static Formula parse(
      String text, Map<String, Complex> parameters, List<NamedFunction> functions) {
    return new Formula(Parser.function(text, parameters, functions));
  }

  /**
   * Returns the names to which a text gives no value, in the order of their first use. All but one
   * of them, the variable, must be given as parameters or functions.
   *
   * @throws FormulaException if the text has a fault that hides its names
   */
  public static Set<String> freeNames(String text) {
    return freeNames(text, Set.of());
  }

  /**
   * The same, for a caller that has values to offer. With {@code Ci} on offer, {@code Ci(1+x)} is a
   * product, as it was before the language had that function.
   *
   * @throws FormulaException if the text has a fault that hides its names
   */
  public static Set<String> freeNames(String text, Set<String> offered) {
    return new Scope(text, Lexer.tokens(text), Map.of(), List.of()).freeNames(offered);
  }

  /**
   * Returns a sentence for each function in a text that its author may read otherwise, such as
   * {@code LOG} and {@code j₀}.
   *
   * @param given the names of the parameters and of the caller's functions
   * @throws FormulaException if the text has a fault that hides its names
   */
  public static List<String> warnings(String text, Set<String> given) {
    return Misreadings.in(Lexer.tokens(text), given);
  }

  /**
   * Returns the value of a formula that has no variable, such as {@code 2*pi} or {@code -inf}.
   *
   * @throws FormulaException if the text does not parse, has a free name, or its value is NaN
   */
  public static Complex constant(String text, Map<String, Complex> parameters) {
    return Written.complexValue(number(text, parameters));
  }

  /**
   * Returns the same as a number that keeps all its digits, for a limit or a frequency. Its {@code
   * doubleValue()} is NaN if it is not real.
   *
   * <pre>{@code
   * integrator.integrate(Kernel.COS, f.integral(), Formula.number("2*pi", Map.of()))
   * }</pre>
   *
   * @throws FormulaException if the text does not parse, has a free name, or its value is NaN
   */
  public static Number number(String text, Map<String, Complex> parameters) {
    Expression typed = Parser.constant(text, parameters).expression();
    Expression expression = Folder.fold(typed);
    Node value = expression.node(expression.root());
    if (Double.isNaN(value.re()) || Double.isNaN(value.im())) {
      throw new FormulaException("The value is undefined (NaN).", text, 0);
    }
    return new Written(
        Complex.ofCartesian(value.re(), value.im() + 0.0), () -> Transcript.of(typed));
  }

  /**
   * Returns this formula with other values for some of its parameters, without reading it again.
   * Names that were not its parameters when it was read are ignored.
   */
  public Formula withParameters(Map<String, Complex> values) {
    Template changed = template.with(values);
    return template.has(values) ? new Formula(changed, integral) : new Formula(changed);
  }

  /**
   * Reads another formula, in which {@code f} stands for this one. The result is examined as a
   * whole, and is complex if either is. Its parameters are fixed, and keep all their digits.
   *
   * <pre>{@code
   * Formula.parse("1/(s+1)").within("re(f(c+i*w))", Map.of("c", 1)) // a function of w
   * }</pre>
   *
   * @throws FormulaException if the text is wrong
   */
  public Formula within(String text, Map<String, ? extends Number> parameters) {
    Parameters values = new Parameters(Map.of());
    parameters.forEach(values::define);
    return new Formula(Inliner.inline(template.expression(), text, values));
  }

  /** Returns the value at a point of the complex plane, on principal branches. */
  public Complex valueAt(Complex z) {
    Node point = Node.constant(z.getReal(), z.getImaginary());
    Expression folded = Folder.fold(inThePlane(point));
    Node value = folded.node(folded.root());
    return Complex.ofCartesian(value.re(), value.im());
  }

  /**
   * Returns a c such that this formula is analytic wherever the real part of its variable is at
   * least c, or nothing if none can be shown. It is shown by interval arithmetic, so a singularity
   * counts however faint it is, and even if it is removable.
   *
   * @param resolution how near to the last singularity c is sought. It may lie further right
   * @throws IllegalArgumentException if the resolution is not positive and finite
   */
  public OptionalDouble abscissa(double resolution) {
    if (!(resolution > 0 && Double.isFinite(resolution))) {
      throw new IllegalArgumentException(
          "the resolution must be positive and finite, not " + resolution);
    }
    return HalfPlane.abscissa(Simplifier.simplify(inThePlane(Node.VARIABLE)), resolution);
  }

  /** Returns this formula in complex arithmetic, with a node in place of its variable. */
  private Expression inThePlane(Node variable) {
    Expression own = template.expression();
    List<Node> nodes =
        own.nodes().stream().map(node -> node.op() == Op.VARIABLE ? variable : node).toList();
    return new Expression(nodes, own.spans(), own.root(), true, own.text(), own.variable());
  }

  /** Returns the integral over [0, ∞), with the features and waves that the text spells out. */
  public Integral integral() {
    return integral;
  }

  /** Returns the text that was read. */
  @Override
  public String toString() {
    return template.expression().text();
  }
}
