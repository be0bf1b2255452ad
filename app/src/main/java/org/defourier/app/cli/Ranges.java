package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.Symbolic;
import org.defourier.api.internal.Written;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.input.Numbers;

/** Reads lists of numbers and ranges FIRST:LAST:COUNT[:log], with commas between. */
final class Ranges {
  private static final int MAX_COUNT = 10_000_000;
  private static final double MAX_DECIMAL_SCALE = 1e9;
  private static final Pattern BRACKETED = Pattern.compile("^\\s*\\[([^\\[\\]]*)]\\s*$");

  private Ranges() {}

  private record Progression(Number from, Number to, int count, boolean logarithmic) {
    /** Returns a member with all its digits, given its double. */
    Number member(int index, double value) {
      if (index == 0 || index == count - 1) {
        return index == 0 ? from : to;
      }
      return value == 0 ? 0 : new Written(Complex.ofCartesian(value, 0), () -> between(index));
    }

    private Symbolic between(int index) {
      Symbolic a = Symbolic.number(from);
      Symbolic b = Symbolic.number(to);
      Symbolic steps = Symbolic.number(count - 1);
      if (logarithmic) {
        Symbolic share = apply("DIVIDE", Symbolic.number(index), steps);
        return apply("MULTIPLY", a, apply("POWER", apply("DIVIDE", b, a), share));
      }
      Symbolic ofFirst = apply("MULTIPLY", a, Symbolic.number(count - 1 - index));
      return apply(
          "DIVIDE", apply("ADD", ofFirst, apply("MULTIPLY", b, Symbolic.number(index))), steps);
    }

    private static Symbolic apply(String operation, Symbolic u, Symbolic v) {
      return Symbolic.apply(operation, false, u, v);
    }

    void fill(double[] into, int offset) {
      double first = from.doubleValue();
      double last = to.doubleValue();
      int steps = count - 1;
      double start = logarithmic ? Math.log10(Math.abs(first)) : first;
      double end = logarithmic ? Math.log10(Math.abs(last)) : last;
      // With whole numbers for ends, 0.1:1:10 passes through 0.3 and not 0.30000000000000004.
      double scale = decimalScale(start, end);
      for (int i = 1; i < steps; i++) {
        double at =
            scale > 0
                ? (Math.rint(start * scale) * (steps - i) + Math.rint(end * scale) * i)
                    / (scale * steps)
                : start / steps * (steps - i) + end / steps * i;
        into[offset + i] = logarithmic ? Math.copySign(Math.pow(10, at), first) : at;
      }
      into[offset] = first;
      into[offset + steps] = last;
    }
  }

  /** Returns whether a text is a list or a range, and not one number. */
  static boolean isList(String text) {
    return items(text).size() > 1 || Numbers.split(items(text).get(0), ':').size() > 1;
  }

  /** A list pasted from Python or MATLAB comes in square brackets. */
  private static List<String> items(String text) {
    return Numbers.split(BRACKETED.matcher(text).replaceFirst("$1"), ',');
  }

  /** Returns the numbers in the order given. A refusal names the option that they are for. */
  static double[] parse(String option, String text, Map<String, Complex> parameters) {
    return written(option, text, parameters).doubles();
  }

  /** Returns the same with all their digits. */
  static WrittenList written(String option, String text, Map<String, Complex> parameters) {
    NavigableMap<Integer, Progression> ranges = new TreeMap<>();
    int total = 0;
    for (String item : items(text)) {
      checkArgument(!item.isEmpty(), "%s has an empty item in %s", option, Numbers.quote(text));
      Progression range = range(option, item, parameters);
      ranges.put(total, range);
      total += range.count;
      checkCount(option, total);
    }
    double[] numbers = new double[total];
    ranges.forEach((offset, range) -> range.fill(numbers, offset));
    return new WrittenList(
        numbers,
        i -> {
          Map.Entry<Integer, Progression> holder = requireNonNull(ranges.floorEntry(i));
          return holder.getValue().member(i - holder.getKey(), numbers[i]);
        });
  }

  private static Progression range(String option, String item, Map<String, Complex> parameters) {
    List<String> parts = Numbers.split(item, ':');
    Number from = Numbers.writtenFinite(option, parts.get(0), parameters);
    if (parts.size() == 1) {
      return new Progression(from, from, 1, false);
    }
    boolean logarithmic = parts.size() == 4 && parts.get(3).equalsIgnoreCase("log");
    String form = option + " takes a range as FIRST:LAST:COUNT or FIRST:LAST:COUNT:log";
    checkArgument(parts.size() == 3 || logarithmic, "%s, not %s", form, Numbers.quote(item));
    Number to = Numbers.writtenFinite(option, parts.get(1), parameters);
    double first = from.doubleValue();
    double last = to.doubleValue();
    double count = Numbers.real(option, parts.get(2), parameters);
    checkArgument(
        count == Math.rint(count) && count >= (first == last ? 1 : 2),
        "%s. COUNT must be a whole number of at least 2, not %s",
        form,
        Numbers.quote(parts.get(2)));
    checkCount(option, count);
    checkArgument(
        !logarithmic || Math.signum(first) * Math.signum(last) > 0,
        "%s: a logarithmic range cannot reach or cross 0, as %s does",
        option,
        Numbers.quote(item));
    return new Progression(from, to, (int) count, logarithmic);
  }

  private static void checkCount(String option, double count) {
    checkArgument(count <= MAX_COUNT, "%s is limited to 10 million values", option);
  }

  /** Returns the least power of ten that makes both numbers modest whole ones, or 0 if none. */
  private static double decimalScale(double a, double b) {
    double size = Math.max(1, Math.max(Math.abs(a), Math.abs(b)));
    for (double scale = 1; scale * size <= MAX_DECIMAL_SCALE; scale *= 10) {
      if (Math.rint(a * scale) / scale == a && Math.rint(b * scale) / scale == b) {
        return scale;
      }
    }
    return 0;
  }
}
