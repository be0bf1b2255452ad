package org.defourier.app.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A draft beside a file, which takes its place on commit and is deleted on any other ending. */
final class FileReplacement implements Destination {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path draft;
  private final FileOutputStream stream;

  FileReplacement(Path target) throws IOException {
    this.target = target;
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(".defourier-" + unique + ".tmp");
    draft.toFile().deleteOnExit(); // This also runs on Ctrl-C.
    Files.createFile(draft);
    stream = new FileOutputStream(draft.toFile());
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** Follows links to the file that they name, which need not exist, or to a file descriptor. */
  static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path parent = path.getParent();
      if (parent == null) {
        return path;
      }
      path = parent.toRealPath().resolve(path.getFileName());
      if (!Files.isSymbolicLink(path) || isDescriptor(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("its links go in a circle");
  }

  /** Behind /dev/stdout may be a regular file, but one that the shell has open. */
  static boolean isDescriptor(Path resolved) {
    return resolved.startsWith("/proc") || resolved.startsWith("/dev/fd");
  }

  @Override
  public OutputStream stream() {
    return new NamedStream(stream, target);
  }

  @Override
  public void commit() throws IOException {
    stream.getFD().sync();
    stream.close();
    Files.move(draft, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    stream.close();
    Files.deleteIfExists(draft);
  }
}
