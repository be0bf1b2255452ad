package org.defourier.app.formula.tree;

/** Quotes pieces of a formula for messages. */
public final class Quotes {
  private static final int MAX_LENGTH = 36;

  private Quotes() {}

  /** Returns a piece in quotes, cut short if it is long. */
  public static String quote(String piece) {
    return piece.codePointCount(0, piece.length()) <= MAX_LENGTH
        ? "'" + piece + "'"
        : "'" + piece.substring(0, piece.offsetByCodePoints(0, MAX_LENGTH)) + "...'";
  }
}
