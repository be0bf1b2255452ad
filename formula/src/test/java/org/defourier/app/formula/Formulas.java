package org.defourier.app.formula;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Expression;

/** Evaluates formulas at a point, as the integrator would. */
public final class Formulas {
  private Formulas() {}

  static Complex at(Formula formula, double x) {
    return formula.integral().integrand().at(x);
  }

  /** Returns a formula as it was typed, with nothing folded. */
  public static Expression typed(String text) {
    return Parser.function(text, Map.of(), List.of()).expression();
  }

  static Complex at(String text, double x) {
    return at(Formula.parse(text), x);
  }
}
