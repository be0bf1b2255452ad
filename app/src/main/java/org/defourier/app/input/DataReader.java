package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.defourier.DataTable;
import org.defourier.Interpolation;
import org.defourier.app.input.Cells.Quotes;
import org.defourier.app.input.Lines.Line;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;

/** Reads the lines below the header of a data file. Each is a row, or is noted, or is refused. */
final class DataReader {
  /** Lines of one kind that gave no row. */
  private static final class Tally {
    private long count;
    private long first;

    void add(long line) {
      first = count++ == 0 ? line : first;
    }

    void report(String action, String noun, String kind, List<String> notes) {
      if (count > 0) {
        String which = count == 1 ? "a " + noun : grouped(count) + " " + noun + "s";
        String where = count == 1 ? "on" : "the first on";
        notes.add("%s %s %s, %s line %d.".formatted(action, which, kind, where, first));
      }
    }
  }

  private final DataLayout layout;
  private final List<String> notes = new ArrayList<>();
  private final DataColumns columns;
  private final DataNumbers numbers;
  private final DataRows rows;
  private final double[] row;
  private final Tally gaps = new Tally();
  private final Tally repeats = new Tally();
  private final Tally comments = new Tally();
  private final Tally footer = new Tally();

  /** Since the last row: the first line of text or end mark, and the first comment. */
  private @Nullable Line end;

  private @Nullable Line comment;
  private long lastRow;

  DataReader(DataLayout layout, List<String> wanted, Interpolation interpolation) {
    this.layout = layout;
    noteNumbersInHeader();
    columns = DataColumns.of(layout, wanted, notes::add);
    numbers = new DataNumbers(layout.rows());
    rows = new DataRows(columns.chosen().size(), interpolation);
    row = new double[columns.chosen().size()];
  }

  /** A damaged first row looks like a header, and so does a short block of data. */
  private void noteNumbersInHeader() {
    Tally tally = new Tally();
    long last = layout.body().get(0).number() - 1;
    for (Line line : layout.header()) {
      String first = layout.separator().split(line.text()).get(0);
      boolean adjoins = line.number() == last && layout.holdsNumbers(line.text());
      if (!DataLayout.isComment(line.text()) && (adjoins || Numeral.of(first) == Numeral.NUMBER)) {
        tally.add(line.number());
      }
    }
    tally.report("took", "line", "with numbers for part of the header", notes);
  }

  void read(Line line) {
    if (DataLayout.isComment(line.text())) {
      comment = comment == null ? line : comment;
      end = end == null && line.text().strip().equals("&") ? line : end;
      return;
    }
    Cells cells = layout.separator().split(line.text());
    if (cells.width() == 0 && cells.quotes() == Quotes.SOUND) {
      return;
    } else if (lastRow > 0 && isText(cells)) {
      end = end == null ? line : end;
      footer.add(line.number());
      return;
    } else if (end != null) {
      throw new IllegalArgumentException(
          "line %d is %s, and more rows follow. Mend it, or keep one block of data in the file"
              .formatted(end.number(), Numbers.quote(end.text().strip())));
    }
    try {
      checkShape(line, cells);
      add(line.number(), cells);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("line " + line.number() + ": " + e.getMessage(), e);
    }
  }

  /** Returns whether a line has words where the rows have their first number. */
  private boolean isText(Cells cells) {
    String cell = cells.get(layout.pattern().indexOf(Numeral.NUMBER));
    return Numeral.afterDigits(cell, 0) == 0 && Numeral.of(cell) == Numeral.TEXT;
  }

  /** Where a cell can be lost or split without a trace, a row must have as many as the others. */
  private void checkShape(Line line, Cells cells) {
    checkArgument(!line.overlong(), "a line is limited to 1 million characters");
    checkArgument(cells.quotes() == Quotes.SOUND, "a quote is out of place");
    int usual = layout.pattern().size();
    int named = columns.names().width();
    int count = cells.width();
    if (layout.separator() == Separator.COMMA) {
      // A name too many may be of a column that is mostly empty.
      int most = named > 0 ? named : usual;
      if (count > most && (count > usual || !line.text().contains("."))) {
        throw new IllegalArgumentException(
            "it has %d cells and not %d. Put quotes around a number that has a comma"
                .formatted(count, most));
      }
    } else if (layout.separator() == Separator.SPACE && count != usual && !endsInWords(cells)) {
      throw new IllegalArgumentException(
          "it has %d %s, and other rows have %d"
              .formatted(count, count == 1 ? "cell" : "cells", usual));
    }
  }

  /** A remark after the numbers may have any number of words. */
  private boolean endsInWords(Cells cells) {
    int words = layout.pattern().indexOf(Numeral.TEXT);
    int numeric = words < 0 ? layout.pattern().size() : words;
    return columns.chosen().stream().allMatch(column -> column < numeric)
        && (cells.width() == numeric || Numeral.of(cells.get(numeric)) == Numeral.TEXT);
  }

  private void add(long line, Cells cells) {
    boolean whole = true;
    for (int role = 0; role < row.length; role++) {
      try {
        row[role] = numbers.value(cells.get(columns.chosen().get(role)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(columns.describe(role) + ": " + e.getMessage(), e);
      }
      whole &= !Double.isNaN(row[role]);
    }
    if (!whole) {
      gaps.add(line);
    } else if (rows.repeats(row)) {
      repeats.add(line);
    } else if (line > lastRow + 1 && rows.size() > 1 && !rows.continues(row[0])) {
      throw new IllegalArgumentException(
          "x starts again, as in a second block of data. Keep one block in the file");
    } else {
      rows.add(line, row);
    }
    if (comment != null || (lastRow > 0 && line > lastRow + 2)) {
      comments.add(lastRow + 1);
    }
    comment = null;
    lastRow = line;
  }

  DataFile finish(List<String> more) {
    gaps.report("left out", "row", "with an empty or NaN cell", notes);
    repeats.report("left out", "row", "like the one before", notes);
    comments.report("read on past", "break", "in the rows", notes);
    footer.report("passed over", "line", "of text below the rows", notes);
    notes.addAll(more);
    DataTable table;
    try {
      table = rows.table();
    } catch (IllegalArgumentException e) {
      String context = notes.isEmpty() ? "" : " (" + String.join(" ", notes) + ")";
      throw new IllegalArgumentException(e.getMessage() + context, e);
    }
    notes.add(0, summary(table));
    return new DataFile(table, columns.name(0), columns.name(1), row.length > 2, notes);
  }

  private String summary(DataTable table) {
    int last = table.size() - 1;
    return "%s rows on lines %d to %d%s. x is %s, from %s %s %s; y is %s%s."
        .formatted(
            grouped(table.size()),
            layout.body().get(0).number(),
            rows.lastLine(),
            numbers.hasCommas() ? ", with decimal commas" : "",
            columns.describe(0),
            Text.of(table.x(rows.descends() ? last : 0)),
            rows.descends() ? "down to" : "to",
            Text.of(table.x(rows.descends() ? 0 : last)),
            columns.describe(1),
            row.length > 2 ? "; sigma is " + columns.describe(2) : "");
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
