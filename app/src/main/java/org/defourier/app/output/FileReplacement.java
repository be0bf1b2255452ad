package org.defourier.app.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A draft that becomes a file's content on commit, and is deleted on any other ending.
 *
 * <p>A new file is the draft, renamed. Into one that exists the draft is copied: a rename would
 * lose its links, its extended attributes and its access control list, which Java cannot even see.
 */
final class FileReplacement implements Destination {
  private final Path target;
  private final Path directory;
  private final Path draft;
  private final FileOutputStream stream;
  private final boolean exists;
  private @Nullable Overwriting overwriting;

  FileReplacement(Path target) throws IOException {
    this.target = target;
    directory = requireNonNull(target.getParent());
    exists = existsAndIsWritable(target);
    draft = newDraft();
    draft.toFile().deleteOnExit(); // This also runs on Ctrl-C.
    stream = new FileOutputStream(draft.toFile());
  }

  /**
   * Throws the system's own reason if the file is there and cannot be written, or has a bad name.
   */
  private static boolean existsAndIsWritable(Path file) throws IOException {
    try {
      FileChannel.open(file, WRITE).close();
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  private Path newDraft() throws IOException {
    try {
      if (exists) {
        // Only its owner can read this one, and the file may be private.
        return Files.createTempFile(directory, ".defourier-", ".tmp");
      }
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      return Files.createFile(target.resolveSibling(".defourier-" + unique + ".tmp"));
    } catch (FileSystemException e) {
      if (exists) {
        return Files.createTempFile("defourier-", ".tmp");
      }
      throw e instanceof AccessDeniedException
          ? new IOException("permission denied to make a file in " + directory, e)
          : e;
    }
  }

  @Override
  public OutputStream stream() {
    return new NamedStream(stream, target);
  }

  @Override
  public void prepare() throws IOException {
    try {
      stream.getFD().sync();
      stream.close();
      if (Files.exists(target)) {
        overwriting = new Overwriting(draft, target);
        overwriting.reserve();
      }
    } catch (IOException e) {
      throw NamedStream.failure(target, e);
    }
  }

  @Override
  public void commit() throws IOException {
    try {
      if (overwriting == null) {
        Files.move(draft, target, ATOMIC_MOVE);
      } else {
        overwriting.finish();
      }
    } catch (IOException e) {
      throw NamedStream.failure(target, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (overwriting != null) {
        overwriting.close();
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
