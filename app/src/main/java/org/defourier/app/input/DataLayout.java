package org.defourier.app.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.defourier.app.input.Numeral.MISSING;
import static org.defourier.app.input.Numeral.NUMBER;
import static org.defourier.app.input.Numeral.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.app.input.Lines.TextLine;

/**
 * How a block of rows is laid out, as its first lines show.
 *
 * @param form what its rows look like
 * @param header the lines above its first row
 * @param rows the cells of its first rows
 */
record DataLayout(RowForm form, List<TextLine> header, List<Cells> rows) {
  /** So many lines of numbers are data, in whatever order. Fewer may be a matrix in a header. */
  private static final int SURELY_DATA = 5;

  /**
   * Finds the first block in some lines.
   *
   * @throws IllegalArgumentException if they have no rows
   */
  static DataLayout of(List<TextLine> start) {
    List<TextLine> open = start.stream().filter(line -> !Records.isComment(line.text())).toList();
    RowForm form = formOf(open).orElseThrow(() -> noRows(start, open));
    DataLayout layout = of(start, form, open);
    // A short block is outvoted by a longer one below it, and would pass for part of its header.
    for (List<TextLine> run : runsOfNumbers(layout.header)) {
      Optional<RowForm> earlier = formOf(run).filter(one -> isBlock(run, one));
      if (earlier.isPresent()) {
        int end = start.indexOf(run.get(run.size() - 1)) + 1;
        return of(start.subList(0, end), earlier.get(), run);
      }
    }
    return layout;
  }

  private static DataLayout of(List<TextLine> start, RowForm form, List<TextLine> voters) {
    DataLayout layout = under(form, start);
    return layout.isAlignedByTabs()
        ? under(formUnder(Separator.SPACE, voters).orElse(form), start)
        : layout;
  }

  private static DataLayout under(RowForm common, List<TextLine> start) {
    int first = FirstRow.among(start, common);
    List<TextLine> body = firstBlock(start.subList(first, start.size()), common);
    // The rows of a later block must not decide the form of this one.
    RowForm form = formUnder(common.separator(), body).orElse(common);
    List<Cells> rows =
        body.stream().map(TextLine::text).filter(form::fits).map(form::split).toList();
    return new DataLayout(form, start.subList(0, first), rows);
  }

  /** Returns the lines of cells down to text, or to a break below which they have another width. */
  private static List<TextLine> firstBlock(List<TextLine> lines, RowForm form) {
    List<TextLine> body = new ArrayList<>();
    Cells above = form.split("");
    for (TextLine line : lines) {
      Cells cells = form.split(line.text());
      if (Records.isComment(line.text()) || cells.width() == 0) {
        continue;
      } else if (body.size() > FirstRow.MAX_HEADER_ROWS) {
        boolean broken = line.number() > body.get(body.size() - 1).number() + 1;
        if (form.isText(cells) || (broken && cells.texts().size() != above.texts().size())) {
          break;
        }
      }
      body.add(line);
      above = cells;
    }
    return body;
  }

  /** Returns the form of most of the lines that are rows, under the separator that suits best. */
  private static Optional<RowForm> formOf(List<TextLine> lines) {
    Separator separator =
        Stream.of(Separator.values())
            .map(one -> Map.entry(one, merit(one, lines)))
            .reduce((one, next) -> next.getValue() > one.getValue() ? next : one)
            .orElseThrow()
            .getKey();
    return formUnder(separator, lines);
  }

  private static Optional<RowForm> formUnder(Separator separator, List<TextLine> lines) {
    return lines.stream()
        .map(line -> separator.split(line.text()))
        .filter(cells -> cells.numbers() >= 2)
        .collect(groupingBy(Cells::kinds, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .reduce((one, later) -> later.getValue() >= one.getValue() ? later : one)
        .map(commonest -> new RowForm(separator, commonest.getKey()));
  }

  /** Counts the lines that it makes rows of. Those with digits in a cell of text count for less. */
  private static int merit(Separator separator, List<TextLine> lines) {
    int merit = 0;
    for (TextLine line : lines) {
      Cells cells = separator.split(line.text());
      if (cells.texts().size() > 1 && cells.numbers() >= 2) {
        merit += cells.texts().stream().anyMatch(DataLayout::isMangled) ? 2 : 3;
      }
    }
    return merit;
  }

  private static boolean isMangled(String cell) {
    return Numeral.of(cell) == TEXT && cell.chars().anyMatch(Character::isDigit);
  }

  private static IllegalArgumentException noRows(List<TextLine> start, List<TextLine> open) {
    return new IllegalArgumentException(
        open.stream()
            .filter(Records::startsWithNumber)
            .max(Comparator.comparingLong(TextLine::number))
            .map(
                line ->
                    "there are no rows of two or more numbers, x and y. Line %d is %s"
                        .formatted(line.number(), Numbers.quote(line.text())))
            .orElse(start.isEmpty() ? "it is empty" : "there are no rows of numbers"));
  }

  /** Returns each run of lines that start with a number, with no text between them. */
  private static List<List<TextLine>> runsOfNumbers(List<TextLine> lines) {
    List<List<TextLine>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (TextLine line : lines) {
      if (Records.startsWithNumber(line)) {
        runs.get(runs.size() - 1).add(line);
      } else if (!line.text().isBlank() && !Records.isComment(line.text())) {
        runs.add(new ArrayList<>());
      }
    }
    runs.removeIf(run -> run.size() <= FirstRow.MAX_HEADER_ROWS);
    return runs;
  }

  private static boolean isBlock(List<TextLine> run, RowForm form) {
    double[] x =
        run.stream()
            .map(line -> form.split(line.text()))
            .filter(cells -> cells.kinds().equals(form.kinds()))
            .mapToDouble(form::firstNumber)
            .toArray();
    return x.length >= SURELY_DATA
        || (x.length > FirstRow.MAX_HEADER_ROWS
            && IntStream.range(1, x.length).allMatch(i -> (x[i] - x[i - 1]) * (x[1] - x[0]) > 0));
  }

  /** Several tabs in a row leave empty cells, unless every line has as many that are filled. */
  private boolean isAlignedByTabs() {
    long filled = form.kinds().stream().filter(kind -> kind != MISSING).count();
    return form.separator() == Separator.TAB
        && rows.stream().anyMatch(row -> row.width() > filled(row))
        && rows.stream().allMatch(row -> filled(row) == filled)
        && header.stream().allMatch(line -> filled(form.split(line.text())) <= filled);
  }

  private static long filled(Cells row) {
    return row.texts().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns the columns in which some row has a number. */
  IntStream numericColumns() {
    int width = rows.stream().mapToInt(Cells::width).max().orElse(0);
    return IntStream.range(0, width)
        .filter(c -> rows.stream().anyMatch(row -> Numeral.of(row.get(c)) == NUMBER));
  }

  /** Returns the lines of the header that have a letter or a digit. */
  List<TextLine> wordedHeader() {
    return header.stream()
        .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit))
        .toList();
  }
}
