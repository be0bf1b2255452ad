package org.defourier.app.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.app.input.Lines.TextLine;

/**
 * Finds where a header ends. A doubtful line counts as a row: as such it is read or refused, while
 * in the header it would be lost.
 */
final class FirstRow {
  /** More lines than this, of the same form as the rows, are data and not a header. */
  static final int MAX_HEADER_ROWS = 2;

  /** A row is looked for above so many lines of text. */
  private static final int MAX_TEXT_BETWEEN = 2;

  /** A row lies at most this many of the grid's steps before the next one. */
  private static final int MAX_STEPS = 10;

  /** The grid is taken from so many rows. */
  private static final int GRID_ROWS = 5;

  private static final Pattern THOUSANDS_SPACE = Pattern.compile("(?<=\\d)\\h(?=\\d{3}(?!\\d))");

  private final RowForm form;

  /** The lines that are neither blank nor comments. */
  private final List<TextLine> lines;

  private FirstRow(List<TextLine> start, RowForm form) {
    this.form = form;
    lines =
        start.stream()
            .filter(line -> !Records.isComment(line.text()) && form.split(line.text()).width() > 0)
            .toList();
  }

  /** Returns the index of the first row among the first lines of a block. */
  static int among(List<TextLine> start, RowForm form) {
    FirstRow search = new FirstRow(start, form);
    return start.indexOf(search.lines.get(search.withRowsAbove(search.firstLikeTheRows())));
  }

  private String text(int line) {
    return lines.get(line).text();
  }

  /** Returns where the lines that look like rows begin, past a few that text cuts off from them. */
  private int firstLikeTheRows() {
    List<Integer> run = new ArrayList<>();
    int start = 0;
    int longest = 0;
    for (int i = 0; i < lines.size() && run.size() <= MAX_HEADER_ROWS + 1; i++) {
      if (form.fits(text(i)) || form.isDamagedRow(text(i))) {
        run.add(i);
        start = run.size() >= longest ? run.get(0) : start;
        longest = Math.max(longest, run.size());
      } else if (run.size() > MAX_HEADER_ROWS || (!run.isEmpty() && mayInterrupt(run.get(0), i))) {
        break;
      } else {
        run.clear();
      }
    }
    return run.size() > 3 && isCount(start) ? start + 1 : start;
  }

  /** Returns whether a line that does not fit may be a broken row, below a whole one. */
  private boolean mayInterrupt(int whole, int line) {
    return form.hasWidth(form.split(text(whole))) && form.split(text(line)).numbers() > 0;
  }

  /** Some programs write the number of rows above them. It shows by being out of their order. */
  private boolean isCount(int line) {
    List<String> x =
        IntStream.range(0, 4).mapToObj(k -> form.split(text(line + k)).get(0)).toList();
    double[] value = x.stream().mapToDouble(Numeral::value).toArray();
    long rest = lines.stream().skip(line + 1L).filter(row -> form.fits(row.text())).count();
    return x.get(0).matches("\\d+")
        && (value[0] == rest || (value[0] > rest && rest > Records.ENOUGH_ROWS / 2))
        && value[0] > value[1]
        && value[1] < value[2]
        && value[2] < value[3];
  }

  /** Goes up through the lines that carry the rows' grid on, whatever else is wrong with them. */
  private int withRowsAbove(int row) {
    double[] grid =
        lines.stream()
            .skip(row)
            .filter(line -> form.fits(line.text()))
            .mapToDouble(line -> form.firstNumber(form.split(line.text())))
            .filter(Double::isFinite)
            .limit(GRID_ROWS)
            .toArray();
    if (grid.length < 2) {
      return row;
    }
    double reach = MAX_STEPS * (grid[grid.length - 1] - grid[0]) / (grid.length - 1);
    int first = row;
    double next = grid[0];
    for (int i = row - 1; i >= Math.max(0, first - 1 - MAX_TEXT_BETWEEN); i--) {
      if (namesTheColumns(text(i))) {
        break;
      }
      for (double x : xAsRow(text(i), i == first - 1)) {
        double share = (next - x) / reach;
        if (share > 0 && share <= 1) {
          first = i;
          next = x;
          break;
        }
      }
    }
    return first;
  }

  private boolean namesTheColumns(String line) {
    return form.split(line).width() == form.width() && line.chars().noneMatch(Character::isDigit);
  }

  /** Returns the x that a line could have. One that adjoins the rows need not look like them. */
  private double[] xAsRow(String line, boolean adjoins) {
    Cells own = form.split(line);
    boolean fraction = !own.get(0).matches("\\d+");
    // Between spaces, a count and some words are a title, as "1 mM NaCl" is.
    boolean title = form.separator() == Separator.SPACE && own.numbers() < 2 && !fraction;
    boolean likely =
        adjoins
            ? (form.hasWidth(own) && !title) || (own.width() == 1 && fraction)
            : form.hasWidth(own) && form.fits(line);
    return Stream.concat(
            likely ? Stream.of(own) : Stream.empty(),
            adjoins ? otherReadings(line) : Stream.empty())
        .mapToDouble(form::firstNumber)
        .toArray();
  }

  private static Stream<Cells> otherReadings(String line) {
    return Stream.of(line, THOUSANDS_SPACE.matcher(line).replaceAll(""))
        .flatMap(text -> Stream.of(Separator.values()).map(separator -> separator.split(text)))
        .filter(cells -> cells.numbers() >= 2);
  }
}
