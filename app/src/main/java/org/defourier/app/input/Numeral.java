package org.defourier.app.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;

/** What a cell of a data file holds. */
enum Numeral {
  /** A number, though perhaps one that will be refused, such as {@code 1.234,5} or {@code inf}. */
  NUMBER,
  /** Nothing, or a mark for a missing value. */
  MISSING,
  TEXT;

  private static final Pattern ABSENT =
      Pattern.compile("(?i)|[-+]?nan(\\(\\w*\\))?|#?n/?a|null|none|--?");
  private static final Pattern UNUSABLE =
      Pattern.compile("(?i)[-+−]?(inf(inity)?|\\d{1,3}([.,'’\\h]\\d{3}(?!\\d))++([.,]\\d++)?)");

  static Numeral of(String cell) {
    if (!Double.isNaN(value(cell))) {
      return NUMBER;
    }
    return ABSENT.matcher(cell).matches()
        ? MISSING
        : UNUSABLE.matcher(cell).matches() ? NUMBER : TEXT;
  }

  /**
   * Returns the value of a cell, or NaN if it has none. A comma is taken for a decimal mark. The
   * exponent may be written as by Fortran, {@code 1.0D-03} and {@code 1.5-304}, or by Mathematica,
   * {@code 1.5*^-3}.
   */
  static double value(String cell) {
    String text = plain(cell);
    return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
  }

  /** Returns such a number with a point and an e, or an empty string if the cell holds none. */
  static String plain(String cell) {
    int start = afterSign(cell, 0);
    int point = afterDigits(cell, start);
    boolean marked = cell.startsWith(".", point) || cell.startsWith(",", point);
    int end = marked ? afterDigits(cell, point + 1) : point;
    boolean loneComma = cell.startsWith(",", point) && (point == start || end == point + 1);
    if (end - start == (marked ? 1 : 0) || loneComma) {
      return "";
    }
    int exponent = end == cell.length() ? end : exponent(cell, end, marked);
    if (exponent < 0) {
      return "";
    }
    boolean plain = exponent == end ? end == cell.length() : (cell.charAt(end) | ' ') == 'e';
    String text = plain ? cell : cell.substring(0, end) + "e" + cell.substring(exponent);
    return text.replace(',', '.').replace('−', '-');
  }

  /** Returns where the signed digits of the exponent start, or −1 if the rest is no exponent. */
  private static int exponent(String cell, int end, boolean marked) {
    int sign = cell.startsWith("*^", end) ? end + 2 : end;
    sign += "eEdD".indexOf(cell.charAt(end)) < 0 ? 0 : 1;
    int digits = afterSign(cell, sign);
    int count = cell.length() - digits;
    // Fortran leaves the letter out only to make room for a third digit.
    boolean sound = sign > end ? count > 0 : marked && digits > sign && count == 3;
    return sound && afterDigits(cell, digits) == cell.length() ? sign : -1;
  }

  private static int afterSign(String cell, int at) {
    return at < cell.length() && "+-−".indexOf(cell.charAt(at)) >= 0 ? at + 1 : at;
  }

  static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
