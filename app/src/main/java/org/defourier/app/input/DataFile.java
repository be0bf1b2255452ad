package org.defourier.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.defourier.DataTable;
import org.defourier.Interpolation;
import org.defourier.app.input.Lines.Line;
import org.jspecify.annotations.Nullable;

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
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t])\"[^\"]*+$");
  private static final Pattern CLOSING_QUOTE = Pattern.compile("[^\"]*+\"([,;\t]|$)");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[,;\t] *+-?\\d");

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
    for (Line line = nextRecord(lines); line != null; line = nextRecord(lines)) {
      reader.read(line);
    }
    return reader.finish(lines.hadStrayBytes() ? List.of(encoding.doubt("it")) : List.of());
  }

  /** Returns the next line, joined to those over which a quoted note in it runs. */
  static @Nullable Line nextRecord(Lines lines) throws IOException {
    Line first = lines.next();
    if (first == null
        || first.text().indexOf('"') < 0
        || first.text().chars().filter(c -> c == '"').count() % 2 == 0
        || !OPEN_QUOTE.matcher(first.text()).find()) {
      return first;
    }
    StringBuilder text = new StringBuilder(first.text());
    Line line;
    for (int more = 0; (line = lines.peek(more)) != null; more++) {
      text.append(' ').append(line.text());
      // If a row comes first, the quote was a slip.
      if (TWO_NUMBERS.matcher(line.text().split("\"", 2)[0]).find()) {
        break;
      } else if (CLOSING_QUOTE.matcher(line.text()).lookingAt()) {
        for (int i = 0; i <= more; i++) {
          lines.next();
        }
        return new Line(first.number(), text.toString(), first.overlong() || line.overlong());
      }
    }
    return first;
  }
}
