package org.defourier.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front, also
 * where that splits lines at semicolons or tabs.
 */
final class CsvRows implements RowWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER = Pattern.compile("[+-][\\d.]+([eE][+-]?\\d+)?");

  private static final Pattern FORMULA_AFTER_SPLIT = Pattern.compile("([;\t])(?=[\" ]*+[=+@-])");

  private static final QuoteStrategy AGAINST_SPLITTING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String text) {
          return FORMULA_AFTER_SPLIT.matcher(text).find();
        }
      };

  private final CsvWriter csv;

  CsvRows(List<Column> columns, Writer out) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(AGAINST_SPLITTING)
            .build(out);
    csv.writeRecord(columns.stream().map(Column::name).toList());
  }

  @Override
  public void row(@Nullable Object[] cells) {
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      texts[i] =
          cell == null
              ? ""
              : cell instanceof Number x ? Text.ofNumber(x) : inert(cell.toString(), i);
    }
    csv.writeRecord(texts);
  }

  private static String inert(String cell, int column) {
    // To a reader that does not split at commas, only a quote at the start of the line is one.
    String text = column == 0 ? cell : FORMULA_AFTER_SPLIT.matcher(cell).replaceAll("$1'");
    boolean live = FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 && !NUMBER.matcher(text).matches();
    return live ? "'" + text : text;
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  @Override
  public void finish() throws IOException {
    csv.flush();
  }
}
