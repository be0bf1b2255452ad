package org.defourier.app.input;

import static org.defourier.app.input.Numeral.MISSING;
import static org.defourier.app.input.Numeral.NUMBER;
import static org.defourier.app.input.Numeral.TEXT;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the rows of a block look like.
 *
 * @param separator what parts their cells
 * @param kinds what the cells of most of them hold
 */
record RowForm(Separator separator, List<Numeral> kinds) {
  /** One number among words, as in "about 3" or "3 ms"; Fortran's formats have more. */
  private static final Pattern NUMBER_AMONG_WORDS =
      Pattern.compile("(?U)[^\\d(]*+\\d[\\d.,．'\\h]*+\\D*+|" + Records.SHEET_ERROR.pattern());

  /** A number with a mark or a short unit, as in "'3" or "3mV", which no column is named like. */
  private static final Pattern MARKED_NUMBER =
      Pattern.compile("(?U)[^\\w(]{0,2}+\\d[\\d.,．'\\h]*+[\\p{L}%°*]{0,3}+");

  /** pandas names columns by their numbers if they have no names. */
  private static final Pattern NUMBERED_NAMES = Pattern.compile("([,;\t])0\\1(1)(\\1\\d++)*+");

  Cells split(String line) {
    return separator.split(line);
  }

  int width() {
    return kinds.size();
  }

  /** Returns the first column of numbers. */
  int firstNumeric() {
    return kinds.indexOf(NUMBER);
  }

  /** Returns what a line has in that column, or NaN. */
  double firstNumber(Cells cells) {
    return Numeral.value(cells.get(firstNumeric()));
  }

  /**
   * Returns whether a line has as many cells as the rows. A remark may have any number of words.
   */
  boolean hasWidth(Cells cells) {
    return cells.texts().size() == width() || kinds.contains(TEXT);
  }

  /** Returns whether a line is like the rows, though cells may be missing where that shows. */
  boolean fits(String line) {
    Cells cells = split(line);
    return cells.numbers() > 0
        && !isText(cells)
        && (separator == Separator.SPACE ? hasWidth(cells) : cells.texts().size() > 1)
        && !NUMBERED_NAMES.matcher(line).matches()
        && numeric().noneMatch(c -> Numeral.of(cells.get(c)) == TEXT);
  }

  /** Returns whether a line is a row in which something has happened to a number. */
  boolean isDamagedRow(String line) {
    Cells cells = split(line);
    Pattern damage = cells.numbers() > 0 ? NUMBER_AMONG_WORDS : MARKED_NUMBER;
    return cells.texts().size() == width()
        && !NUMBERED_NAMES.matcher(line).matches()
        && (cells.numbers() > 0 || numeric().allMatch(c -> Numeral.of(cells.get(c)) == TEXT))
        && numeric()
            .mapToObj(cells::get)
            .allMatch(cell -> Numeral.of(cell) != TEXT || damage.matcher(cell).matches());
  }

  /** Returns whether a line has words in the rows' margin or in place of their first number. */
  boolean isText(Cells cells) {
    String cell = cells.get(firstNumeric());
    if (kinds.get(0) == MISSING && firstNumeric() == 1 && Numeral.of(cells.get(0)) == TEXT) {
      return cells.texts().size() != width() || cells.numbers() == 0;
    } else if (Numeral.afterDigits(cell, 0) > 0) {
      return false;
    }
    // A dash may mark a missing x, or an item of a list.
    return Numeral.of(cell) == TEXT
        || (Numeral.of(cell) == MISSING
            && cells.numbers() == 0
            && numeric().anyMatch(c -> Numeral.of(cells.get(c)) == TEXT));
  }

  private IntStream numeric() {
    return IntStream.range(0, width()).filter(c -> kinds.get(c) == NUMBER);
  }
}
