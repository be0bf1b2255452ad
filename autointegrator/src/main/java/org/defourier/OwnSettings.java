package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import org.defourier.api.Part;
import org.defourier.plan.Accuracy;

/** The settings that belong to no plugin: their names, and how their values are read. */
final class OwnSettings {
  static final String TRANSFORM = "transform";
  static final String SELECTOR = "selector";
  static final String ERROR_MODEL = "error-model";
  static final String REL_TOL = "rel-tol";
  static final String ABS_TOL = "abs-tol";
  static final String MAX_EVALUATIONS = "max-evaluations";
  static final String THREADS = "threads";
  static final String SWEEP = "sweep";
  static final String PRECISION = "precision";
  static final String DIGITS = "digits";
  static final String PART = "part";

  static final List<String> RESERVED =
      List.of(TRANSFORM, SELECTOR, ERROR_MODEL, REL_TOL, ABS_TOL, MAX_EVALUATIONS, THREADS, SWEEP);

  /** A plugin in use that has a setting of such a name keeps it, so these are read last. */
  static final List<String> OF_ACCURACY = List.of(PRECISION, DIGITS, PART);

  private static final int MOST_DIGITS = 1000;

  private OwnSettings() {}

  /** Returns what is asked, by the settings that no plugin has taken. */
  static Accuracy accuracy(Map<String, String> all) {
    return new Accuracy(
        constant(
            Precision.values(), PRECISION, all.getOrDefault(PRECISION, "auto"), "auto or double"),
        digits(all.getOrDefault(DIGITS, "none").strip()),
        constant(Part.values(), PART, all.getOrDefault(PART, "both"), "both, real or imag"));
  }

  static SweepMode sweep(String text) {
    return constant(SweepMode.values(), SWEEP, text, "auto, shared or single");
  }

  static double number(String name, String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " must be a number, not '" + text + "'", e);
    }
  }

  static long whole(String name, String text) {
    double number = number(name, text);
    checkArgument(number == Math.rint(number), "%s must be a whole number, not '%s'", name, text);
    return (long) number;
  }

  private static int digits(String text) {
    if (text.equalsIgnoreCase("none")) {
      return 0;
    }
    int digits = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    checkArgument(
        digits >= 1 && digits <= MOST_DIGITS,
        "digits must be a whole number from 1 to 1000, not '%s'",
        text);
    return digits;
  }

  private static <E extends Enum<E>> E constant(E[] all, String name, String text, String choices) {
    for (E one : all) {
      if (one.name().equalsIgnoreCase(text.strip())) {
        return one;
      }
    }
    throw new IllegalArgumentException(name + " must be " + choices + ", not '" + text + "'");
  }
}
