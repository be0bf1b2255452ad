package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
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

  /** What is put in place together with the rows, or not at all. */
  private final List<Destination> attachments = new ArrayList<>();

  private interface Writing {
    void run() throws IOException;
  }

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
    write(() -> writer.row(present));
  }

  /** Passes the rows so far on to whoever reads them. */
  public void flush() throws IOException {
    write(writer::flush);
  }

  /** Has {@link #commit} put another file in place too, which has been written in full. */
  public void attach(Destination other) {
    attachments.add(other);
  }

  /** Ends the report, and puts its files in place. If one cannot be, none is. */
  public void commit() throws IOException {
    write(writer::finish);
    List<Destination> all = new ArrayList<>(attachments);
    all.add(0, destination);
    commit(all);
  }

  private static void commit(List<Destination> all) throws IOException {
    for (Destination one : all) {
      one.prepare();
    }
    for (Destination one : all) {
      one.commit();
    }
  }

  /** A reader who closes the pipe has had enough rows, and still gets the attachments. */
  private void write(Writing writing) throws IOException {
    try {
      writing.run();
    } catch (IOException e) {
      if (!attachments.isEmpty() && Pipes.wasClosed(e)) {
        commit(attachments);
      }
      throw e;
    }
  }

  /** Leaves the file as it was, unless the report was committed. */
  @Override
  public void close() throws IOException {
    destination.close();
  }
}
