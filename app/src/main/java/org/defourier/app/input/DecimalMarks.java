package org.defourier.app.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the decimal commas of one file.
 *
 * <p>{@code 0,25} and {@code 1,5} speak for themselves. {@code 1,234} may be a thousand times
 * {@code 1.234}, so it is read only if the file's other numbers have decimal commas and never a
 * decimal point. Once a file has shown a decimal comma, {@code 1.234} is in doubt.
 */
public final class DecimalMarks {
  private static final Pattern MARKED_NUMBER = Pattern.compile("(?<![\\w.,])\\d++[.,]\\d[\\d.,]*+");
  private static final Pattern ONE_MARK = Pattern.compile("\\d++[.,]\\d++");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** A function of several arguments. In a formula that has one, no comma is a decimal mark. */
  private static final Pattern COMMA_BETWEEN_ARGUMENTS =
      Pattern.compile(
          "(?i)min|max|pow|(bessel(_?[ijky]e?)?|spherical_?jn?|neumann|tan2|expintegrale"
              + "|(?<!\\p{L})(mod|if|ifelse|where|clip|hypot|[jyik]ve?|[jyk]n|expn))\\s*[(\\[{]");

  private boolean commas;
  private boolean points;

  /** Learns from the numbers of a text that are in no doubt. Returns whether any is in doubt. */
  public boolean observe(String text) {
    boolean doubt = false;
    for (Matcher number = numbers(text); number.find(); ) {
      if (mayBeThousands(text, number)) {
        doubt = true;
      } else if (ONE_MARK.matcher(number.group()).matches()) {
        commas |= number.group().contains(",");
        points |= number.group().contains(".");
      }
    }
    return doubt;
  }

  /** Returns whether a number that is in no doubt has been seen. */
  boolean isKnown() {
    return commas || points;
  }

  /**
   * Returns a number or a formula with decimal points for its decimal commas.
   *
   * @throws IllegalArgumentException if a mark may be a thousands separator
   */
  public String withPoints(String text) {
    if (!commas && text.indexOf(',') < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder(text);
    for (Matcher match = numbers(text); match.find(); ) {
      String number = match.group();
      int comma = number.indexOf(',');
      if (comma >= 0 && !ONE_MARK.matcher(number).matches()) {
        throw new IllegalArgumentException(
            Numbers.quote(number) + " is ambiguous. Write one number, with no thousands separator");
      } else if (mayBeThousands(text, match) && (comma < 0 ? commas : points || !commas)) {
        throw new IllegalArgumentException(
            "'%s' is ambiguous%s. Write %s0 for the fraction or %s for the whole number"
                .formatted(
                    number,
                    comma < 0 ? " among decimal commas" : "",
                    number,
                    number.replaceAll("[.,]", "")));
      } else if (comma >= 0) {
        result.setCharAt(match.start() + comma, '.');
      }
    }
    return result.toString();
  }

  private static Matcher numbers(String text) {
    boolean hasArguments = text.indexOf(',') >= 0 && COMMA_BETWEEN_ARGUMENTS.matcher(text).find();
    return MARKED_NUMBER.matcher(hasArguments ? "" : text);
  }

  /** No one groups the thousands of a mantissa, so 1,234E-05 is in no doubt. */
  private static boolean mayBeThousands(String text, Matcher number) {
    return MAYBE_THOUSANDS.matcher(number.group()).matches()
        && !text.regionMatches(true, number.end(), "e", 0, 1);
  }
}
