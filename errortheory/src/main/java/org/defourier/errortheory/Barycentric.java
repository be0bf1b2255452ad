package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;

/** The real rational function Σ w_j f_j / (x − x_j) ÷ Σ w_j / (x − x_j), on positive x_j. */
final class Barycentric {
  private static final int MAX_SWEEPS = 100;

  /** A root this near to the real axis, for its size, is real. */
  private static final double REAL = 1e-9;

  private final double[] support;
  private final double[] values;
  private final double[] weights;

  Barycentric(double[] support, double[] values, double[] weights) {
    this.support = support;
    this.values = values;
    this.weights = weights;
  }

  double value(double x) {
    double numerator = 0;
    double denominator = 0;
    for (int j = 0; j < support.length; j++) {
      if (x == support[j]) {
        return values[j];
      }
      double term = weights[j] / (x - support[j]);
      numerator += term * values[j];
      denominator += term;
    }
    return numerator / denominator;
  }

  /** Returns the value at a point off [0, ∞). */
  Complex value(Complex z) {
    Complex numerator = Complex.ZERO;
    Complex denominator = Complex.ZERO;
    for (int j = 0; j < support.length; j++) {
      Complex term = Complex.ofCartesian(weights[j], 0).divide(z.subtract(support[j]));
      numerator = numerator.add(term.multiply(values[j]));
      denominator = denominator.add(term);
    }
    return numerator.divide(denominator);
  }

  /** Returns the real poles, and one of each conjugate pair. */
  List<SimplePole> poles() {
    List<SimplePole> poles = new ArrayList<>();
    for (Complex root : roots()) {
      Complex z =
          Math.abs(root.imag()) < REAL * root.abs() ? Complex.ofCartesian(root.real(), 0) : root;
      Complex numerator = Complex.ZERO;
      Complex slope = Complex.ZERO;
      for (int j = 0; j < support.length; j++) {
        Complex inverse = Complex.ONE.divide(z.subtract(support[j]));
        numerator = numerator.add(inverse.multiply(weights[j] * values[j]));
        slope = slope.subtract(inverse.multiply(inverse).multiply(weights[j]));
      }
      Complex residue = numerator.divide(slope);
      if (z.imag() >= 0 && z.isFinite() && residue.isFinite()) {
        poles.add(new SimplePole(z, residue));
      }
    }
    return poles;
  }

  /**
   * Finds the zeros of the denominator by the Ehrlich-Aberth iteration. The usual eigenvalue
   * problem would lose the small ones, since the support points span many decades.
   */
  private Complex[] roots() {
    double[] sorted = support.clone();
    Arrays.sort(sorted);
    Complex[] roots = new Complex[support.length - 1];
    for (int k = 0; k < roots.length; k++) {
      // Successive golden angles keep the starts apart, and free of any symmetry.
      roots[k] = Complex.ofPolar(Math.sqrt(sorted[k] * sorted[k + 1]), 1 + 2.4 * k);
    }
    boolean[] settled = new boolean[roots.length];
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      for (int k = 0; k < roots.length; k++) {
        if (!settled[k]) {
          Complex change = aberthStep(roots, k);
          roots[k] = change.isFinite() ? roots[k].subtract(change) : roots[k];
          settled[k] = !(change.abs() > 1e-11 * roots[k].abs());
        }
      }
    }
    return roots;
  }

  /** Newton's step for the denominator times Π(z − x_j), with the other roots divided out. */
  private Complex aberthStep(Complex[] roots, int k) {
    Complex denominator = Complex.ZERO;
    Complex slope = Complex.ZERO;
    Complex logSlope = Complex.ZERO;
    for (int j = 0; j < support.length; j++) {
      Complex inverse = Complex.ONE.divide(roots[k].subtract(support[j]));
      denominator = denominator.add(inverse.multiply(weights[j]));
      slope = slope.subtract(inverse.multiply(inverse).multiply(weights[j]));
      logSlope = logSlope.add(inverse);
    }
    for (int other = 0; other < roots.length; other++) {
      if (other != k) {
        logSlope = logSlope.subtract(Complex.ONE.divide(roots[k].subtract(roots[other])));
      }
    }
    return denominator.divide(slope.add(logSlope.multiply(denominator)));
  }
}
