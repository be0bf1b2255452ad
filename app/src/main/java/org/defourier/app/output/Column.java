package org.defourier.app.output;

import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A column of a {@link Report}.
 *
 * @param name its heading in a table or CSV, and its key in JSON
 * @param shown the digits that a table shows of a double; CSV and JSON always have them all
 */
public record Column(String name, MathContext shown) {
  /** Returns a column of text, or of numbers with all their digits. */
  public static Column of(String name) {
    return new Column(name, MathContext.UNLIMITED);
  }

  /** Returns a column that a table rounds to so many significant digits. */
  public static Column rounded(String name, int digits) {
    return new Column(name, new MathContext(digits));
  }

  /** Returns a column of error bounds, which a table rounds up to two digits. */
  public static Column error(String name) {
    return new Column(name, new MathContext(2, RoundingMode.UP));
  }
}
