package org.defourier.app.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.defourier.app.input.Cells.Quoting;

/** What parts the columns of a data file. Of two that suit a file equally, the first is taken. */
enum Separator {
  SEMICOLON(';'),
  BAR('|'),
  TAB('\t'),
  /** Any run of white space. */
  SPACE(' '),
  COMMA(',');

  /** A comment after a row, but not a spreadsheet's error, such as #DIV/0!. */
  private static final Pattern REMARK = Pattern.compile("[ \t]#(?![A-Z]{2}|N/A).*");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Splits a line, without any comment at its end. */
  Cells split(String line) {
    boolean remark = line.indexOf('#') > 0 && line.indexOf('"') < 0;
    String text = remark ? REMARK.matcher(line).replaceFirst("") : line;
    return this == SPACE ? atSpaces(text) : Cells.split(text, mark, false);
  }

  private static Cells atSpaces(String line) {
    List<String> texts = new ArrayList<>();
    for (int at = 0; at < line.length(); ) {
      int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
      if (close > 0) {
        texts.add(line.substring(at + 1, close));
        at = close + 1;
      } else if (Lines.isSpace(line.charAt(at))) {
        at++;
      } else {
        int start = at++;
        while (at < line.length() && !endsCell(line, at)) {
          at++;
        }
        texts.add(line.substring(start, at));
      }
    }
    return new Cells(texts, Quoting.SOUND);
  }

  private static boolean endsCell(String line, int at) {
    char c = line.charAt(at);
    if (c == '-') {
      // In columns of fixed width, a minus sign may take the place of the last space.
      return Character.isDigit(line.charAt(at - 1))
          && line.startsWith(".", Numeral.afterDigits(line, at + 1));
    } else if (c > ' ' && c < 0x80) {
      return false;
    }
    // A no-break space between digits groups thousands.
    return Character.isWhitespace(c)
        || (Character.isSpaceChar(c)
            && !(Character.isDigit(line.charAt(at - 1))
                && Numeral.afterDigits(line, at + 1) == at + 4));
  }
}
