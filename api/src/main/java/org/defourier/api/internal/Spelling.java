package org.defourier.api.internal;

import java.util.Collection;
import java.util.Locale;

/** Finds the known name that a user probably meant. */
public final class Spelling {
  /** Longer text is no misspelt name, and comparing all of it would be slow. */
  private static final int MAX_COMPARED = 64;

  /** A slip changes at most one letter in so many, or one letter of a shorter name. */
  private static final int LETTERS_PER_SLIP = 3;

  private static final int LEAST_ABBREVIATION = 3;

  private Spelling() {}

  /** Returns " Did you mean 'NAME'?" for the nearest known name that is close, or else "". */
  public static String offer(String typed, Collection<String> known) {
    String word = letters(typed.substring(0, Math.min(typed.length(), MAX_COMPARED)));
    int slips = Math.min(word.length() - 1, Math.max(1, word.length() / LETTERS_PER_SLIP));
    String offer = "";
    int least = Integer.MAX_VALUE;
    for (String name : known) {
      String candidate = letters(name);
      int distance = distance(word, candidate);
      boolean abbreviated = word.length() >= LEAST_ABBREVIATION && candidate.startsWith(word);
      if (distance < least && (distance <= slips || abbreviated)) {
        least = distance;
        offer = " Did you mean '" + name + "'?";
      }
    }
    return offer;
  }

  /** Neither case nor hyphens, such as those of a flag, tell names apart. */
  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int least = i + j;
        if (i > 0 && j > 0) {
          int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          least = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = least;
      }
    }
    return edits[a.length()][b.length()];
  }
}
