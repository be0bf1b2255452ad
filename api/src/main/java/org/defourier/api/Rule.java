package org.defourier.api;

/**
 * The shape of a truncated trapezoidal rule, whose nodes are numbered j = −M … N.
 *
 * @param h the step
 * @param m M, the number of nodes toward x = 0
 * @param n N, the number of nodes toward x = ∞
 */
public record Rule(double h, int m, int n) {
  /** The most nodes that one rule may have. */
  public static final int MAX_NODES = 1_000_000;

  /** Below this, π/h overflows. */
  private static final double LEAST_STEP = Math.PI / Double.MAX_VALUE;

  /** Refuses a step that is not positive, a negative count, and more than {@link #MAX_NODES}. */
  public Rule {
    if (!(h > LEAST_STEP && h < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the step h must be positive and finite, not " + h);
    }
    if (m < 0 || n < 0) {
      throw new IllegalArgumentException(
          "M and N must not be negative, but are " + m + " and " + n);
    }
    if (1L + m + n > MAX_NODES) {
      throw new IllegalArgumentException(
          "a rule is limited to 1 million nodes, and this one has " + (1L + m + n));
    }
  }

  /** Returns the number of nodes, M + N + 1. */
  public int size() {
    return m + n + 1;
  }
}
