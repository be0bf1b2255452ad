package org.defourier.app.output;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Somewhere to write: a stream, or a file that is replaced whole or not at all. */
public interface Destination extends Closeable {
  /** Returns the stream to write to. */
  OutputStream stream();

  /** Declares that everything has been written, and does all that a full disk could stop. */
  void prepare() throws IOException;

  /** Puts a file in place, once it is prepared. Closing without this abandons it. */
  void commit() throws IOException;

  /** Returns a destination that writes straight to a stream, and leaves it open. */
  static Destination of(OutputStream stream) {
    return new StreamDestination(stream, () -> {});
  }

  /** Opens a file. Links are followed, and a device or pipe is written to, never replaced. */
  static Destination of(Path file) throws IOException {
    try {
      Path target = Links.resolve(file);
      if (Files.isDirectory(target)) {
        throw new IOException("it is a directory");
      } else if (Links.isDescriptor(target, 1)) {
        // Opened anew, it would have a position of its own, and later output would overwrite ours.
        return of(new NamedStream(new FileOutputStream(FileDescriptor.out), file));
      } else if (Links.isDescriptor(target, 2)) {
        return of(new NamedStream(new FileOutputStream(FileDescriptor.err), file));
      } else if (Links.isDescriptor(target)
          || (Files.exists(target) && !Files.isRegularFile(target))) {
        OutputStream stream = new NamedStream(Files.newOutputStream(target, APPEND), file);
        return new StreamDestination(stream, stream);
      }
      return new FileReplacement(target);
    } catch (IOException e) {
      throw NamedStream.failure(file, e);
    }
  }
}
