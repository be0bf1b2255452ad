package org.defourier.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Function;
import org.defourier.api.Remedy;

/**
 * The caller's own terms, which messages are written in.
 *
 * @param remedyNames what the caller calls each remedy
 * @param variable what the caller calls x
 */
public record Wording(Function<Remedy, String> remedyNames, String variable) {
  /** An x, which reads as {@code x = 2.5}. */
  record Place(double x) {}

  /** A size, which is given to one digit. */
  record Size(double value) {}

  /** Returns a text with a detail in place of each %s, such as a remedy by the caller's name. */
  String say(String text, Object... details) {
    return text.formatted(Arrays.stream(details).map(this::spell).toArray());
  }

  private Object spell(Object detail) {
    if (detail instanceof Remedy remedy) {
      return remedyNames.apply(remedy);
    } else if (detail instanceof Place place) {
      return variable + " = " + number(place.x, 6);
    } else if (detail instanceof Size size) {
      return number(size.value, 1);
    }
    return detail instanceof Remark remark ? remark.message(this) : detail;
  }

  /** Returns a number to so many significant digits, with no trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e6 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
