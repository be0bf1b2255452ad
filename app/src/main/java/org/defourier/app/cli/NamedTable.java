package org.defourier.app.cli;

import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.app.input.DataSeries;

/**
 * The table of one {@code --data}, or of one of its series.
 *
 * @param name what a formula calls it, or an empty string
 * @param origin what messages call its file
 * @param label what the column {@code series} calls it, or an empty string without that option
 * @param left what was asked for below its rows
 * @param right the same above them
 */
record NamedTable(
    String name, String origin, String label, DataSeries series, Extending left, Extending right) {
  /** The extension on one side, and where its rows begin, which is NaN for the usual rows. */
  record Extending(Extension kind, double fittedFrom) {}

  DataTable table() {
    return series.table();
  }

  double first() {
    return table().x(0);
  }

  double last() {
    return table().x(table().size() - 1);
  }

  /** Returns whether the noise of its rows is known, from error bars or from smoothing. */
  boolean hasNoise() {
    return series.hasSigma() || !table().smoothedTo().isEmpty();
  }

  /** Returns what a message about this table starts with. */
  String about() {
    return origin + (label.isEmpty() ? "" : ", series " + label) + ": ";
  }
}
