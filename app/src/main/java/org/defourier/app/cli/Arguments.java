package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Mends the arguments where the JVM or picocli would not take them as they were typed. */
final class Arguments {
  private static final char REPLACEMENT = 0xFFFD;
  private static final Set<String> FILE_OPTIONS =
      Set.of("--output", "--plot", "--config", "--plugins");

  private Arguments() {}

  /** Returns the arguments in the form that picocli understands. */
  static String[] forParser(String[] args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }
    String[] mended = args.clone();
    for (int i = 1; i < args.length; i++) {
      // Without a space in front, picocli takes the formula -h*x for the option -h.
      if (args[i].matches("(?s)-[hv].+") && !FILE_OPTIONS.contains(args[i - 1])) {
        mended[i] = " " + args[i];
      }
    }
    return mended;
  }

  /** Recovers π, ² and the like, which the JVM destroys under the C locale, on Linux. */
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
