package org.defourier.app.output;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/** Copies one file into another in place, so that neither Ctrl-C nor a full disk leaves half. */
final class Overwriting {
  private Overwriting() {}

  static void copy(Path source, Path target) throws IOException {
    // The JVM ends only when its shutdown hooks have.
    Semaphore done = new Semaphore(0);
    Runtime.getRuntime().addShutdownHook(new Thread(done::acquireUninterruptibly));
    try (FileChannel from = FileChannel.open(source);
        FileChannel to = FileChannel.open(target, WRITE)) {
      long oldSize = to.size();
      long newSize = from.size();
      // The part that needs more room goes first, as it can be taken back.
      try {
        copy(from, to, oldSize, newSize);
      } catch (IOException e) {
        to.truncate(oldSize);
        throw e;
      }
      copy(from, to, 0, Math.min(oldSize, newSize));
      to.truncate(newSize).force(false);
    } finally {
      done.release();
    }
  }

  private static void copy(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    to.position(start);
    for (long at = start; at < end; ) {
      at += from.transferTo(at, end - at, to);
    }
  }
}
