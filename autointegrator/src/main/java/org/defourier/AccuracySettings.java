package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.defourier.api.Part;
import org.defourier.plan.Accuracy;

/**
 * The settings {@code precision}, {@code digits} and {@code part}. A plugin in use that has a
 * setting of such a name keeps it, so one that is set by name is read only once the plugins are
 * known.
 */
final class AccuracySettings {
  static final String PRECISION = "precision";
  static final String DIGITS = "digits";
  static final String PART = "part";
  static final List<String> NAMES = List.of(PRECISION, DIGITS, PART);

  private static final int MOST_DIGITS = 1000;

  /** What the builder's own methods were given. */
  private final Map<String, String> chosen = new HashMap<>();

  /** Those of them that no later setting by name may have overridden. */
  private final Map<String, String> latest = new HashMap<>();

  void choose(String name, String value) {
    chosen.put(name, value);
    latest.put(name, value);
  }

  void supersede(String name) {
    latest.remove(name);
  }

  /** Returns what is asked, given the settings by name that no plugin has taken. */
  Accuracy resolve(Map<String, String> named) {
    Map<String, String> all = new HashMap<>(chosen);
    all.putAll(named);
    all.putAll(latest);
    return new Accuracy(
        constant(
            Precision.values(), PRECISION, all.getOrDefault(PRECISION, "auto"), "auto or double"),
        digits(all.getOrDefault(DIGITS, "none").strip()),
        constant(Part.values(), PART, all.getOrDefault(PART, "both"), "both, real or imag"));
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

  static <E extends Enum<E>> E constant(E[] all, String name, String text, String choices) {
    for (E one : all) {
      if (one.name().equals(text.strip().toUpperCase(Locale.ROOT))) {
        return one;
      }
    }
    throw new IllegalArgumentException(name + " must be " + choices + ", not '" + text + "'");
  }
}
