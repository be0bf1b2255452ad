package org.defourier.app.formula;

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

  boolean is(Kind wanted) {
    return kind == wanted;
  }
}
