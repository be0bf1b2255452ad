package org.defourier.transform;

import org.apache.commons.numbers.complex.Complex;

/**
 * Levin's transformation, for steps that are taken at widths in the ratio √2. It takes the rest of
 * the sum to be the last step times a polynomial in 1/width, and solves for the limit by Sidi's
 * W-algorithm (Practical Extrapolation Methods, 2003, section 7.2).
 */
final class Levin {
  private Levin() {}

  /** Returns the limit, from the {@code order + 1} steps before an end. */
  static Complex limit(Complex[] steps, int end, int order) {
    Complex[] numerators = new Complex[order + 1];
    Complex[] denominators = new Complex[order + 1];
    double[] inverseWidths = new double[order + 1];
    // The partial sums are taken from the last one, which keeps them as small as the steps.
    Complex partial = Complex.ZERO;
    for (int i = 0; i <= order; i++) {
      Complex step = steps[end - 1 - i];
      denominators[i] = steps[end - 1].divide(step);
      numerators[i] = partial.multiply(denominators[i]);
      inverseWidths[i] = Math.pow(2, i / 2.0);
      partial = partial.subtract(step);
    }
    for (int level = 1; level <= order; level++) {
      for (int i = 0; i + level <= order; i++) {
        double span = inverseWidths[i + level] - inverseWidths[i];
        numerators[i] = numerators[i + 1].subtract(numerators[i]).divide(span);
        denominators[i] = denominators[i + 1].subtract(denominators[i]).divide(span);
      }
    }
    Complex limit = numerators[0].divide(denominators[0]);
    for (int k = end - 1; k >= 0; k--) {
      limit = limit.add(steps[k]);
    }
    return limit;
  }
}
