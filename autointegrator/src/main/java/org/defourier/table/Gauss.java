package org.defourier.table;

import java.util.stream.IntStream;

/** A Gauss–Legendre rule on [−1, 1]. */
final class Gauss {
  static final int MAX_NODES = 32;

  private static final int NEWTON_STEPS = 6;
  private static final Gauss[] RULES =
      IntStream.rangeClosed(0, MAX_NODES).mapToObj(Gauss::new).toArray(Gauss[]::new);

  final double[] nodes;
  final double[] weights;

  private Gauss(int n) {
    nodes = new double[n];
    weights = new double[n];
    for (int i = 0; i < n; i++) {
      double t = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
      double slope = 0;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double[] p = legendre(n, t);
        slope = n * (p[n - 1] - t * p[n]) / ((1 - t) * (1 + t));
        t -= p[n] / slope;
      }
      nodes[i] = t;
      weights[i] = 2 / ((1 - t) * (1 + t) * slope * slope);
    }
  }

  static Gauss withNodes(int count) {
    return RULES[count];
  }

  /** Returns the Legendre polynomials at t, up to a degree of at least 1. */
  static double[] legendre(int degree, double t) {
    double[] p = new double[degree + 1];
    p[0] = 1;
    p[1] = t;
    for (int k = 1; k < degree; k++) {
      p[k + 1] = ((2 * k + 1) * t * p[k] - k * p[k - 1]) / (k + 1);
    }
    return p;
  }
}
