package org.defourier.app.input;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of the encoding of text files.
 *
 * @param named the encoding of a file that does not show its own, or null to guess
 */
public record Encoding(@Nullable Charset named) {
  /** UTF-8, and Windows-1252 for a byte that cannot be UTF-8. */
  public static final Encoding GUESSED = new Encoding(null);

  /** Returns the encoding of a name that Java knows, or of a Windows code page by its number. */
  public static Encoding of(String name) {
    String typed = name.strip().toLowerCase(Locale.ROOT);
    try {
      // Java's cp932, cp936 and the like are IBM's, and it has no name 1251.
      String windows = "windows-" + typed.replaceFirst("^cp-?", "");
      return new Encoding(Charset.forName(Charset.isSupported(windows) ? windows : typed));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Numbers.quote(name)
              + " is not a known encoding, as utf-8, windows-1251 and shift_jis are.",
          e);
    }
  }

  /** Returns what to tell the user of a source that had bytes outside this encoding. */
  public String doubt(String source) {
    return named == null
        ? source
            + " was read as Windows-1252. If its text looks wrong, name its code page with"
            + " --encoding, or save it as UTF-8."
        : source + " has bytes that are not " + named + ". Name another --encoding.";
  }

  /**
   * picocli asks for this at every start, and a record's own takes tens of milliseconds to link.
   */
  @Override
  public String toString() {
    return named == null ? "guessed" : named.name();
  }
}
