package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.sample.Phase;
import org.defourier.split.Range;

/**
 * An integral with an infinite limit, written as real half-line integrals plus a finite middle.
 *
 * <p>With x = a + sy, s = ±1, the tail from a is exp(iωa) (C + i s sign(ω) S), where C and S are
 * the cosine and sine transforms of f(a + sy) at |ω|.
 *
 * @param terms the half-line integrals
 * @param middle what they leave of the range; it may be empty
 */
record Reduction(List<Term> terms, Range middle) {
  /** The factor times the transform of one part of f(origin + direction × y). */
  record Term(double origin, int direction, int part, Kernel kernel, Complex factor) {}

  static Reduction of(Kernel kernel, Range range, double omega, int parts) {
    List<Double> points = range.finitePoints();
    double first = points.get(0);
    double last = points.get(points.size() - 1);
    List<Term> terms = new ArrayList<>();
    if (range.high() == Double.POSITIVE_INFINITY) {
      addTail(terms, kernel, omega, last, 1, parts);
    }
    if (range.low() == Double.NEGATIVE_INFINITY) {
      addTail(terms, kernel, omega, first, -1, parts);
    }
    return new Reduction(terms, new Range(first, last, range.breaks()));
  }

  private static void addTail(
      List<Term> terms, Kernel kernel, double omega, double origin, int direction, int parts) {
    Complex ofCosine = Phase.of(omega, origin);
    Complex ofSine = ofCosine.multiplyImaginary(direction * Math.signum(omega));
    for (Kernel half : List.of(Kernel.COS, Kernel.SIN)) {
      Complex whole = half == Kernel.COS ? ofCosine : ofSine;
      Complex factor =
          switch (kernel) {
            case COS -> Complex.ofCartesian(whole.real(), 0);
            case SIN -> Complex.ofCartesian(whole.imag(), 0);
            case EXP -> whole;
          };
      for (int part = 0; part < parts && factor.abs() > 0; part++) {
        terms.add(
            new Term(
                origin, direction, part, half, part == 0 ? factor : factor.multiplyImaginary(1)));
      }
    }
  }
}
