package org.defourier.app.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.defourier.app.input.Cells.Quoting;
import org.defourier.app.input.Lines.TextLine;
import org.jspecify.annotations.Nullable;

/**
 * One block of rows in a data file, with its header, read as it goes by.
 *
 * <p>Text ends a block. So does a blank line or a comment, unless the rows below it carry x on.
 */
final class DataBlock {
  /** A line that is to be read as a row. */
  record Row(TextLine line, Cells cells) {}

  /** So many of the lines below a block are kept, as the header of the next. */
  private static final int MAX_BETWEEN = 1000;

  final DataLayout layout;
  final int xColumn;
  private final Records records;
  private final DataSelection wanted;
  private final RowForm form;

  private final LineCount breaks = new LineCount();
  private final LineCount footer = new LineCount();

  /** Since the last row: the lines, and the first of them that is text or an end mark. */
  private final Deque<TextLine> between = new ArrayDeque<>();

  private @Nullable TextLine end;
  private @Nullable Row last;
  private long firstLine;
  private long rows;

  /** The sign of the first step in x, or 0 until there is one. */
  private double direction;

  private boolean finished;
  private boolean followed;

  /**
   * Reads the header of the next block.
   *
   * @throws IllegalArgumentException if there are no rows
   */
  DataBlock(Records records, DataSelection wanted) throws IOException {
    this.records = records;
    this.wanted = wanted;
    List<TextLine> start = records.preview();
    ForeignFormats.refuse(start);
    layout = DataLayout.of(start);
    form = layout.form();
    xColumn = DataColumns.likelyX(layout, wanted);
    for (int i = 0; i < layout.header().size(); i++) {
      records.next();
    }
  }

  /** Returns the next row, or null at the end of the block. */
  @Nullable Row next() throws IOException {
    for (TextLine line; !finished && (line = records.next()) != null; ) {
      Cells cells = Records.isComment(line.text()) ? null : form.split(line.text());
      if (cells == null || (cells.width() == 0 && cells.quotes() == Quoting.SOUND)) {
        passOver(line, line.text().strip().equals("&"));
      } else if (last != null && form.isText(cells)) {
        footer.add(line.number());
        passOver(line, true);
      } else if (last != null && (end != null || (!between.isEmpty() && !carriesOn(last, cells)))) {
        between.add(line);
        records.unread(List.copyOf(between));
        followed = true;
        finished = true;
      } else {
        return take(new Row(line, cells));
      }
    }
    finished = true;
    return null;
  }

  private void passOver(TextLine line, boolean ends) {
    end = end == null && ends ? line : end;
    between.add(line);
    if (between.size() > MAX_BETWEEN) {
      between.removeFirst();
    }
  }

  private Row take(Row row) {
    if (last == null) {
      firstLine = row.line.number();
    } else {
      if (direction == 0) {
        double step = x(row.cells) - x(last.cells);
        direction = Double.isNaN(step) ? 0 : Math.signum(step);
      }
      if (between.size() > 1 || (!between.isEmpty() && isComment(between.getFirst()))) {
        breaks.add(last.line.number() + 1);
      }
    }
    between.clear();
    rows++;
    last = row;
    return row;
  }

  private static boolean isComment(TextLine line) {
    return Records.isComment(line.text());
  }

  private double x(Cells cells) {
    return Numeral.value(cells.get(xColumn));
  }

  /** Returns whether the line below a break belongs to the rows above it. */
  private boolean carriesOn(Row above, Cells below) throws IOException {
    boolean alike =
        form.separator() == Separator.SPACE
            ? form.hasWidth(below) || below.numbers() == above.cells.numbers()
            : below.texts().size() > 1;
    // A sweep that comes back starts where the last one ended.
    return alike
        && !(direction * (x(below) - x(above.cells)) < 0)
        && !(direction * (nextX() - x(below)) < 0);
  }

  private double nextX() throws IOException {
    TextLine next = records.next();
    if (next == null) {
      return Double.NaN;
    }
    records.unread(List.of(next));
    return x(form.split(next.text()));
  }

  /** Returns whether more rows follow, once this block has been read. */
  boolean isFollowed() {
    return followed;
  }

  /**
   * Passes over the rest of this block, and returns the next if there is one.
   *
   * @throws IllegalArgumentException if numbers follow that make no block
   */
  Optional<DataBlock> following() throws IOException {
    while (!finished) {
      next();
    }
    if (!followed) {
      return Optional.empty();
    }
    try {
      return Optional.of(new DataBlock(records, wanted));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "below line %d, %s. Mend it, or pass --block for the rows above"
              .formatted(lastLine(), e.getMessage()),
          e);
    }
  }

  private long lastLine() {
    return last == null ? firstLine : last.line.number();
  }

  /** Returns where this block was, once it has been read. */
  String lines() {
    return "lines " + firstLine + " to " + lastLine();
  }

  /** Returns what tells this block from others, once it has been read. */
  String describe() {
    List<TextLine> header = layout.wordedHeader();
    String title =
        header.stream()
            .skip(Math.max(0, header.size() - 2))
            .map(line -> line.text().strip().replaceAll("\\s+", " "))
            .collect(joining(" "));
    return "%s of %s on %s%s"
        .formatted(
            LineCount.of(rows, "row"),
            LineCount.of(form.kinds().stream().filter(Numeral.NUMBER::equals).count(), "number"),
            lines(),
            title.isEmpty() ? "" : ", under " + Numbers.quote(title));
  }

  /** Says what was passed over in and around this block, once it has been read. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    numbersInHeader().report("took", "line", "with numbers for part of the header", notes);
    breaks.report("read on past", "break", "in the rows", notes);
    if (!followed) {
      footer.report("passed over", "line", "of text below the rows", notes);
    }
    return notes;
  }

  private LineCount numbersInHeader() {
    LineCount tally = new LineCount();
    for (TextLine line : layout.header()) {
      Cells cells = form.split(line.text());
      boolean adjoins = line.number() == firstLine - 1 && cells.numbers() > 0;
      if (!isComment(line) && (adjoins || Numeral.of(cells.get(0)) == Numeral.NUMBER)) {
        tally.add(line.number());
      }
    }
    return tally;
  }
}
