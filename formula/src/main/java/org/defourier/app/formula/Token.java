package org.defourier.app.formula;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number, name or symbol, in its plain spelling, and where it stands in the text.
 *
 * @param value the size of a number, an imaginary number or a superscript
 */
record Token(Kind kind, String text, double value, int start, int end) {
  enum Kind {
    NUMBER,
    IMAGINARY,
    SUPERSCRIPT,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    ROOT,
    OPEN,
    CLOSE,
    BAR,
    COMMA,
    RELATION,
    AND,
    ASSIGN,
    SEPARATOR,
    END
  }

  /** Any decimal of this many digits is the shortest that gives its double. */
  private static final int SAFE_DIGITS = 15;

  /** Returns a number as it was typed, or null if its double tells that. */
  @Nullable BigDecimal decimal() {
    boolean told = text.length() <= SAFE_DIGITS && value >= Double.MIN_NORMAL;
    return told || value == 0 ? null : new BigDecimal(text);
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }
}
