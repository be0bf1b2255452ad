package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.defourier.Interpolation;
import org.defourier.app.input.DataBlock.Row;
import org.defourier.app.input.Lines.Line;

/** Reads the first column of a file, which may have no other, and may be in any order. */
public final class FirstColumn {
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
    List<Line> numeric =
        column.records.preview().stream().filter(Records::startsWithNumber).toList();
    List<Cells> whole = numeric.stream().map(FirstColumn::asOneCell).toList();
    checkArgument(!whole.isEmpty(), "there are no rows of numbers");
    if (2 * whole.stream().filter(FirstColumn::isOneNumber).count() <= whole.size()) {
      return column.readAmongOthers();
    }
    checkArgument(
        !numeric.stream().allMatch(line -> line.text().strip().matches("[1-9]\\d*,\\d+")),
        "line %s is %s, which may be one number or two. Use decimal points, or spaces between columns",
        numeric.get(0).number(),
        Numbers.quote(numeric.get(0).text()));
    column.readAlone(new DataNumbers(whole));
    return List.of();
  }

  private static Cells asOneCell(Line line) {
    return Separator.SEMICOLON.split(line.text());
  }

  private static boolean isOneNumber(Cells cells) {
    return cells.width() == 1 && !Double.isNaN(Numeral.value(cells.get(0)));
  }

  private void readAlone(DataNumbers numbers) throws IOException {
    boolean started = false;
    for (Line line = records.next(); line != null; line = records.next()) {
      Cells cells = asOneCell(line);
      started |= Records.startsWithNumber(line);
      if (started && cells.width() > 0 && !Records.isComment(line.text())) {
        take(line, cells.get(0), numbers);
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

  private void take(Line line, String cell, DataNumbers numbers) {
    try {
      checkArgument(!Double.isNaN(numbers.value(cell)), "its number is missing");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("line " + line.number() + ": " + e.getMessage(), e);
    }
    sink.accept(Numeral.plain(cell));
  }
}
