package org.defourier.app.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A destination where what is written cannot be taken back. */
record StreamDestination(OutputStream stream, Closeable owned) implements Destination {
  @Override
  public void prepare() throws IOException {
    stream.flush();
  }

  @Override
  public void commit() {}

  @Override
  public void close() throws IOException {
    owned.close();
  }
}
