package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.defourier.Interpolation;
import org.defourier.app.input.DataBlock.Row;
import org.defourier.app.input.Lines.TextLine;

/** Reads the first column of a file, which may have no other, and may be in any order. */
public final class FirstColumn {
  /** A cell with a fraction or a spreadsheet's error in it is a damaged number. */
  private static final Pattern NO_HEADING =
      Pattern.compile("(?U)\\d[.,．]\\d|" + Records.SHEET_ERROR);

  private final Records records;
  private final Consumer<String> sink;

  private FirstColumn(Records records, Consumer<String> sink) {
    this.records = records;
    this.sink = sink;
  }

  /**
   * Hands on each number with all its digits, as a formula would have it.
   *
   * @return sentences that say what was passed over
   * @throws IllegalArgumentException with the line, if the file could be misread
   */
  public static List<String> read(InputStream in, Encoding encoding, Consumer<String> sink)
      throws IOException {
    FirstColumn column = new FirstColumn(new Records(new Lines(in, encoding)), sink);
    List<TextLine> numeric =
        column.records.preview().stream().filter(Records::startsWithNumber).toList();
    checkArgument(!numeric.isEmpty(), "there are no rows of numbers");
    Separator separator =
        Stream.of(Separator.values())
            .max(Comparator.comparingLong(one -> loneNumbers(numeric, one)))
            .orElseThrow();
    if (hasSeveralColumns(numeric) || loneNumbers(numeric, separator) == 0) {
      return column.readAmongOthers();
    }
    checkArgument(
        !numeric.stream().allMatch(line -> line.text().strip().matches("[1-9]\\d*,\\d+")),
        "line %s is %s, which may be one number or two. Use decimal points, or spaces between columns",
        numeric.get(0).number(),
        Numbers.quote(numeric.get(0).text()));
    List<Cells> rows = numeric.stream().map(line -> separator.split(line.text())).toList();
    column.readAlone(separator, new DataNumbers(rows));
    return List.of();
  }

  private static long loneNumbers(List<TextLine> lines, Separator separator) {
    return lines.stream()
        .map(line -> separator.split(line.text()))
        .filter(cells -> cells.numbers() == 1 && !Double.isNaN(Numeral.value(cells.get(0))))
        .count();
  }

  /** A line such as 2,7 may be one number or two, so the others decide. */
  private static boolean hasSeveralColumns(List<TextLine> lines) {
    long several = 0;
    long single = 0;
    for (TextLine line : lines) {
      String text = Lines.trim(line.text());
      boolean splits = Stream.of(Separator.values()).anyMatch(one -> one.split(text).numbers() > 1);
      several += splits && Numeral.of(text) != Numeral.NUMBER ? 1 : 0;
      single += splits ? 0 : 1;
    }
    return several > single;
  }

  private void readAlone(Separator separator, DataNumbers numbers) throws IOException {
    boolean started = false;
    for (TextLine line = records.next(); line != null; line = records.next()) {
      Cells cells = separator.split(line.text());
      if (cells.width() > 0 && !Records.isComment(line.text())) {
        String cell = cells.get(0);
        started |=
            Records.startsWithNumber(line)
                || (!cell.matches("-*") && Numeral.of(cell) != Numeral.TEXT)
                || NO_HEADING.matcher(cell).find();
        if (started) {
          take(line, cell, numbers);
        }
      }
    }
  }

  private List<String> readAmongOthers() throws IOException {
    DataSelection first = DataSelection.of(List.of(), Interpolation.LINEAR);
    DataBlock block = new DataBlock(records, first);
    DataNumbers numbers = new DataNumbers(block.layout.rows());
    for (Row row = block.next(); row != null; row = block.next()) {
      take(row.line(), row.cells().get(block.xColumn), numbers);
    }
    checkArgument(!block.isFollowed(), "more rows follow the block on %s. Keep one", block.lines());
    return block.notes();
  }

  private void take(TextLine line, String cell, DataNumbers numbers) {
    try {
      checkArgument(!Double.isNaN(numbers.value(cell)), "its number is missing");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("line " + line.number() + ": " + e.getMessage(), e);
    }
    sink.accept(Numeral.plain(cell));
  }
}
