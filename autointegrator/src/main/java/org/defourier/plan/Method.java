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

  /** Finds that waves in step with the kernel cancel one another. */
  CANCELLATION,
  /** Fits panels to f. It takes any request, and never declines a single frequency. */
  PANELS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
