package org.defourier.app.formula;

import org.apache.commons.numbers.complex.Complex;

/** Evaluates formulas at a point, as the integrator would. */
final class Formulas {
  private Formulas() {}

  static Complex at(Formula formula, double x) {
    if (formula.integral().isComplex()) {
      return formula.integral().complexFunction().apply(x);
    }
    double[] xs = new double[16];
    double[] ys = new double[16];
    xs[0] = x;
    formula.integral().arrayFunction().apply(xs, ys, 1);
    return Complex.ofCartesian(ys[0], 0);
  }

  static Complex at(String text, double x) {
    return at(Formula.parse(text), x);
  }
}
