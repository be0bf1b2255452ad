package org.defourier.select;

import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.TrapezoidalRule;
import org.defourier.api.internal.Scratch;

/** One rule of the ladder, with tails as long as any f could need. The arrays are never changed. */
final class Rung {
  /** Below this phase, x or a power of x may leave the range of doubles. */
  private static final double LEAST_PHASE = 1e-150;

  /** Beyond the node with this φ(ξ) − ξ, not even a growing f has a term that counts. */
  private static final double LEAST_EXCESS = 1e-28;

  /** The rules see what lies at weights above this as well as the scout does. */
  private static final double SIGHTED_WEIGHT = 0.05;

  final double h;

  /** The index of node j = 0. */
  final int centre;

  /** The nodes, as values of ωx. */
  final double[] phases;

  final double[] weights;

  /** The weights of the ladder's second integral, that of f(x) ln(ωx). */
  final double[] logWeights;

  /** The phase up to which this rule sees a feature of f. */
  final double sight;

  Rung(DeTransform transform, Kernel kernel, double h) {
    this.h = h;
    DeMap map = transform.map(h);
    int m = 2;
    int n = 2;
    while (m < Scratch.LENGTH / 2 && map.value(-(m + 2) * h) > LEAST_PHASE) {
      m++;
    }
    while (n < Scratch.LENGTH / 2 - 1 && map.excess(n * h) > LEAST_EXCESS) {
      n++;
    }
    TrapezoidalRule rule = TrapezoidalRule.compute(transform, kernel, new Rule(h, m, n));
    centre = m;
    phases = new double[m + n + 1];
    weights = new double[phases.length];
    logWeights = new double[phases.length];
    double seen = 0;
    for (int i = 0; i < phases.length; i++) {
      phases[i] = rule.node(i - m);
      weights[i] = rule.weight(i - m);
      logWeights[i] = weights[i] * Math.log(phases[i]);
      seen = Math.abs(weights[i]) > SIGHTED_WEIGHT ? phases[i] : seen;
    }
    sight = seen;
  }

  /** Returns the index of the first node at or beyond a phase, or else of the last node. */
  int indexAt(double phase) {
    int low = 0;
    int high = phases.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (phases[middle] < phase) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
