package org.defourier.causal;

import static org.defourier.causal.ChebyshevGrid.FINE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of patches, as a node of a binary tree. From afar the kernel is a polynomial over it, so it
 * acts as 20 weights at Chebyshev points, however many patches it has. A frequency then costs the
 * logarithm of their number.
 */
final class Cluster {
  /** Of the sum over the points, and of the polynomial that stands for the kernel. */
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  private final double low;
  private final double high;
  private final double[] weights;

  /** Bounds ∫ |error of f|, rounding included. */
  private final double slack;

  private final List<Cluster> halves;
  private final @Nullable Patch patch;

  /** Takes at least one patch. They ascend, with no gaps. */
  Cluster(List<Patch> patches) {
    int count = patches.size();
    low = patches.get(0).low();
    high = patches.get(count - 1).high();
    if (count == 1) {
      patch = patches.get(0);
      halves = List.of();
      weights = FINE.weights(patch.moments());
      slack = (patch.error() + ROUNDING * patch.size()) * (high - low);
    } else {
      Cluster lower = new Cluster(patches.subList(0, count / 2));
      Cluster upper = new Cluster(patches.subList(count / 2, count));
      patch = null;
      halves = List.of(lower, upper);
      weights = FINE.weights(momentsOf(lower, upper));
      slack = lower.slack + upper.slack;
    }
  }

  private double[] momentsOf(Cluster lower, Cluster upper) {
    int n = FINE.size;
    double[] u = new double[2 * n];
    double[] previous = new double[2 * n];
    double[] term = new double[2 * n];
    for (int j = 0; j < 2 * n; j++) {
      Cluster half = j < n ? lower : upper;
      u[j] = 2 * half.distance(j % n, low) / (high - low) - 1;
      term[j] = half.weights[j % n];
      previous[j] = term[j] * u[j];
    }
    double[] moments = new double[n];
    for (int k = 0; k < n; k++) {
      moments[k] = sum(term);
      for (int j = 0; j < 2 * n; j++) {
        previous[j] = 2 * u[j] * term[j] - previous[j];
      }
      double[] next = previous;
      previous = term;
      term = next;
    }
    return moments;
  }

  private static double sum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }

  /** Returns a point minus x, with no loss if they are close. */
  private double distance(int point, double x) {
    return (low - x) + (high - low) * FINE.shares[point];
  }

  private boolean isFarFrom(double x) {
    return Math.max(low - x, x - high) >= high - low;
  }

  /** Adds its share of the other part at a positive frequency. */
  void addTo(CauchySum sum, Relation relation, double omega) {
    if (isFarFrom(omega)) {
      double value = 0;
      for (int j = 0; j < weights.length; j++) {
        value += weights[j] * relation.kernel(distance(j, 0), distance(j, omega), omega);
      }
      double greatest =
          Math.max(Math.abs(relation.kernel(low, omega)), Math.abs(relation.kernel(high, omega)));
      sum.add(value, slack * greatest);
    } else if (patch == null) {
      halves.get(0).addTo(sum, relation, omega);
      halves.get(1).addTo(sum, relation, omega);
    } else {
      patch.addCauchy(omega, relation.sign / Math.PI, sum);
      addMirror(patch, sum, omega);
    }
  }

  /** Adds the term of the kernel whose pole is at −ω. */
  private void addMirror(Patch own, CauchySum sum, double omega) {
    if (!isFarFrom(-omega)) {
      own.addCauchy(-omega, 1 / Math.PI, sum);
      return;
    }
    double value = 0;
    for (int j = 0; j < weights.length; j++) {
      value += weights[j] / distance(j, -omega);
    }
    sum.add(value / Math.PI, slack / (low + omega));
  }
}
