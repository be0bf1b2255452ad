package org.defourier.app.input;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.defourier.app.input.Cells.Quoting;
import org.defourier.app.input.Lines.TextLine;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a batch table. A fault in one row never touches another. */
public final class BatchTable {
  private static final List<String> NUMERIC = List.of("omega", "from", "to");
  private static final List<String> NUMERIC_WITH_ORDER = List.of("omega", "from", "to", "order");
  private static final Pattern BRACKETED = Pattern.compile("\\([\\d.,]++\\)");
  private static final Pattern KERNEL = Pattern.compile("(?i)cos|sin|exp|besselj|sphericalj");
  private static final Pattern BESSEL = Pattern.compile("(?i)besselj|sphericalj");

  /** Every row that waits for its turn to be printed holds its id in memory. */
  private static final int MAX_ID_LENGTH = 1000;

  private final Lines lines;
  private final Header header;
  private final ParameterColumns columns;
  private final FormulaFiles files;
  private final DecimalMarks marks = new DecimalMarks();
  private long surveyedTo;

  /**
   * Reads up to the header.
   *
   * @param parameters the names that have a value whatever the row
   * @throws IllegalArgumentException if there is none, or it is ambiguous
   */
  public BatchTable(InputStream in, Encoding encoding, Set<String> parameters, FormulaFiles files)
      throws IOException {
    lines = new Lines(in, encoding);
    header = Header.find(lines);
    columns = new ParameterColumns(header, parameters);
    this.files = files;
  }

  /** Returns what to say of columns that no row so far has used, though they seem meant for it. */
  public List<String> warnings() {
    return columns.warnings();
  }

  /** Returns whether the text so far calls for {@link Encoding#doubt}. */
  public boolean hadStrayBytes() {
    return lines.hadStrayBytes();
  }

  /** Returns the next row, or null at the end. Blank rows and comments are passed over. */
  public @Nullable BatchRow next() throws IOException {
    for (TextLine line = lines.next(); line != null; line = lines.next()) {
      Cells cells = header.split(line.text());
      if (isComment(line.text()) && !hasKernel(cells)) {
        continue;
      }
      if (cells.quotes() == Quoting.UNCLOSED && !line.overlong()) {
        cells = continued(line, cells);
      }
      boolean blank = cells.width() == 0 && cells.quotes() == Quoting.SOUND && !line.overlong();
      if (!blank && !header.isRepeatedBy(cells)) {
        return row(line, cells);
      }
    }
    return null;
  }

  /**
   * Follows a quoted cell over line ends, as spreadsheets write notes. If the quote is not closed
   * soundly before another row starts, it was a slip, and the lines below are left to be read.
   */
  private Cells continued(TextLine first, Cells unclosed) throws IOException {
    StringBuilder record = new StringBuilder(first.text());
    for (int more = 0; ; more++) {
      TextLine line = lines.peek(more);
      if (line == null) {
        return unclosed;
      }
      boolean likeRow = hasKernel(header.split(line.text()));
      record.append('\n').append(line.text());
      Cells cells = line.text().contains("\"") ? header.split(record.toString()) : unclosed;
      if (cells.quotes() == Quoting.SOUND
          && !line.overlong()
          && !(likeRow && hasKernel(unclosed))) {
        for (int i = 0; i <= more; i++) {
          lines.next();
        }
        return cells;
      } else if (likeRow || cells.quotes() != Quoting.UNCLOSED) {
        return unclosed;
      }
    }
  }

  /** A table pasted from a document may come with its code fence. */
  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("```");
  }

  private boolean hasKernel(Cells cells) {
    return KERNEL.matcher(header.cell(cells, "kernel")).matches();
  }

  private BatchRow row(TextLine line, Cells cells) throws IOException {
    String id = header.cell(cells, "id");
    if (id.length() > MAX_ID_LENGTH) {
      return BatchRow.faulty(line.number(), "", "an id is limited to 1,000 characters");
    }
    try {
      checkShape(line, cells);
      String f = formula(cells);
      String text = files.cell(f);
      Map<String, String> parameters = columns.of(cells, text, numbers(cells));
      if (observe(cells, parameters.keySet()) && !marks.isKnown() && line.number() > surveyedTo) {
        survey(parameters.keySet());
      }
      parameters.replaceAll(this::number);
      return new BatchRow(
          line.number(),
          id,
          header.cell(cells, "kernel"),
          isBessel(cells) ? order(cells) : "",
          // A spreadsheet keeps a formula as it was typed, so its points say nothing of the locale.
          text.equals(f) && f.contains(",") ? withPoints("f", f) : text,
          number(cells, "omega"),
          number(cells, "from"),
          number(cells, "to"),
          parameters,
          "");
    } catch (IllegalArgumentException e) {
      return BatchRow.faulty(line.number(), id, String.valueOf(e.getMessage()));
    }
  }

  private void checkShape(TextLine line, Cells cells) {
    if (line.overlong()) {
      throw new IllegalArgumentException("a line is limited to 1 million characters");
    } else if (cells.quotes() != Quoting.SOUND) {
      throw new IllegalArgumentException(
          (cells.quotes() == Quoting.UNCLOSED ? "a quote is not closed" : "text follows the quotes")
              + " in cell "
              + (cells.texts().size() + 1));
    }
    header.checkWidth(cells);
  }

  /** Learns the decimal mark from a row, and returns whether one of its numbers is in doubt. */
  private boolean observe(Cells cells, Set<String> parameters) {
    String f = header.cell(cells, "f");
    boolean doubt = f.contains(",") && marks.observe(f);
    for (String number : numbers(cells)) {
      doubt |= marks.observe(number);
    }
    for (String heading : parameters) {
      doubt |= marks.observe(cells.get(header.headings().indexOf(heading)));
    }
    return doubt;
  }

  /** Looks below for a number that shows the decimal mark. */
  private void survey(Set<String> parameters) throws IOException {
    TextLine line;
    for (int i = 0; !marks.isKnown() && (line = lines.peek(i)) != null; i++) {
      observe(header.split(line.text()), parameters);
      surveyedTo = line.number();
    }
  }

  private String formula(Cells cells) {
    String text = header.cell(cells, "f");
    // A spreadsheet takes -x for a formula of its own, unless an apostrophe comes first.
    return text.startsWith("'") ? text.substring(1) : text;
  }

  private List<String> numbers(Cells cells) {
    return Lists.transform(
        isBessel(cells) ? NUMERIC_WITH_ORDER : NUMERIC, column -> header.cell(cells, column));
  }

  private boolean isBessel(Cells cells) {
    return BESSEL.matcher(header.cell(cells, "kernel")).matches();
  }

  private String order(Cells cells) {
    columns.readOrder();
    return number(cells, "order");
  }

  private String number(Cells cells, String column) {
    return number(column, header.cell(cells, column));
  }

  private String number(String column, String text) {
    if (BRACKETED.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "%s: %s is ambiguous, as spreadsheets put negative numbers in brackets. Leave them out"
              .formatted(column, Numbers.quote(text)));
    }
    return withPoints(column, text);
  }

  private String withPoints(String column, String text) {
    try {
      return marks.withPoints(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(column + ": " + e.getMessage(), e);
    }
  }
}
