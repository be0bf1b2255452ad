package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.MOST_PERIODS;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.Op;

/**
 * Says that a term is a straight line plus a periodic part, as x − ⌊x⌋ and 2x + sin x are.
 *
 * @param period that of the periodic part: 0 if there is none, and NaN if the term has no such form
 */
record Trend(Complex slope, double period) {
  static final Trend FLAT = new Trend(Complex.ZERO, 0);
  static final Trend VARIABLE = new Trend(Complex.ONE, 0);
  private static final Trend NONE = new Trend(Complex.ZERO, Double.NaN);

  static Trend of(Op op, Subterm test, Subterm left, Subterm right) {
    Trend u = left.shape.trend();
    Trend v = right.shape.trend();
    double period = common(common(u.period, v.period), test.shape.trend().period);
    if (Double.isNaN(period)) {
      return NONE;
    }
    if (u.isLevel() && v.isLevel() && test.shape.trend().isLevel()) {
      return new Trend(Complex.ZERO, period);
    }
    double re = u.slope.getReal();
    double im = u.slope.getImaginary();
    return switch (op) {
      case ADD -> new Trend(sum(u.slope, v.slope), period);
      case MULTIPLY ->
          right.constant != null
              ? new Trend(u.slope.multiply(right.constant.value()), period)
              : left.constant != null
                  ? new Trend(v.slope.multiply(left.constant.value()), period)
                  : NONE;
      case DIVIDE ->
          right.constant == null ? NONE : new Trend(quotient(u.slope, right.constant), period);
      case RE -> new Trend(Complex.ofCartesian(re, 0), period);
      case IM -> new Trend(Complex.ofCartesian(im, 0), period);
      case CONJ -> new Trend(u.slope.conj(), period);
      case SIN, COS, TAN -> im == 0 ? periodic(period, 2 * Math.PI / re) : NONE;
      case EXP, EXPM1, SINH, COSH, TANH -> re == 0 ? periodic(period, 2 * Math.PI / im) : NONE;
      case FLOOR -> im == 0 ? new Trend(u.slope, common(period, Math.abs(1 / re))) : NONE;
      case MOD -> im == 0 ? periodic(period, right.number() / re) : NONE;
      default -> NONE;
    };
  }

  /** Returns whether the term is a x + b, with a ≠ 0. */
  boolean isLine() {
    return period == 0 && !isLevel();
  }

  boolean isPeriodic() {
    return period > 0 && isLevel();
  }

  private boolean isLevel() {
    return slope.getReal() == 0 && slope.getImaginary() == 0;
  }

  /** Takes slopes that cancel but for rounding, as in x − 0.3 ⌊x / 0.3⌋, to cancel. */
  private static Complex sum(Complex a, Complex b) {
    Complex sum = a.add(b);
    return sum.abs() <= 4 * Math.ulp(a.abs()) ? Complex.ZERO : sum;
  }

  static Complex quotient(Complex slope, Rounded divisor) {
    return divisor.im() == 0 ? slope.divide(divisor.re()) : slope.divide(divisor.value());
  }

  private static Trend periodic(double inner, double outer) {
    return Double.isFinite(outer) ? new Trend(Complex.ZERO, common(inner, Math.abs(outer))) : NONE;
  }

  private static double common(double a, double b) {
    if (a == 0 || b == 0 || Double.isNaN(a + b)) {
      return a + b;
    }
    double longer = Math.max(a, b);
    for (int n = 1; n <= MOST_PERIODS; n++) {
      double ratio = n * longer / Math.min(a, b);
      if (ratio <= MOST_PERIODS * MOST_PERIODS
          && Math.abs(ratio - Math.rint(ratio)) <= 8 * Math.ulp(ratio)) {
        return n * longer;
      }
    }
    return Double.NaN;
  }
}
