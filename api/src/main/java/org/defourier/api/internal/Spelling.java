package org.defourier.api.internal;

import java.util.Collection;
import java.util.Locale;

/** Finds the known name that a user probably meant. */
public final class Spelling {
  /** Longer text is no misspelt name, and comparing all of it would be slow. */
  private static final int MAX_COMPARED = 64;

  private Spelling() {}

  /** Returns " Did you mean 'NAME'?" for the nearest known name, or "" if there are no names. */
  public static String offer(String typed, Collection<String> known) {
    String start = typed.substring(0, Math.min(typed.length(), MAX_COMPARED));
    String offer = "";
    int least = Integer.MAX_VALUE;
    for (String name : known) {
      int distance = distance(start.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        offer = " Did you mean '" + name + "'?";
      }
    }
    return offer;
  }

  /** The Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
