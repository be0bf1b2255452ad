package org.defourier.app.formula;

import org.apache.commons.numbers.complex.Complex;

/** Evaluates formulas at a point, as the integrator would. */
final class Formulas {
  private Formulas() {}

  static Complex at(Formula formula, double x) {
    return formula.integral().integrand().at(x);
  }

  static Complex at(String text, double x) {
    return at(Formula.parse(text), x);
  }
}
