package org.defourier.pieces;

import org.jspecify.annotations.Nullable;

/** A Gauss–Legendre rule on [−1, 1]. */
final class Gauss {
  private static final int MAX_NODES = 32;
  private static final int NEWTON_STEPS = 6;

  /** A race builds a rule twice, and final fields make either copy safe to see. */
  private static final @Nullable Gauss[] RULES = new Gauss[MAX_NODES + 1];

  final double[] nodes;
  final double[] weights;

  private Gauss(int n) {
    nodes = new double[n];
    weights = new double[n];
    for (int i = 0; i < n; i++) {
      double t = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
      double slope = 0;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double before = 1;
        double legendre = t;
        for (int k = 1; k < n; k++) {
          double next = ((2 * k + 1) * t * legendre - k * before) / (k + 1);
          before = legendre;
          legendre = next;
        }
        slope = n * (before - t * legendre) / ((1 - t) * (1 + t));
        t -= legendre / slope;
      }
      nodes[i] = t;
      weights[i] = 2 / ((1 - t) * (1 + t) * slope * slope);
    }
  }

  static Gauss withNodes(int count) {
    Gauss known = RULES[count];
    if (known == null) {
      known = new Gauss(count);
      RULES[count] = known;
    }
    return known;
  }
}
