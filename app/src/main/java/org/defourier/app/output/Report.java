package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows on their way to stdout or a file. Open it before the work, so that a bad path costs nothing.
 *
 * <pre>{@code
 * try (Report report = output.open(console, columns)) {
 *   report.row("a", 1.5, null);
 *   report.commit();
 * }
 * }</pre>
 */
public final class Report implements Closeable {
  private final Destination destination;
  private final RowWriter writer;

  /** Starts a report. Nothing reaches the destination before a row is written or it is flushed. */
  public Report(Destination destination, Format format, List<Column> columns) throws IOException {
    this.destination = destination;
    writer =
        format.writer(
            columns, new BufferedWriter(new OutputStreamWriter(destination.stream(), UTF_8)));
  }

  /** Writes a cell for each column. Null, NaN and an empty string are cells that do not apply. */
  public void row(@Nullable Object... cells) throws IOException {
    @Nullable Object[] present = cells.clone();
    for (int i = 0; i < present.length; i++) {
      if ("".equals(present[i]) || (present[i] instanceof Double x && x.isNaN())) {
        present[i] = null;
      }
    }
    writer.row(present);
  }

  /** Passes the rows so far on to whoever reads them. */
  public void flush() throws IOException {
    writer.flush();
  }

  /** Ends the report, and puts its file in place. */
  public void commit() throws IOException {
    writer.finish();
    destination.commit();
  }

  /** Leaves the file as it was, unless the report was committed. */
  @Override
  public void close() throws IOException {
    destination.close();
  }
}
