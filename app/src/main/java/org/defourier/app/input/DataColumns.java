package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The columns of a block that are read, by their indices.
 *
 * @param ys one for each series
 */
record DataColumns(int x, List<Integer> ys, OptionalInt sigma, ColumnNames names) {
  /**
   * Finds the columns.
   *
   * @param notes is told of a choice that the user might not expect
   */
  static DataColumns of(DataLayout layout, DataSelection wanted, Consumer<String> notes) {
    ColumnNames names = ColumnNames.of(layout);
    List<String> given = wanted.columns();
    int x = given.isEmpty() ? first(layout, names, notes) : index(given.get(0), layout, names);
    OptionalInt sigma =
        given.size() > 2 ? OptionalInt.of(index(given.get(2), layout, names)) : OptionalInt.empty();
    List<Integer> ys;
    if (wanted.series().equals(List.of(DataSelection.ALL))) {
      int from = given.isEmpty() ? x : first(layout, names, note -> {});
      IntStream others = layout.numericColumns().filter(c -> c != x && c != sigma.orElse(x));
      ys = others.filter(c -> c >= from).boxed().toList();
      checkArgument(!ys.isEmpty(), "no column is left for --series");
    } else if (!wanted.series().isEmpty()) {
      ys = wanted.series().stream().map(column -> index(column, layout, names)).toList();
    } else {
      ys = List.of(given.isEmpty() ? second(layout, x) : index(given.get(1), layout, names));
    }
    DataColumns columns = new DataColumns(x, ys, sigma, names);
    checkArgument(
        columns.all().distinct().count() == columns.all().count(),
        "%s one column twice",
        wanted.series().isEmpty() ? "--columns names" : "--columns and --series name");
    return columns;
  }

  /** Returns the column that is x in a block, or is likely to be if the chosen one is not there. */
  static int likelyX(DataLayout layout, DataSelection wanted) {
    ColumnNames names = ColumnNames.of(layout);
    if (!wanted.columns().isEmpty()) {
      try {
        return index(wanted.columns().get(0), layout, names);
      } catch (IllegalArgumentException ofAnotherBlock) {
        return layout.form().firstNumeric();
      }
    }
    return Math.max(first(layout, names, note -> {}), layout.form().firstNumeric());
  }

  private static int index(String column, DataLayout layout, ColumnNames names) {
    if (!column.matches("\\d{1,9}")) {
      return names.indexOf(column);
    }
    int number = Integer.parseInt(column);
    int width = layout.rows().stream().mapToInt(row -> row.texts().size()).max().orElse(0);
    if (number < 1 || number > width) {
      // A column of spectra may be headed by its wavelength.
      checkArgument(
          names.lines().stream().anyMatch(line -> line.contains(column)),
          "there is no column %s. They are numbered from 1 to %s",
          column,
          width);
      return names.indexOf(column);
    }
    return number - 1;
  }

  /** Passes over an empty margin, and over row numbers that have no name. */
  private static int first(DataLayout layout, ColumnNames names, Consumer<String> notes) {
    List<Cells> rows = layout.rows();
    int margin = 0;
    while (names.get(margin).isEmpty() && isEmpty(rows, margin) && margin < rows.get(0).width()) {
      margin++;
    }
    boolean twoMore = layout.form().kinds().stream().filter(Numeral.NUMBER::equals).count() > 2;
    if (margin > 0 || !twoMore || !names.get(0).matches("|Unnamed: 0")) {
      return margin;
    } else if (names.width() > 0) {
      return rows.stream().allMatch(row -> row.get(0).matches("\\d+")) ? 1 : 0;
    } else if (startsWithRowNumbers(rows) && ascends(counted(rows), 1)) {
      // Without a header they might be x. Then y would seldom rise all the way.
      notes.accept("column 1 was taken for row numbers. If it is x, pass --columns 1,2.");
      return 1;
    }
    return 0;
  }

  private static int second(DataLayout layout, int x) {
    checkArgument(
        layout.form().kinds().stream().skip(x).limit(2).noneMatch(Numeral.TEXT::equals),
        "the rows have text in their first two columns. Choose x and y with --columns");
    ForeignFormats.refusePairs(layout, x);
    return x + 1;
  }

  private static boolean isEmpty(List<Cells> rows, int column) {
    return rows.stream().allMatch(row -> row.get(column).isEmpty());
  }

  /** Returns whether the first column counts the rows, from 0 or from 1. */
  static boolean startsWithRowNumbers(List<Cells> rows) {
    List<Cells> counted = counted(rows);
    int start = !rows.isEmpty() && rows.get(0).get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, counted.size())
        .allMatch(i -> counted.get(i).get(0).equals(Integer.toString(start + i)));
  }

  /** Returns the rows up to where a count would start again, in a later block. */
  private static List<Cells> counted(List<Cells> rows) {
    int end =
        IntStream.range(2, rows.size())
            .filter(i -> rows.get(i).get(0).equals(rows.get(0).get(0)))
            .findFirst()
            .orElse(rows.size());
    return rows.subList(0, end);
  }

  private static boolean ascends(List<Cells> rows, int column) {
    double[] x = rows.stream().mapToDouble(row -> Numeral.value(row.get(column))).toArray();
    return IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1]);
  }

  IntStream all() {
    return IntStream.concat(
        IntStream.concat(IntStream.of(x), ys.stream().mapToInt(y -> y)), sigma.stream());
  }

  /** Returns a column in words. */
  String describe(int column) {
    String name = names.get(column);
    return "column " + (column + 1) + (name.isEmpty() ? "" : " " + Numbers.quote(name));
  }
}
