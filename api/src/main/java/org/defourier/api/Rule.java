package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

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

  /** Refuses a step that is not positive, a negative count, and more than {@link #MAX_NODES}. */
  public Rule {
    if (!(h > 0 && Double.isFinite(h) && Double.isFinite(Math.PI / h))) {
      throw new IllegalArgumentException("the step h must be positive and finite, not " + h);
    }
    checkArgument(m >= 0 && n >= 0, "M and N must not be negative, but are %s and %s", m, n);
    long size = 1L + m + n;
    checkArgument(
        size <= MAX_NODES, "a rule is limited to 1 million nodes, and this one has %s", size);
  }

  /** Returns the number of nodes, M + N + 1. */
  public int size() {
    return m + n + 1;
  }
}
