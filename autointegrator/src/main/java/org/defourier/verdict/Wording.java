package org.defourier.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import org.defourier.api.Remedy;

/**
 * The caller's own terms, which messages are written in.
 *
 * @param remedyNames what the caller calls each remedy
 * @param variable what the caller calls x
 */
public record Wording(Function<Remedy, String> remedyNames, String variable) {
  String name(Remedy remedy) {
    return remedyNames.apply(remedy);
  }

  /** Returns a text such as {@code x = 2.5}. */
  String place(double x) {
    return variable + " = " + number(x, 6);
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
