package org.defourier.plan;

import java.util.Locale;

/** The solvers, by name. A plan names them, and the package {@code solve} holds them. */
public enum Method {
  /** Sums the pieces of a table's interpolant, with no samples. */
  TABLE,
  /** Samples f between many knots, and sums those pieces as a table's. */
  KNOTS,
  /** Applies the double exponential rule to one or two plain tails. */
  RULE,

  /** Adds up the waves in step with the kernel, which may cancel one another. */
  CANCELLATION,
  /** Adds up two tails point by point, and counts what that loses to rounding. */
  FOLDING,
  /** Fits panels to f. It takes any request, and never declines a single frequency. */
  PANELS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
