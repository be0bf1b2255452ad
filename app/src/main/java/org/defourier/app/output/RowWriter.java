package org.defourier.app.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes rows in one {@link Format}. */
interface RowWriter {
  /** Writes one cell for each column: a string, a number other than NaN, or null for none. */
  void row(@Nullable Object[] cells) throws IOException;

  /** Passes on what the reader should not have to wait for. */
  void flush() throws IOException;

  /** Writes what follows the last row, and flushes. */
  void finish() throws IOException;
}
