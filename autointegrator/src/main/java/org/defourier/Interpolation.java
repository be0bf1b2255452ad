package org.defourier;

import java.util.Locale;

/** What a {@link DataTable} is between its rows. */
public enum Interpolation {
  /** The not-a-knot cubic spline: the most accurate for smooth data. */
  CUBIC(4),
  /** Straight lines. */
  LINEAR(2),
  /** Cubics that never overshoot, for data with steps or corners. */
  PCHIP(3),
  /**
   * The not-a-knot spline of ln|y| in ln x, for data that span decades. It needs a positive x, and
   * a y that keeps its sign and is never 0.
   */
  LOG(4);

  private final int leastRows;

  Interpolation(int leastRows) {
    this.leastRows = leastRows;
  }

  /** Returns the fewest rows that it takes. */
  public int leastRows() {
    return leastRows;
  }

  /** Returns the name that the command line takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
