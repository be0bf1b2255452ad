package org.defourier.app.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The cells of one record of a table, quoted as in RFC 4180 and trimmed.
 *
 * <p>A CSV library takes an unclosed quote to run to the end of the input. Splitting a record at a
 * time lets the fault cost one row.
 *
 * @param texts the cells, as far as they could be read
 * @param quotes whether all of them could
 */
record Cells(List<String> texts, Quoting quotes) {
  enum Quoting {
    SOUND,
    UNCLOSED,
    FOLLOWED_BY_TEXT
  }

  /** Splits a record. With {@code keepBrackets}, {@code min(x,1)} is one cell without quotes. */
  static Cells split(String record, char delimiter, boolean keepBrackets) {
    List<String> texts = new ArrayList<>();
    for (int at = 0; at <= record.length(); at++) {
      int start = skipSpaces(record, at, delimiter);
      if (record.startsWith("\"", start)) {
        int close = closingQuote(record, start + 1);
        if (close < 0) {
          return new Cells(texts, Quoting.UNCLOSED);
        }
        at = skipSpaces(record, close + 1, delimiter);
        if (at < record.length() && record.charAt(at) != delimiter) {
          return new Cells(texts, Quoting.FOLLOWED_BY_TEXT);
        }
        texts.add(Lines.trim(record.substring(start + 1, close).replace("\"\"", "\"")));
      } else {
        at = endOfCell(record, start, delimiter, keepBrackets);
        texts.add(Lines.trim(record.substring(start, at)));
      }
    }
    return new Cells(texts, Quoting.SOUND);
  }

  private static int skipSpaces(String record, int start, char delimiter) {
    int at = start;
    while (at < record.length()
        && record.charAt(at) != delimiter
        && Lines.isSpace(record.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String record, int start) {
    int quote = record.indexOf('"', start);
    while (quote >= 0 && record.startsWith("\"", quote + 1)) {
      quote = record.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static int endOfCell(String record, int start, char delimiter, boolean keepBrackets) {
    int at = start;
    int depth = 0;
    while (at < record.length() && (record.charAt(at) != delimiter || depth > 0)) {
      depth += keepBrackets ? Numbers.nesting(record.charAt(at)) : 0;
      at++;
    }
    return at;
  }

  /** Returns a cell, or an empty string if there is none at this index. */
  String get(int index) {
    return index >= 0 && index < texts.size() ? texts.get(index) : "";
  }

  /** Returns what each cell holds. */
  List<Numeral> kinds() {
    return texts.stream().map(Numeral::of).toList();
  }

  /** Returns how many cells are numbers. */
  int numbers() {
    return Collections.frequency(kinds(), Numeral.NUMBER);
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
