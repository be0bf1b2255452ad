package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The columns of a data file that are read.
 *
 * @param chosen the indices of x, y and perhaps sigma
 */
record DataColumns(List<Integer> chosen, ColumnNames names) {
  /**
   * Finds the columns.
   *
   * @param wanted their names or their numbers from 1, or nothing for the default
   * @param notes is told of a choice that the user might not expect
   */
  static DataColumns of(DataLayout layout, List<String> wanted, Consumer<String> notes) {
    ColumnNames names = ColumnNames.of(layout);
    if (wanted.isEmpty()) {
      int first = first(layout, names, notes);
      checkArgument(
          !layout
              .pattern()
              .subList(first, Math.min(first + 2, layout.pattern().size()))
              .contains(Numeral.TEXT),
          "line %s has text in its first two columns. Choose x and y with --columns",
          layout.body().get(0).number());
      return new DataColumns(List.of(first, first + 1), names);
    }
    int width = layout.rows().stream().mapToInt(row -> row.texts().size()).max().orElse(0);
    List<Integer> chosen = wanted.stream().map(column -> index(column, names, width)).toList();
    checkArgument(
        chosen.stream().distinct().count() == chosen.size(), "--columns names one column twice");
    return new DataColumns(chosen, names);
  }

  private static int index(String column, ColumnNames names, int width) {
    if (!column.matches("\\d{1,9}")) {
      return names.indexOf(column);
    }
    int number = Integer.parseInt(column);
    checkArgument(
        number >= 1 && number <= width,
        "there is no column %s. They are numbered from 1 to %s",
        column,
        width);
    return number - 1;
  }

  /** Passes over an empty margin, and over row numbers that have no name. */
  private static int first(DataLayout layout, ColumnNames names, Consumer<String> notes) {
    List<Cells> rows = layout.rows();
    int margin = 0;
    while (names.get(margin).isEmpty() && isEmpty(rows, margin) && margin < rows.get(0).width()) {
      margin++;
    }
    boolean twoMore = layout.pattern().stream().filter(kind -> kind == Numeral.NUMBER).count() > 2;
    if (margin > 0 || !twoMore || !names.get(0).matches("|Unnamed: 0")) {
      return margin;
    } else if (names.width() > 0) {
      return rows.stream().allMatch(row -> row.get(0).matches("\\d+")) ? 1 : 0;
    } else if (startsWithRowNumbers(rows) && ascends(rows, 1)) {
      // Without a header they might be x. Then y would seldom rise all the way.
      notes.accept("column 1 was taken for row numbers. If it is x, pass --columns 1,2.");
      return 1;
    }
    return 0;
  }

  private static boolean isEmpty(List<Cells> rows, int column) {
    return rows.stream().allMatch(row -> row.get(column).isEmpty());
  }

  /** Returns whether the first column counts the rows, from 0 or from 1. */
  static boolean startsWithRowNumbers(List<Cells> rows) {
    int start = !rows.isEmpty() && rows.get(0).get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(start + i)));
  }

  private static boolean ascends(List<Cells> rows, int column) {
    double[] x = rows.stream().mapToDouble(row -> Numeral.value(row.get(column))).toArray();
    return IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1]);
  }

  /** Returns the name of x (0), y (1) or sigma (2), or an empty string. */
  String name(int role) {
    return names.get(chosen.get(role));
  }

  /** Returns the column of x (0), y (1) or sigma (2) in words. */
  String describe(int role) {
    String name = name(role);
    return "column " + (chosen.get(role) + 1) + (name.isEmpty() ? "" : " " + Numbers.quote(name));
  }
}
