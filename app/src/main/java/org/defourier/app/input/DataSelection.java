package org.defourier.app.input;

import java.util.List;
import org.defourier.Interpolation;

/**
 * What to take from a data file.
 *
 * @param block the number of the block, from 1, or 0 if the file must have only one
 * @param columns the names or numbers of x, y and perhaps sigma; or nothing, for the first two
 * @param series those of several y, or {@link #ALL}; or nothing, for the y of {@code columns}
 * @param least the least x of the rows that are kept
 * @param greatest their greatest x
 * @param averages whether rows that share an x become their mean, and are not refused
 */
public record DataSelection(
    int block,
    List<String> columns,
    List<String> series,
    double least,
    double greatest,
    boolean averages,
    Interpolation interpolation) {
  /** The series that stands for every column of numbers but x and sigma. */
  public static final String ALL = "all";

  /** Returns the choice of some columns from every row of a file's only block. */
  static DataSelection of(List<String> columns, Interpolation interpolation) {
    double all = Double.POSITIVE_INFINITY;
    return new DataSelection(0, columns, List.of(), -all, all, false, interpolation);
  }
}
