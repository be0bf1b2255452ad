package org.defourier.pieces;

import java.util.Arrays;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;

/**
 * The bell I₀(β√(1 − z²)) for |z| ≤ 1. For its width, its transform is nearly the narrowest there
 * is, which makes it a window, and the kernel that moves points to and from a grid.
 */
public final class KaiserBessel {
  /** The points of the grid under one bell. Each gives a digit. */
  static final int WIDTH = 16;

  /** Just under 3π/4 × the width, where the first alias of a twofold oversampled grid begins. */
  private static final double BETA = 37.4;

  private static final double PEAK = bell(BETA, 0);
  private static final int SECTIONS = 24;
  private static final int TERMS = 7;

  private KaiserBessel() {}

  /** For each section of a cell, from the powers of t to the bell's values. A window needs none. */
  private static final class Taps {
    static final Matrix[] POLYNOMIALS = new Matrix[SECTIONS];

    static {
      Arrays.setAll(POLYNOMIALS, Taps::fit);
    }

    private static Matrix fit(int section) {
      double[][] columns = new double[TERMS][WIDTH];
      for (int point = 0; point < WIDTH; point++) {
        double centre = point + 1 - WIDTH / 2.0 - (section + 0.5) / SECTIONS;
        double[] values = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
          double t = Chebyshev.ofDegree(TERMS - 1).node(i);
          values[i] = bell(BETA, (centre - t / (2 * SECTIONS)) / (WIDTH / 2.0)) / PEAK;
        }
        double[] c = PowerBasis.of(Chebyshev.coefficients(values), TERMS);
        for (int k = 0; k < TERMS; k++) {
          columns[k][point] = c[k];
        }
      }
      return new Matrix(columns);
    }
  }

  /** Returns I₀(β√(1 − z²)), by its power series. */
  public static double bell(double beta, double z) {
    double quarterSquare = beta * beta / 4 * (1 - z) * (1 + z);
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= quarterSquare / (k * k);
      sum += term;
    }
    return sum;
  }

  /**
   * Sets the values of a bell at the points of the grid under it, and returns the first of those.
   *
   * @param position its centre, in steps of the grid
   */
  static int taps(double position, double[] values) {
    double cell = Math.floor(position);
    double sections = (position - cell) * SECTIONS;
    int section = Math.min((int) sections, SECTIONS - 1);
    double t = 2 * (sections - section) - 1;
    Taps.POLYNOMIALS[section].setPolynomials(t, values);
    return (int) cell + 1 - WIDTH / 2;
  }

  /** Returns the Fourier transform of that bell, at up to π/2 radians a step. */
  static double transform(double radiansPerStep) {
    double xi = radiansPerStep * WIDTH / 2;
    double root = Math.sqrt(BETA * BETA - xi * xi);
    // This is sinh(root)/root, with root − β formed so that the exponent's rounding stays small.
    return WIDTH / 2.0 * (Math.exp(BETA) / PEAK) * Math.exp(-xi * xi / (root + BETA)) / root;
  }
}
