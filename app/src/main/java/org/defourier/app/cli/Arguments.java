package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recovers π, ² and the like, which the JVM destroys in its arguments under the C locale. */
final class Arguments {
  private static final char REPLACEMENT = 0xFFFD;

  private Arguments() {}

  /** Returns the arguments, with those that lost characters read again as UTF-8, on Linux. */
  static String[] decoded(String[] args) {
    if (String.join("", args).indexOf(REPLACEMENT) < 0) {
      return args;
    }
    String[] all;
    try {
      all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
    } catch (IOException notLinux) {
      return args;
    }
    String[] decoded = args.clone();
    int first = all.length - 1 - args.length;
    for (int i = 0; first >= 0 && i < args.length; i++) {
      // They differ if the JVM took the arguments from an @file.
      if (ascii(all[first + i]).equals(ascii(args[i]))) {
        decoded[i] = all[first + i];
      }
    }
    return decoded;
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}
