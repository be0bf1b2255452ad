package org.defourier.app.output;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/**
 * Copies one file into another in place, so that neither Ctrl-C nor a full disk leaves half. The
 * part that needs more room goes first, as it can be taken back.
 */
final class Overwriting implements Closeable {
  /** The JVM ends only when its shutdown hooks have. */
  private final Semaphore done = new Semaphore(0);

  private final FileChannel source;
  private final FileChannel target;
  private final long oldSize;
  private boolean finished;

  Overwriting(Path draft, Path file) throws IOException {
    // Ctrl-C deletes the draft, but not from under an open channel.
    source = FileChannel.open(draft);
    try {
      target = FileChannel.open(file, WRITE);
    } catch (IOException e) {
      source.close();
      throw e;
    }
    oldSize = target.size();
    Runtime.getRuntime().addShutdownHook(new Thread(done::acquireUninterruptibly));
  }

  /** Writes what lies beyond the old content. */
  void reserve() throws IOException {
    copy(oldSize, source.size());
  }

  /** Writes the rest, over the old content. */
  void finish() throws IOException {
    finished = true;
    copy(0, Math.min(oldSize, source.size()));
    target.truncate(source.size()).force(false);
  }

  private void copy(long start, long end) throws IOException {
    target.position(start);
    for (long at = start; at < end; ) {
      at += source.transferTo(at, end - at, target);
    }
  }

  /** Takes back what was reserved, unless the copy was finished. */
  @Override
  public void close() throws IOException {
    try (source;
        target) {
      if (!finished) {
        target.truncate(oldSize);
      }
    } finally {
      done.release();
    }
  }
}
