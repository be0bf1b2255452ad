package org.defourier.app.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.defourier.app.input.Numeral.MISSING;
import static org.defourier.app.input.Numeral.NUMBER;
import static org.defourier.app.input.Numeral.TEXT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.app.input.Lines.Line;

/**
 * How a data file is laid out, as its first lines show.
 *
 * @param separator what parts its columns
 * @param pattern what the cells of most rows hold
 * @param header the lines above the first row
 * @param body the lines from there on that have been read so far
 */
record DataLayout(Separator separator, List<Numeral> pattern, List<Line> header, List<Line> body) {
  /** So many lines that start with a number outvote any header. */
  private static final int ENOUGH_ROWS = 300;

  private static final int MAX_LINES = 20_000;

  /** More lines than this, of the same form as the rows, are a block of data and not a header. */
  private static final int MAX_HEADER_ROWS = 2;

  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\",;|]*+[-+−.]*+\\d");

  private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,5}[!?])");

  /** One number among words, as in "about 3" or "3 ms"; Fortran's formats have more. */
  private static final Pattern DAMAGED_NUMBER =
      Pattern.compile("(?U)[^\\d(]*+\\d[\\d.,．]*+\\D*+|" + SHEET_ERROR.pattern());

  /** pandas names columns by their numbers if they have no names. */
  private static final Pattern NUMBERED_NAMES = Pattern.compile("([,;\t])0\\1(1)(\\1\\d++)*+");

  /**
   * Reads the first lines.
   *
   * @throws IllegalArgumentException if they have no rows
   */
  static DataLayout find(Lines lines) throws IOException {
    List<Line> start = start(lines);
    List<Line> open = start.stream().filter(line -> !isComment(line.text())).toList();
    Separator separator =
        Stream.of(Separator.values())
            .map(one -> Map.entry(one, merit(one, open)))
            .reduce((one, next) -> next.getValue() > one.getValue() ? next : one)
            .orElseThrow()
            .getKey();
    DataLayout layout = under(separator, start, open);
    return layout.isAlignedByTabs() ? under(Separator.SPACE, start, open) : layout;
  }

  private static List<Line> start(Lines lines) throws IOException {
    List<Line> start = new ArrayList<>();
    int rows = 0;
    long characters = 0;
    while (rows < ENOUGH_ROWS && start.size() < MAX_LINES && characters < 4L * Lines.MAX_LENGTH) {
      Line line = DataFile.nextRecord(lines);
      if (line == null) {
        break;
      }
      start.add(line);
      characters += line.text().length();
      rows += STARTS_WITH_NUMBER.matcher(line.text()).lookingAt() ? 1 : 0;
    }
    return start;
  }

  /** Returns whether a line is a comment, or a directive such as GROMACS writes. */
  static boolean isComment(String line) {
    String text = line.stripLeading();
    return (!text.isEmpty()
            && "#%!@&".indexOf(text.charAt(0)) >= 0
            && !SHEET_ERROR.matcher(text).lookingAt())
        || text.startsWith("//")
        || text.startsWith("```");
  }

  /** Counts the lines that it makes rows of. Those with digits in a cell of text count for less. */
  private static int merit(Separator separator, List<Line> lines) {
    int merit = 0;
    for (Line line : lines) {
      List<String> cells = separator.split(line.text()).texts();
      if (cells.size() > 1 && isRow(kinds(cells))) {
        merit += cells.stream().anyMatch(DataLayout::isMangled) ? 2 : 3;
      }
    }
    return merit;
  }

  private static boolean isMangled(String cell) {
    return Numeral.of(cell) == TEXT && cell.chars().anyMatch(Character::isDigit);
  }

  private static List<Numeral> kinds(List<String> cells) {
    return cells.stream().map(Numeral::of).toList();
  }

  private static boolean isRow(List<Numeral> kinds) {
    return Collections.frequency(kinds, NUMBER) >= 2;
  }

  private static DataLayout under(Separator separator, List<Line> start, List<Line> open) {
    List<Numeral> pattern =
        open.stream()
            .map(line -> kinds(separator.split(line.text()).texts()))
            .filter(DataLayout::isRow)
            .collect(groupingBy(kinds -> kinds, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .reduce((one, later) -> later.getValue() >= one.getValue() ? later : one)
            .orElseThrow(() -> new IllegalArgumentException(noRows(start, open)))
            .getKey();
    DataLayout whole = new DataLayout(separator, pattern, List.of(), start);
    int first = whole.firstRow();
    return new DataLayout(
        separator, pattern, start.subList(0, first), start.subList(first, start.size()));
  }

  private static String noRows(List<Line> start, List<Line> open) {
    return open.stream()
        .filter(line -> STARTS_WITH_NUMBER.matcher(line.text()).lookingAt())
        .max(Comparator.comparingLong(Line::number))
        .map(
            line ->
                "there are no rows of two or more numbers, x and y. Line %d is %s"
                    .formatted(line.number(), Numbers.quote(line.text())))
        .orElse(start.isEmpty() ? "it is empty" : "there are no rows of numbers");
  }

  /** Returns the index of the first line that is like the rows, and is not part of a header. */
  private int firstRow() {
    List<Integer> run = new ArrayList<>();
    int lastRun = 0;
    for (int i = 0; i < body.size() && run.size() <= MAX_HEADER_ROWS + 1; i++) {
      String text = body.get(i).text();
      if (isComment(text) || separator.split(text).width() == 0) {
        continue;
      }
      if (fits(text) || isDamagedRow(text)) {
        run.add(i);
        lastRun = run.get(0);
      } else if (run.size() > MAX_HEADER_ROWS || (!run.isEmpty() && holdsNumbers(text))) {
        break;
      } else {
        run.clear();
      }
    }
    return run.size() > 3 && isCount(run) ? run.get(1) : lastRun;
  }

  /** Some programs write the number of rows above them. It shows by being out of their order. */
  private boolean isCount(List<Integer> run) {
    List<String> x = run.stream().map(i -> separator.split(body.get(i).text()).get(0)).toList();
    double[] value = x.stream().mapToDouble(Numeral::value).toArray();
    long rest = body.stream().skip(run.get(1)).filter(line -> fits(line.text())).count();
    return x.get(0).matches("\\d+")
        && (value[0] == rest || (value[0] > rest && rest > ENOUGH_ROWS / 2))
        && value[0] > value[1]
        && value[1] < value[2]
        && value[2] < value[3];
  }

  private boolean fits(String line) {
    List<Numeral> kinds = kinds(separator.split(line).texts());
    boolean sameWidth = kinds.size() == pattern.size() || pattern.contains(TEXT);
    return kinds.contains(NUMBER)
        && (separator == Separator.SPACE ? sameWidth : kinds.size() > 1)
        && !NUMBERED_NAMES.matcher(line).matches()
        && IntStream.range(0, Math.min(kinds.size(), pattern.size()))
            .noneMatch(c -> pattern.get(c) == NUMBER && kinds.get(c) == TEXT);
  }

  /** Such a line is refused with the rows. It would be lost if it were taken for a header. */
  private boolean isDamagedRow(String line) {
    List<String> cells = separator.split(line).texts();
    return cells.size() == pattern.size()
        && holdsNumbers(line)
        && !NUMBERED_NAMES.matcher(line).matches()
        && IntStream.range(0, cells.size())
            .filter(c -> pattern.get(c) == NUMBER && Numeral.of(cells.get(c)) == TEXT)
            .allMatch(c -> DAMAGED_NUMBER.matcher(cells.get(c)).matches());
  }

  /** Returns whether a line has a cell that is a number. */
  boolean holdsNumbers(String line) {
    return kinds(separator.split(line).texts()).contains(NUMBER);
  }

  /** Returns the cells of the first rows. */
  List<Cells> rows() {
    return body.stream()
        .map(Line::text)
        .filter(line -> !isComment(line) && fits(line))
        .map(separator::split)
        .toList();
  }

  /** Several tabs in a row leave empty cells, unless every line has as many that are filled. */
  private boolean isAlignedByTabs() {
    if (separator != Separator.TAB) {
      return false;
    }
    List<Cells> rows = rows();
    long filled = pattern.stream().filter(kind -> kind != MISSING).count();
    return rows.stream().anyMatch(row -> row.width() > filled(row))
        && rows.stream().allMatch(row -> filled(row) == filled)
        && header.stream().allMatch(line -> filled(separator.split(line.text())) <= filled);
  }

  private static long filled(Cells row) {
    return row.texts().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
