package org.defourier.pieces;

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

  private KaiserBessel() {}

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

  /** Returns the bell that moves points, so many steps of the grid from its centre. */
  static double atSteps(double steps) {
    return Math.abs(steps) > WIDTH / 2.0 ? 0 : bell(BETA, steps / (WIDTH / 2.0)) / PEAK;
  }

  /** Returns the Fourier transform of that bell, at up to π/2 radians a step. */
  static double transform(double radiansPerStep) {
    double xi = radiansPerStep * WIDTH / 2;
    double root = Math.sqrt(BETA * BETA - xi * xi);
    // This is sinh(root)/root, with root − β formed so that the exponent's rounding stays small.
    return WIDTH / 2.0 * (Math.exp(BETA) / PEAK) * Math.exp(-xi * xi / (root + BETA)) / root;
  }
}
