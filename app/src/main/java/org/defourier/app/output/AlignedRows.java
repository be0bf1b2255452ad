package org.defourier.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows as aligned columns. The first rows are held back to learn the widths; if they are all there
 * is, the columns that stayed empty are left out. After them a column can only grow.
 */
final class AlignedRows implements RowWriter {
  private static final int HELD_ROWS = 1000;
  private static final int GAP = 2;

  /** One long cell should not push every row off the screen. */
  private static final int MAX_WIDTH = 48;

  private final List<Column> columns;
  private final Writer out;
  private final List<String[]> held = new ArrayList<>();
  private final int[] widths;
  private boolean started;

  AlignedRows(List<Column> columns, Writer out) {
    this.columns = columns;
    this.out = out;
    widths = new int[columns.size()];
  }

  @Override
  public void row(@Nullable Object[] cells) throws IOException {
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] = text(cells[i], columns.get(i));
      widths[i] = Math.max(widths[i], Math.min(texts[i].length(), MAX_WIDTH));
    }
    if (started) {
      print(texts);
    } else {
      held.add(texts);
      if (held.size() > HELD_ROWS) {
        start(true);
      }
    }
  }

  private static String text(@Nullable Object cell, Column column) {
    if (cell instanceof Double x) {
      return Text.of(x, column.shown());
    }
    if (cell instanceof Number x) {
      return Text.ofNumber(x);
    }
    return cell == null ? "" : Text.printable(cell.toString());
  }

  private void start(boolean allColumns) throws IOException {
    started = true;
    String[] names = new String[widths.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = allColumns || widths[i] > 0 ? columns.get(i).name() : "";
      widths[i] = Math.max(widths[i], names[i].length());
    }
    print(names);
    for (String[] texts : held) {
      print(texts);
    }
    held.clear();
  }

  private void print(String[] texts) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < texts.length; i++) {
      if (widths[i] > 0) {
        line.append(texts[i]).append(" ".repeat(Math.max(widths[i] - texts[i].length(), 0) + GAP));
      }
    }
    out.write(line.toString().stripTrailing());
    out.write('\n');
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    if (!started) {
      start(held.isEmpty());
    }
    out.flush();
  }
}
