package org.defourier.app.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A stream that names its file when a write fails, as the JDK's own do not. */
final class NamedStream extends FilterOutputStream {
  private final Path file;

  NamedStream(OutputStream out, Path file) {
    super(out);
    this.file = file;
  }

  static IOException failure(Path file, IOException cause) {
    return new IOException("cannot write " + file + ": " + Text.reason(cause), cause);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }
}
