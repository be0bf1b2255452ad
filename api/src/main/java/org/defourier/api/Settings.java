package org.defourier.api;

import java.util.Map;

/**
 * The values of one plugin's settings, with its declared defaults filled in. A getter throws {@link
 * IllegalArgumentException}, naming the setting, when the value is missing or malformed.
 */
public final class Settings {
  private final Plugin plugin;
  private final Map<String, String> given;

  private Settings(Plugin plugin, Map<String, String> given) {
    this.plugin = plugin;
    this.given = given;
  }

  /** Returns the settings of a plugin, from values keyed by the names that it declares. */
  public static Settings of(Plugin plugin, Map<String, String> given) {
    return new Settings(plugin, Map.copyOf(given));
  }

  /** Returns whether a setting has a value, given or by default. */
  public boolean has(Setting setting) {
    return !raw(setting).isEmpty();
  }

  /** Returns a setting as text. */
  public String text(Setting setting) {
    if (!has(setting)) {
      throw new IllegalArgumentException(
          qualified(setting) + " is required: " + setting.description());
    }
    return raw(setting);
  }

  /** Returns a setting that is a finite number. */
  public double number(Setting setting) {
    String text = text(setting);
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw refusal(setting, "a number");
    }
    require(Double.isFinite(value), setting, "a finite number");
    return value;
  }

  /** Returns a setting that is a whole number. */
  public int integer(Setting setting) {
    double value = number(setting);
    require(value == Math.rint(value), setting, "a whole number");
    require(Math.abs(value) <= Integer.MAX_VALUE, setting, "at most " + Integer.MAX_VALUE);
    return (int) value;
  }

  /** Returns a setting that is {@code true} or {@code false}. */
  public boolean flag(Setting setting) {
    String text = text(setting);
    boolean value = text.equalsIgnoreCase("true");
    require(value || text.equalsIgnoreCase("false"), setting, "true or false");
    return value;
  }

  /** Unless {@code holds}, refuses the setting: "NAME must be {@code expected}, not VALUE". */
  public void require(boolean holds, Setting setting, String expected) {
    if (!holds) {
      throw refusal(setting, expected);
    }
  }

  private IllegalArgumentException refusal(Setting setting, String expected) {
    return new IllegalArgumentException(
        qualified(setting) + " must be " + expected + ", not '" + raw(setting) + "'");
  }

  private String raw(Setting setting) {
    return given.getOrDefault(setting.name(), setting.defaultValue()).strip();
  }

  private String qualified(Setting setting) {
    return plugin.name() + "." + setting.name();
  }
}
