package org.defourier.table;

import java.util.function.IntToDoubleFunction;

/**
 * The rows of a table, numbered inwards from one of its ends.
 *
 * @param side −1 at the first row, and 1 at the last
 * @param fitted how many rows a continuation is fitted to
 */
record End(Interpolant curve, int side, int fitted) {
  /** Unless told, fits take a twentieth of the rows, and at most these: more reach too far back. */
  private static final int MOST_FITTED = 32;

  /** Takes 0 for the usual number of rows. */
  End {
    int usual = Math.max(Table.LEAST_FITTED, Math.min(curve.x.length / 20, MOST_FITTED));
    fitted = Math.min(curve.x.length, fitted == 0 ? usual : fitted);
  }

  int size() {
    return curve.x.length;
  }

  /** Returns the index in the table of the row k from this end. */
  int row(int k) {
    return side < 0 ? k : size() - 1 - k;
  }

  double x(int k) {
    return curve.x[row(k)];
  }

  double y(int k) {
    return curve.y[row(k)];
  }

  double span() {
    return Math.abs(x(0) - x(size() - 1));
  }

  /** Returns how far a point lies beyond this end. */
  double distance(double point) {
    return side * (point - x(0));
  }

  /** Returns the first row inwards from row k whose sign differs from that one's, or the size. */
  int crossingAfter(int k) {
    int row = k;
    while (row < size() && (y(row) < 0) == (y(k) < 0)) {
      row++;
    }
    return row;
  }

  /** Names those rows in a message. */
  String fittedRows() {
    return (side < 0 ? "the first " : "the last ") + fitted() + " rows";
  }

  /**
   * Least-squares fits of v to u, where both are 0 at the end: the line {@code v = chord·u}, and
   * the parabola {@code v = slope·u + bend·u²}.
   */
  record Trend(double chord, double slope, double bend) {}

  /** Fits coordinates that are given for each row k. */
  Trend trend(IntToDoubleFunction u, IntToDoubleFunction v) {
    double unit = Math.abs(u.applyAsDouble(fitted() - 1));
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double v1 = 0;
    double v2 = 0;
    for (int k = 1; k < fitted(); k++) {
      double s = u.applyAsDouble(k) / unit;
      s2 += s * s;
      s3 += s * s * s;
      s4 += s * s * s * s;
      v1 += s * v.applyAsDouble(k);
      v2 += s * s * v.applyAsDouble(k);
    }
    double bend = fitted() < 3 ? 0 : (s2 * v2 - s3 * v1) / (s2 * s4 - s3 * s3);
    return new Trend(v1 / s2 / unit, (v1 - bend * s3) / s2 / unit, bend / unit / unit);
  }
}
