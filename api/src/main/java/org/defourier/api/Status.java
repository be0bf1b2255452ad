package org.defourier.api;

import java.util.Locale;

/** How far a {@link Result} can be trusted. The constants run from best to worst. */
public enum Status {
  /** Checked: the error is within the tolerance. */
  CONVERGED,
  /** Doubles cannot reach the tolerance here; the error estimate still holds. */
  ROUNDOFF,
  /** A fixed or predicted rule was applied, and nothing checked it. */
  UNVERIFIED,
  /** The budget ran out, or the selector found no rule. */
  NOT_CONVERGED,
  /** The integral does not appear to exist. */
  DIVERGENT,
  /** f is NaN or infinite where it matters. */
  UNDEFINED,
  /** A row of a batch could not be read. */
  INVALID;

  /** Returns whether a result with this status has no usable value. */
  public boolean isFailure() {
    return compareTo(UNVERIFIED) > 0;
  }

  /** Returns the name that the command line prints, such as {@code not-converged}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
