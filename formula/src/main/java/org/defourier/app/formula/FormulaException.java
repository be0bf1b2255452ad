package org.defourier.app.formula;

/** Text that is not a formula. The message has the cause, then a caret under the place. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Characters shown on each side of the caret, so that an excerpt fits 80 columns. */
  private static final int CONTEXT = 36;

  /** The cause and its column. */
  private final String summary;

  FormulaException(String cause, String text, int index) {
    super(cause + "\n" + excerpt(text, index));
    this.summary = "Column " + (text.codePointCount(0, index) + 1) + ": " + cause;
  }

  /** Returns the column and the cause on one line. */
  public String summary() {
    return summary;
  }

  private static String excerpt(String text, int index) {
    int before = text.codePointCount(0, index);
    int after = text.codePointCount(index, text.length());
    int shownBefore = Math.min(before, Math.max(CONTEXT, 2 * CONTEXT - after));
    int shownAfter = Math.min(after, 2 * CONTEXT - shownBefore);
    String lead = shownBefore < before ? "  ..." : "  ";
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
