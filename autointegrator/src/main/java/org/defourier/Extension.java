package org.defourier;

import java.util.Locale;

/**
 * What a {@link DataTable} is beyond one end of its rows. A fit passes through the last row, and
 * takes its slope from the last twentieth of the rows: at least 3, and at most 32. {@link
 * DataTable#fittedFrom} and {@link DataTable#fittedUpTo} choose other rows.
 */
public enum Extension {
  /** It has no value there. */
  NONE,
  /** It is 0. */
  ZERO,
  /** It keeps its last value. */
  CONSTANT,
  /** It follows a fitted power of x. Neither x nor y may reach 0 in the rows of the fit. */
  POWER,
  /** It follows a fitted exponential. y may not reach 0 in the rows of the fit. */
  EXP;

  /** Returns the name that the command line takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
