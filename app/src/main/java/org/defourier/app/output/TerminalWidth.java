package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;

/** Finds the width of the terminal on stderr, for which Java has no call. */
final class TerminalWidth {
  private static final int USUAL = 80;

  private TerminalWidth() {}

  /** Returns the number of columns. It starts a process, so ask seldom. */
  static int measure() {
    for (String columns : new String[] {fromStty(), System.getenv("COLUMNS")}) {
      if (columns != null && columns.matches("[1-9][0-9]{0,4}")) {
        return Integer.parseInt(columns);
      }
    }
    return USUAL;
  }

  private static String fromStty() {
    ProcessBuilder stty =
        new ProcessBuilder("stty", "size")
            .redirectInput(new File("/dev/stderr"))
            .redirectError(Redirect.DISCARD);
    try (InputStream out = stty.start().getInputStream()) {
      String rowsAndColumns = new String(out.readAllBytes(), US_ASCII).strip();
      return rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1);
    } catch (IOException noStty) {
      return "";
    }
  }
}
