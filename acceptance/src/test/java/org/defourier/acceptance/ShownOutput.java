package org.defourier.acceptance;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.List;

/** Compares what a page shows with what a command printed, word by word. */
final class ShownOutput {
  private static final Splitter WORDS = Splitter.onPattern("[\\s,]+").omitEmptyStrings();

  /** The last bits of exp and log differ between processors. */
  private static final double RELATIVE_SLACK = 1e-12;

  private ShownOutput() {}

  static boolean matches(String shown, String printed) {
    return matches(WORDS.splitToList(shown), 0, WORDS.splitToList(printed), 0);
  }

  private static boolean matches(List<String> shown, int i, List<String> printed, int j) {
    for (; i < shown.size(); i++, j++) {
      if (shown.get(i).equals("...") || shown.get(i).equals("…")) {
        for (; j <= printed.size(); j++) {
          if (matches(shown, i + 1, printed, j)) {
            return true;
          }
        }
        return false;
      }
      if (j == printed.size() || !same(shown.get(i), printed.get(j))) {
        return false;
      }
    }
    return j == printed.size();
  }

  private static boolean same(String shown, String printed) {
    Double a = Doubles.tryParse(shown);
    Double b = Doubles.tryParse(printed);
    return shown.equals(printed)
        || (a != null && b != null && Math.abs(a / b - 1) <= RELATIVE_SLACK);
  }
}
