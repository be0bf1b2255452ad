package org.defourier.app.input;

import org.defourier.DataTable;

/**
 * One y of a data file against its x.
 *
 * @param xName the name of x in the file, or an empty string
 * @param yName the same for y
 * @param column the number of the column of y, from 1
 * @param hasSigma whether a column of standard deviations was read
 */
public record DataSeries(
    DataTable table, String xName, String yName, int column, boolean hasSigma) {
  /** Returns what the results call it: the name of its y, or else its number. */
  public String label() {
    return yName.isEmpty() ? Integer.toString(column) : yName;
  }

  /** Returns the same columns with another table made of them. */
  public DataSeries with(DataTable other) {
    return new DataSeries(other, xName, yName, column, hasSigma);
  }
}
