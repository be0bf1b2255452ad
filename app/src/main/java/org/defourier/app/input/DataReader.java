package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.defourier.DataTable;
import org.defourier.app.input.Cells.Quoting;
import org.defourier.app.input.DataBlock.Row;
import org.defourier.app.output.Text;

/** Makes tables of the rows of a block. Each row is read, or is noted, or is refused. */
final class DataReader {
  private static final int MAX_LISTED = 6;

  private final DataBlock block;
  private final DataSelection wanted;
  private final RowForm form;
  private final List<String> notes = new ArrayList<>();
  private final DataColumns columns;
  private final DataNumbers numbers;
  private final LineCount cropped = new LineCount();

  /** One for each y. */
  private final List<DataRows> gathered;

  DataReader(DataBlock block, DataSelection wanted) {
    this.block = block;
    this.wanted = wanted;
    form = block.layout.form();
    columns = DataColumns.of(block.layout, wanted, notes::add);
    numbers = new DataNumbers(block.layout.rows());
    boolean hasSigma = columns.sigma().isPresent();
    gathered = columns.ys().stream().map(y -> new DataRows(wanted, hasSigma)).toList();
  }

  DataFile read() throws IOException {
    for (Row row = block.next(); row != null; row = block.next()) {
      try {
        checkShape(row);
        add(row.line().number(), row.cells());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "line " + row.line().number() + ": " + e.getMessage(), e);
      }
    }
    notes.addAll(block.notes());
    cropped.report("left out", "row", "beyond --crop", notes);
    noteRowsLeftOut();
    List<DataSeries> series = new ArrayList<>();
    for (int s = 0; s < gathered.size(); s++) {
      int y = columns.ys().get(s);
      ColumnNames names = columns.names();
      boolean hasSigma = columns.sigma().isPresent();
      series.add(
          new DataSeries(table(s), names.get(columns.x()), nameAmongSeries(y), y + 1, hasSigma));
    }
    notes.add(0, summary(series.get(0).table()));
    return new DataFile(series, notes);
  }

  private String nameAmongSeries(int column) {
    String name = columns.names().get(column);
    long bearers = columns.ys().stream().map(columns.names()::get).filter(name::equals).count();
    return bearers > 1 && !name.isEmpty() ? name + " (" + (column + 1) + ")" : name;
  }

  /** Where a cell can be lost or split without a trace, a row must have as many as the others. */
  private void checkShape(Row row) {
    checkArgument(!row.line().overlong(), "a line is limited to 1 million characters");
    checkArgument(row.cells().quotes() == Quoting.SOUND, "a quote is out of place");
    int usual = form.width();
    int named = columns.names().width();
    int count = row.cells().width();
    if (form.separator() == Separator.COMMA) {
      // A name too many may be of a column that is mostly empty.
      int most = named > 0 ? named : usual;
      if (count > most && (count > usual || !row.line().text().contains("."))) {
        throw new IllegalArgumentException(
            "it has %d cells and not %d. Put quotes around a number that has a comma"
                .formatted(count, most));
      }
    } else if (form.separator() == Separator.SPACE && count != usual && !endsInWords(row.cells())) {
      throw new IllegalArgumentException(
          "it has %d %s, and other rows have %d"
              .formatted(count, count == 1 ? "cell" : "cells", usual));
    }
  }

  /** A remark after the numbers may have any number of words. */
  private boolean endsInWords(Cells cells) {
    int words = form.kinds().indexOf(Numeral.TEXT);
    int numeric = words < 0 ? form.width() : words;
    return columns.all().allMatch(column -> column < numeric)
        && (cells.width() == numeric || Numeral.of(cells.get(numeric)) == Numeral.TEXT);
  }

  private void add(long line, Cells cells) {
    double x = value(cells, columns.x());
    if (x < wanted.least() || x > wanted.greatest()) {
      cropped.add(line);
      return;
    }
    double sigma = columns.sigma().isPresent() ? value(cells, columns.sigma().getAsInt()) : 0;
    for (int s = 0; s < gathered.size(); s++) {
      gathered.get(s).add(line, x, value(cells, columns.ys().get(s)), sigma);
    }
  }

  private double value(Cells cells, int column) {
    try {
      return numbers.value(cells.get(column));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(columns.describe(column) + ": " + e.getMessage(), e);
    }
  }

  /** What holds for every series is said once. */
  private void noteRowsLeftOut() {
    List<List<String>> each = gathered.stream().map(DataRows::notes).toList();
    List<String> common = new ArrayList<>(each.get(0));
    each.forEach(common::retainAll);
    notes.addAll(common);
    for (int s = 0; s < each.size(); s++) {
      for (String note : each.get(s)) {
        if (!common.contains(note)) {
          notes.add(about(s) + note);
        }
      }
    }
  }

  private String about(int series) {
    return gathered.size() == 1 ? "" : columns.describe(columns.ys().get(series)) + ": ";
  }

  private DataTable table(int series) {
    try {
      return gathered.get(series).table();
    } catch (IllegalArgumentException e) {
      String context = notes.isEmpty() ? "" : " (" + String.join(" ", notes) + ")";
      throw new IllegalArgumentException(about(series) + e.getMessage() + context, e);
    }
  }

  private String summary(DataTable table) {
    int last = table.size() - 1;
    boolean descends = gathered.get(0).descends();
    String ys =
        columns.ys().stream().limit(MAX_LISTED).map(columns::describe).collect(joining(", "));
    int unlisted = columns.ys().size() - MAX_LISTED;
    return "%s on %s%s. x is %s, from %s %s %s; y is %s%s%s."
        .formatted(
            LineCount.of(table.size(), "row"),
            block.lines(),
            numbers.hasCommas() ? ", with decimal commas" : "",
            columns.describe(columns.x()),
            Text.of(table.x(descends ? last : 0)),
            descends ? "down to" : "to",
            Text.of(table.x(descends ? 0 : last)),
            ys,
            unlisted > 0 ? " and " + unlisted + " more" : "",
            columns.sigma().isPresent()
                ? "; sigma is " + columns.describe(columns.sigma().getAsInt())
                : "");
  }
}
