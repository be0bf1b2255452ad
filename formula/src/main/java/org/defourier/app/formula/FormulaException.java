package org.defourier.app.formula;

import java.util.List;

/** Text that is not a formula. The message has the cause, then a caret under the place. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Characters shown on each side of the caret, so that an excerpt fits 80 columns. */
  private static final int CONTEXT = 36;

  /** The cause and its place. */
  private final String summary;

  FormulaException(String cause, String text, int index) {
    this(cause, Place.of(text, index));
  }

  private FormulaException(String cause, Place place) {
    super(cause + "\n" + excerpt(place));
    int column = place.text.codePointCount(0, place.index) + 1;
    String line = place.line == 0 ? "Column " : "Line " + place.line + ", column ";
    this.summary = line + column + ": " + cause;
  }

  /** An index into a whole formula, whose line is 0, or into one line of a long one. */
  private record Place(int line, String text, int index) {
    static Place of(String text, int index) {
      List<String> lines = List.of(text.split("\r\n|[\r\n]", -1));
      if (lines.size() == 1 || text.length() <= 2 * CONTEXT) {
        return new Place(0, text, index);
      }
      List<String> before = List.of(text.substring(0, index).split("\r\n|[\r\n]", -1));
      int line = before.size();
      return new Place(line, lines.get(line - 1), before.get(line - 1).length());
    }
  }

  /** Returns the place and the cause on one line. */
  public String summary() {
    return summary;
  }

  private static String excerpt(Place place) {
    String text = place.text;
    int index = place.index;
    int before = text.codePointCount(0, index);
    int after = text.codePointCount(index, text.length());
    int shownBefore = Math.min(before, Math.max(CONTEXT, 2 * CONTEXT - after));
    int shownAfter = Math.min(after, 2 * CONTEXT - shownBefore);
    String lead =
        (place.line == 0 ? "  " : "  line " + place.line + ": ")
            + (shownBefore < before ? "..." : "");
    StringBuilder lines = new StringBuilder(lead);
    text.substring(
            text.offsetByCodePoints(index, -shownBefore),
            text.offsetByCodePoints(index, shownAfter))
        .codePoints()
        .forEach(c -> lines.appendCodePoint(isVisible(c) ? c : ' '));
    lines.append(shownAfter < after ? "...\n" : "\n");
    return lines.append(" ".repeat(lead.length() + shownBefore)).append('^').toString();
  }

  /** Whether a character takes a column of a terminal, and does nothing else to it. */
  static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.SURROGATE ->
          false;
      default -> true;
    };
  }
}
