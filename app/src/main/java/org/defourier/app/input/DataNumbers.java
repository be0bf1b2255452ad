package org.defourier.app.input;

import java.util.List;

/** Reads the numbers of one data file, which keeps to one decimal mark. */
final class DataNumbers {
  private final DecimalMarks marks = new DecimalMarks();
  private boolean commas;
  private boolean points;

  /** Learns the decimal mark from the first rows. */
  DataNumbers(List<Cells> rows) {
    rows.stream()
        .flatMap(row -> row.texts().stream())
        .filter(cell -> cell.contains(",") && !Double.isNaN(Numeral.value(cell)))
        .forEach(marks::observe);
  }

  boolean hasCommas() {
    return commas;
  }

  /**
   * Returns the finite value of a cell, or NaN if it is missing.
   *
   * @throws IllegalArgumentException if it is neither, or is in doubt
   */
  double value(String cell) {
    double value = Numeral.value(cell);
    if (!Double.isFinite(value)) {
      return switch (Numeral.of(cell)) {
        case MISSING -> Double.NaN;
        case TEXT -> throw refusal(cell, "is not a number");
        case NUMBER ->
            throw refusal(
                cell,
                Double.isInfinite(value) || cell.chars().noneMatch(Character::isDigit)
                    ? "is not finite"
                    : "has a thousands separator. Save the numbers without");
      };
    }
    boolean comma = cell.indexOf(',') >= 0;
    if (comma && !marks.isKnown() && marks.observe(cell)) {
      throw refusal(cell, "may have a decimal comma or a thousands separator. Use decimal points");
    }
    commas |= comma;
    points |= cell.indexOf('.') >= 0;
    if (points && commas) {
      throw refusal(cell, "is in doubt, as the numbers have both points and commas. Keep to one");
    }
    return value;
  }

  private static IllegalArgumentException refusal(String cell, String cause) {
    return new IllegalArgumentException(Numbers.quote(cell) + " " + cause);
  }
}
