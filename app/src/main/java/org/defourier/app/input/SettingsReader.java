package org.defourier.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.input.Lines.Line;

/** Reads the lines of a settings file. Whether the names exist is for the builder to say. */
public final class SettingsReader {
  private static final Set<String> PLUGIN_CHOICES = Set.of("transform", "selector", "error-model");
  private static final Set<String> NUMBERS =
      Set.of("rel-tol", "abs-tol", "max-evaluations", "threads");
  private static final int MAX_LINES = 10_000;

  private static final Pattern IGNORED = Pattern.compile("(?is)([#!;]|//|sep=).*|[\\h,]*");
  private static final Pattern COMMENT = Pattern.compile("\\h[#;]\\h|\\h#");
  private static final Pattern SECTION = Pattern.compile("\\[([^\\]]*+)]");
  private static final Pattern HEADER =
      Pattern.compile("(?i)\"?(key|name|setting|option|parameter)\"?\\h*[,;\\t]\\h*\"?value\\W*");
  private static final Pattern ENTRY =
      Pattern.compile("(?s)\"?(?:--)?([\\w.-]++)\"?\\h*+([=:,;]?)(.*)");
  private static final Pattern TITLE_WORD = Pattern.compile("(?i)\\b(settings|config\\w*)\\b");

  private record Entry(long line, String key, String value) {}

  private final List<Entry> entries = new ArrayList<>();
  private String section = "";

  private SettingsReader() {}

  /** Returns the settings in a stream. Of two with one name, the later wins. */
  public static Properties read(InputStream in) throws IOException {
    SettingsReader reader = new SettingsReader();
    Lines lines = new Lines(in);
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.overlong() || line.number() > MAX_LINES) {
        throw refusal(line.number(), "the limit is 10,000 lines of 1 million characters");
      }
      String text = Lines.trim(line.text());
      if (!IGNORED.matcher(text).matches()) {
        reader.add(line.number(), joined(text, lines));
      }
    }
    return reader.properties();
  }

  /** Returns a value in the form that the builder takes: a constant formula becomes its number. */
  public static String plain(String key, String value, Map<String, Complex> parameters) {
    if (NUMBERS.contains(key)) {
      Numbers.real(key, value, parameters);
    }
    return PLUGIN_CHOICES.contains(key) ? value : Numbers.evaluated(value, parameters);
  }

  /** Appends the lines that a final backslash continues to. */
  private static String joined(String first, Lines lines) throws IOException {
    String text = first;
    while (text.endsWith("\\") && !text.endsWith("\\\\") && text.length() < Lines.MAX_LENGTH) {
      Line line = lines.next();
      text = text.substring(0, text.length() - 1) + (line == null ? "" : Lines.trim(line.text()));
    }
    return text;
  }

  private void add(long line, String text) throws IOException {
    Matcher heading = SECTION.matcher(text);
    if (heading.matches()) {
      section = name(heading.group(1).strip()) + ".";
      return;
    }
    Matcher entry = ENTRY.matcher(text);
    if (entries.isEmpty() && (HEADER.matcher(text).matches() || isTitle(text))) {
      return;
    } else if (!entry.matches()) {
      throw refusal(line, Numbers.quote(text) + " is not NAME = VALUE");
    }
    String key = name(entry.group(1));
    String value = unescaped(line, unwrapped(entry.group(3)));
    if (value.isEmpty()) {
      throw refusal(line, key + " has no value. Give it one, or start the line with #");
    }
    entries.add(new Entry(line, isQualified(key) ? key : section + key, value));
  }

  /**
   * Returns whether a line above the first setting is prose. A misspelt setting must not pass for
   * that, so anything with an equals sign or of the shape "name value" is a setting.
   */
  private static boolean isTitle(String text) {
    Matcher entry = ENTRY.matcher(text);
    if (text.contains("=")) {
      return false;
    } else if (!entry.matches()) {
      return true;
    } else if (isQualified(name(entry.group(1)))) {
      return false;
    }
    String rest = unwrapped(entry.group(3));
    boolean oneValue = !rest.isEmpty() && !rest.contains(" ");
    return !oneValue || TITLE_WORD.matcher(text).find();
  }

  private static boolean isQualified(String key) {
    return key.contains(".") || PLUGIN_CHOICES.contains(key) || NUMBERS.contains(key);
  }

  private static String name(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    String hyphenated = name.replace('_', '-');
    return PLUGIN_CHOICES.contains(hyphenated) || NUMBERS.contains(hyphenated) ? hyphenated : name;
  }

  /** Strips a comment, the empty cells that a spreadsheet adds, and quotes. */
  private static String unwrapped(String typed) {
    Matcher comment = COMMENT.matcher(typed);
    String value = comment.find() ? typed.substring(0, comment.start()) : typed;
    int end = value.length();
    while (end > 0 && ",;\t ".indexOf(value.charAt(end - 1)) >= 0) {
      end--;
    }
    value = Lines.trim(value.substring(0, end));
    boolean quoted = value.matches("(?s)\".*\"|'.*'|“.*”");
    return quoted ? Lines.trim(value.substring(1, value.length() - 1)) : value;
  }

  private static String unescaped(long line, String value) throws IOException {
    Properties one = new Properties();
    try {
      one.load(new StringReader("value=" + value));
    } catch (IllegalArgumentException e) {
      throw refusal(line, Numbers.quote(value) + " has a malformed escape");
    }
    return one.getProperty("value", "");
  }

  private Properties properties() {
    DecimalMarks marks = new DecimalMarks();
    entries.forEach(entry -> marks.observe(entry.value));
    Properties properties = new Properties();
    for (Entry entry : entries) {
      try {
        String value = marks.withPoints(entry.value);
        properties.setProperty(entry.key, plain(entry.key, value, Map.of()));
      } catch (IllegalArgumentException e) {
        throw refusal(entry.line, String.valueOf(e.getMessage()));
      }
    }
    return properties;
  }

  private static IllegalArgumentException refusal(long line, String cause) {
    return new IllegalArgumentException("line " + line + ": " + cause);
  }
}
