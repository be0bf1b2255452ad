package org.defourier.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.defourier.DataTable;
import org.defourier.Interpolation;

/**
 * A table, as read from a text file of columns.
 *
 * @param xName the name of its x in the file, or an empty string
 * @param yName the same for its y
 * @param hasSigma whether a column of standard deviations was read
 * @param notes sentences that say what was read, and then what was passed over or guessed
 */
public record DataFile(
    DataTable table, String xName, String yName, boolean hasSigma, List<String> notes) {
  /**
   * Reads a file to its end.
   *
   * @param columns the names or numbers of x, y and perhaps sigma; or nothing, for the first two
   * @throws IllegalArgumentException with the line, if the file could be misread
   */
  public static DataFile read(
      InputStream in, Encoding encoding, List<String> columns, Interpolation interpolation)
      throws IOException {
    Lines lines = new Lines(in, encoding);
    DataLayout layout = DataLayout.find(lines);
    DataReader reader = new DataReader(layout, columns, interpolation);
    layout.body().forEach(reader::read);
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      reader.read(line);
    }
    return reader.finish(lines.hadStrayBytes() ? List.of(encoding.doubt("it")) : List.of());
  }
}
