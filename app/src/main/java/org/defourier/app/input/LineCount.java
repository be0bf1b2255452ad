package org.defourier.app.input;

import java.util.List;
import java.util.Locale;

/** Counts lines of one kind that gave no row, for a note. */
final class LineCount {
  private long count;
  private long first;

  /** Returns "a row", or "1,200 rows". */
  static String of(long count, String noun) {
    return count == 1 ? "a " + noun : String.format(Locale.ROOT, "%,d %ss", count, noun);
  }

  void add(long line) {
    first = count++ == 0 ? line : first;
  }

  /** Adds a sentence to the notes, if any line was counted. */
  void report(String action, String noun, String kind, List<String> notes) {
    if (count > 0) {
      String where = count == 1 ? "on" : "the first on";
      notes.add("%s %s %s, %s line %d.".formatted(action, of(count, noun), kind, where, first));
    }
  }
}
