package org.defourier.app.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds what a path to be written leads to. */
final class Links {
  private static final int MAX_LINKS = 40;

  private Links() {}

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

  /** Returns whether a path is one of this process's file descriptors, that of a given number. */
  static boolean isDescriptor(Path resolved, int number) {
    return resolved.endsWith("fd/" + number)
        && (resolved.startsWith("/dev/fd")
            || resolved.startsWith("/proc/" + ProcessHandle.current().pid()));
  }
}
