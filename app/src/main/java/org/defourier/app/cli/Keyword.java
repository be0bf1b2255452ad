package org.defourier.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.defourier.app.input.Numbers;

/** Reads an option that takes one of a few words. */
final class Keyword {
  private Keyword() {}

  /** Returns the value that prints as a word, in any case. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <T> T of(String option, String word, T... all) {
    for (T one : all) {
      if (String.valueOf(one).equalsIgnoreCase(word.strip())) {
        return one;
      }
    }
    String words = Arrays.stream(all).map(String::valueOf).collect(joining(", "));
    throw new IllegalArgumentException(
        "%s takes %s, not %s"
            .formatted(option, words.replaceFirst(", (\\w+)$", " or $1"), Numbers.quote(word)));
  }
}
