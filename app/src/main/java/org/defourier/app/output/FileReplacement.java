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
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A draft that becomes a file's content on commit, and is deleted on any other ending.
 *
 * <p>The draft is renamed to the file, which is atomic, if nothing but the content would change.
 * Where that would lose a hard link or an owner, or the directory forbids it, the draft is copied
 * into the file.
 */
final class FileReplacement implements Destination {
  private final Path target;
  private final Path directory;
  private final Path draft;
  private final FileOutputStream stream;
  private final boolean exists;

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
  public void commit() throws IOException {
    try {
      stream.getFD().sync();
      stream.close();
      if (!exists || Files.notExists(target)) {
        Files.move(draft, target, ATOMIC_MOVE);
      } else if (!renamedUnnoticed()) {
        Overwriting.copy(draft, target);
      }
    } catch (IOException e) {
      throw NamedStream.failure(target, e);
    }
  }

  /** Renames the draft to the file if it can pass for the file, and returns whether it did. */
  private boolean renamedUnnoticed() throws IOException {
    // Elsewhere there is no way to count a file's links.
    if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")
        || !Files.getAttribute(target, "unix:nlink").equals(1)
        || !directory.equals(draft.getParent())) {
      return false;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    PosixFileAttributeView attributes =
        Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      attributes.setGroup(old.group());
      attributes.setPermissions(old.permissions());
      attributes.setOwner(old.owner());
      Files.move(draft, target, ATOMIC_MOVE);
      return true;
    } catch (FileSystemException notOursOrMounted) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
    Files.deleteIfExists(draft);
  }
}
