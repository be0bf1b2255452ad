package org.defourier.app.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Symbolic;
import org.defourier.api.internal.Written;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.FormulaException;

/**
 * Reads a number wherever one goes: any constant formula will do.
 *
 * <p>Each method takes {@code what} the number is, such as {@code --omega}, and names it in the
 * {@link IllegalArgumentException} that refuses bad text.
 */
public final class Numbers {
  private static final int MAX_QUOTED = 60;

  /** Most cells of a batch are such numbers, which are not worth a parser. */
  private static final Pattern PLAIN =
      Pattern.compile("(0|[1-9]\\d{0,20})(\\.\\d{1,20})?([eE][-+]?\\d\\d?)?");

  private Numbers() {}

  /** Returns a complex constant. */
  public static Complex complex(String what, String text, Map<String, Complex> parameters) {
    return Written.complexValue(written(what, text, parameters));
  }

  /** Returns a constant, which may be complex, with all its digits. */
  public static Number written(String what, String text, Map<String, Complex> parameters) {
    if (PLAIN.matcher(text).matches()) {
      Complex value = Complex.ofCartesian(Double.parseDouble(text), 0);
      return new Written(value, () -> Symbolic.number(new BigDecimal(text)));
    }
    try {
      return Formula.number(text, parameters);
    } catch (FormulaException e) {
      throw new IllegalArgumentException(what + ": " + e.getMessage(), e);
    }
  }

  /** Returns a real constant, which may be infinite. */
  public static double real(String what, String text, Map<String, Complex> parameters) {
    return writtenReal(what, text, parameters).doubleValue();
  }

  /** Returns a {@link #real} constant with all its digits. */
  public static Number writtenReal(String what, String text, Map<String, Complex> parameters) {
    Number value = written(what, text, parameters);
    if (Double.isNaN(value.doubleValue())) {
      throw new IllegalArgumentException(what + " must be a real number, not " + quote(text));
    }
    return value;
  }

  /** Returns a real, finite constant. */
  public static double finite(String what, String text, Map<String, Complex> parameters) {
    return writtenFinite(what, text, parameters).doubleValue();
  }

  /** Returns a {@link #finite} constant with all its digits. */
  public static Number writtenFinite(String what, String text, Map<String, Complex> parameters) {
    Number value = writtenReal(what, text, parameters);
    if (Double.isInfinite(value.doubleValue())) {
      throw new IllegalArgumentException(what + " must be finite, not " + quote(text));
    }
    return value;
  }

  /**
   * Returns the value of a setting as a plain number if it is a real constant, else as it is: only
   * the setting's owner knows whether it has to be a number.
   */
  public static String evaluated(String text, Map<String, Complex> parameters) {
    if (text.chars().allMatch(Character::isDigit)) {
      return text;
    }
    try {
      double value = real("", text, parameters);
      return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    } catch (IllegalArgumentException notANumber) {
      return text;
    }
  }

  /** Splits a list of formulas at each separator that is outside brackets. */
  public static List<String> split(String text, char separator) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += nesting(c);
      if (c == separator && depth <= 0) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  /** Returns 1 for an opening bracket, −1 for a closing one, else 0. */
  static int nesting(char c) {
    return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }

  /** Returns the start of a user's text in quotes, for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
