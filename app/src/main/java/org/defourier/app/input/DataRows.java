package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.defourier.DataTable;
import org.defourier.Interpolation;
import org.defourier.app.output.Text;

/** Gathers the rows of a table, and refuses each that the table could not have as it comes. */
final class DataRows {
  private final Interpolation interpolation;

  /** x, y and perhaps sigma. */
  private final double[][] columns;

  private int size;
  private long lastLine;

  DataRows(int columnCount, Interpolation interpolation) {
    this.interpolation = interpolation;
    columns = new double[columnCount][1 << 10];
  }

  int size() {
    return size;
  }

  long lastLine() {
    return lastLine;
  }

  boolean descends() {
    return size > 1 && columns[0][0] > columns[0][1];
  }

  /** Returns whether a row is the last one again. */
  boolean repeats(double[] row) {
    return size > 0 && row[0] == columns[0][size - 1] && row[1] == columns[1][size - 1];
  }

  /** Returns whether an x goes on in the direction of those before it. */
  boolean continues(double x) {
    double step = size == 0 ? 1 : x - columns[0][size - 1];
    return size < 2 ? step != 0 : descends() ? step < 0 : step > 0;
  }

  void add(long line, double[] row) {
    checkArgument(size < DataTable.MAX_ROWS, "a table is limited to 10 million rows");
    if (!continues(row[0])) {
      throw new IllegalArgumentException(disorder(row[0]));
    } else if (row.length > 2 && row[2] < 0) {
      throw new IllegalArgumentException("sigma cannot be negative, as " + Text.of(row[2]) + " is");
    } else if (interpolation == Interpolation.LOG) {
      checkLogarithms(row[0], row[1]);
    }
    for (int c = 0; c < columns.length; c++) {
      columns[c] = size < columns[c].length ? columns[c] : Arrays.copyOf(columns[c], 2 * size);
      columns[c][size] = row[c];
    }
    size++;
    lastLine = line;
  }

  private String disorder(double x) {
    double last = columns[0][size - 1];
    return x == last
        ? "x = %s has another value on line %d. Keep one, or their mean"
            .formatted(Text.of(x), lastLine)
        : "x is out of order: %s follows %s. Sort the rows, or choose another x with --columns"
            .formatted(Text.of(x), Text.of(last));
  }

  private void checkLogarithms(double x, double y) {
    boolean turns = size > 0 && (y > 0) != (columns[1][0] > 0);
    if (x <= 0 || y == 0 || turns) {
      throw new IllegalArgumentException(
          (x <= 0 ? "x is " + Text.of(x) : y == 0 ? "y is 0" : "y changes its sign")
              + ", which --interpolation log cannot take. Leave such rows out, or use pchip");
    }
  }

  DataTable table() {
    if (size < interpolation.leastRows()) {
      throw new IllegalArgumentException(
          "%s interpolation needs %d rows, and there %s%s"
              .formatted(
                  interpolation,
                  interpolation.leastRows(),
                  size == 1 ? "is 1" : "are " + size,
                  size == 0
                      ? ""
                      : ", up to line "
                          + lastLine
                          + (size > 1 ? ". Try --interpolation linear" : "")));
    }
    DataTable table = DataTable.of(column(0), column(1), interpolation);
    return columns.length > 2 ? table.withSigma(column(2)) : table;
  }

  private double[] column(int c) {
    columns[c] = Arrays.copyOf(columns[c], size);
    return columns[c];
  }
}
