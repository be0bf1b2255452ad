package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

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
import org.defourier.app.input.Lines.TextLine;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a settings file. Whether the names exist is for the builder to say. */
public final class SettingsReader {
  /** The setting whose value is the path of a directory of plugin jars, or of one jar. */
  public static final String PLUGINS = "plugins";

  /** Names that no section qualifies, but that may also start a title. */
  private static final Set<String> PLAIN_WORDS = Set.of(PLUGINS, "sweep");

  private static final Set<String> PLUGIN_CHOICES = Set.of("transform", "selector", "error-model");
  private static final Set<String> NUMBERS =
      Set.of("rel-tol", "abs-tol", "max-evaluations", "threads");

  private static final Pattern IGNORED = Pattern.compile("(?is)([#!]|//|```|sep=).*|[\\h,;]*");
  private static final Pattern COMMENT = Pattern.compile("\\h[#;]\\h|\\h#");
  private static final Pattern INI_COMMENT = Pattern.compile("\\h*+;++(?![\\w.-]++;[^;])");
  private static final Pattern EMPTY_CELLS = Pattern.compile("^[,;]++");
  private static final Pattern SECTION = Pattern.compile("\\[([^\\]]*+)]");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?is)\"?(?:--)?(rel tol|abs tol|max evaluations|error model|[\\w.-]++)\"?\\h*+[=:,;]?(.*)");
  private static final Pattern LABELLED_NUMBER = Pattern.compile("[:,;\\t]\\h*+[\\d.][\\d.,]*+$");
  private static final Pattern SMALL_NUMBER = Pattern.compile("(?i)\\de-\\d");
  private static final Pattern TITLE_WORD = Pattern.compile("(?i)\\b(settings|config\\w*)\\b");
  private static final Pattern STORED_ESCAPE = Pattern.compile("\\\\([\\\\:=#! ]|u\\p{XDigit}{4})");

  private record Assignment(long line, String key, String value) {}

  private final List<Assignment> entries = new ArrayList<>();
  private final long headerLine;
  private @Nullable SettingsTable table;
  private String section = "";
  private boolean titled;

  private SettingsReader(List<TextLine> lines) {
    headerLine =
        lines.stream()
            .filter(line -> SettingsTable.headedBy(line.text()) != null)
            .mapToLong(TextLine::number)
            .findFirst()
            .orElse(0);
  }

  /** Returns the settings in a stream. Of two with one name, the later wins. */
  public static Properties read(InputStream in, Encoding encoding) throws IOException {
    List<TextLine> lines = meaningfulLines(new Lines(in, encoding));
    SettingsReader reader = new SettingsReader(lines);
    for (TextLine line : lines) {
      try {
        reader.add(line);
      } catch (IllegalArgumentException e) {
        throw located(line.number(), e);
      }
    }
    checkArgument(
        !reader.titled || !reader.entries.isEmpty() || reader.table != null,
        "no line is a setting. Write each as NAME = VALUE");
    return reader.properties();
  }

  /** Returns a value in the form that the builder takes: a constant formula becomes its number. */
  public static String plain(String key, String value, Map<String, Complex> parameters) {
    if (NUMBERS.contains(key)) {
      Numbers.real(key, value, parameters);
    }
    return PLUGIN_CHOICES.contains(key) ? value : Numbers.evaluated(value, parameters);
  }

  /** Drops blank lines and comments, and joins a line that ends in a backslash to the next. */
  private static List<TextLine> meaningfulLines(Lines source) throws IOException {
    List<TextLine> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    long first = 0;
    long size = 0;
    for (TextLine line = source.next(); line != null; line = source.next()) {
      size += line.text().length() + 1;
      checkArgument(size <= Lines.MAX_LENGTH, "a settings file is limited to 1 million characters");
      String trimmed = Lines.trim(line.text());
      if (text.isEmpty() && IGNORED.matcher(trimmed).matches()) {
        continue;
      }
      first = text.isEmpty() ? line.number() : first;
      // A row of a table may start with an empty cell, and so with a tab.
      text.append(text.isEmpty() ? line.text() : trimmed);
      if (line.text().endsWith("\\") && !trimmed.endsWith("\\\\") && source.peek(0) != null) {
        text.setLength(text.length() - 1);
      } else {
        lines.add(new TextLine(first, text.toString(), false));
        text.setLength(0);
      }
    }
    return lines;
  }

  private void add(TextLine line) throws IOException {
    if (line.number() == headerLine) {
      table = SettingsTable.headedBy(line.text());
    } else if (table != null) {
      List<String> row = table.entry(line.text());
      if (!String.join("", row).isEmpty()) {
        add(line, row.get(0), row.get(1));
      }
    } else if (!INI_COMMENT.matcher(line.text()).lookingAt()) {
      addStatement(line, EMPTY_CELLS.matcher(Lines.trim(line.text())).replaceFirst(""));
    }
  }

  private void add(TextLine line, String name, String value) {
    checkArgument(!name.isEmpty(), "%s has no name", Numbers.quote(value));
    checkArgument(!value.isEmpty(), "%s has no value. Give it one, or start the line with #", name);
    String key = key(name);
    boolean global = isQualified(key) || PLAIN_WORDS.contains(key);
    entries.add(new Assignment(line.number(), global ? key : section + key, value));
  }

  private void addStatement(TextLine line, String text) throws IOException {
    Matcher heading = SECTION.matcher(text);
    Matcher entry = ENTRY.matcher(text);
    if (heading.matches()) {
      section = key(heading.group(1).strip()) + ".";
    } else if (entries.isEmpty() && isTitle(line, text)) {
      titled = true;
    } else {
      checkArgument(entry.matches(), "%s is not NAME = VALUE", Numbers.quote(text));
      String value = unwrapped(entry.group(2));
      boolean windowsPath = key(entry.group(1)).equals(PLUGINS) && hasBareBackslash(value);
      add(line, entry.group(1), windowsPath ? value : unescaped(value));
    }
  }

  /**
   * Returns whether a line above the first setting is prose. A misspelt setting must not pass for
   * that, so whatever looks like a name and a value is a setting.
   */
  private boolean isTitle(TextLine line, String text) {
    Matcher entry = ENTRY.matcher(text);
    if (text.contains("=") || (entry.matches() && isQualified(key(entry.group(1))))) {
      return false;
    } else if (!entry.matches() || line.number() < headerLine || TITLE_WORD.matcher(text).find()) {
      return true;
    }
    String rest = unwrapped(entry.group(2));
    boolean oneValue = !rest.contains(" ") || !Numbers.evaluated(rest, Map.of()).equals(rest);
    boolean hasNumber = LABELLED_NUMBER.matcher(rest).find() || SMALL_NUMBER.matcher(rest).find();
    return rest.isEmpty() || !(oneValue || hasNumber);
  }

  private static boolean isQualified(String key) {
    return key.contains(".") || PLUGIN_CHOICES.contains(key) || NUMBERS.contains(key);
  }

  private static String key(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    String hyphenated = name.replaceAll("[_ ]", "-");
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

  /** Returns whether a path has a backslash that {@link Properties#store} would not write. */
  private static boolean hasBareBackslash(String path) {
    return STORED_ESCAPE.matcher(path).replaceAll("").contains("\\");
  }

  private static String unescaped(String value) throws IOException {
    Properties one = new Properties();
    try {
      one.load(new StringReader("value=" + value));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Numbers.quote(value) + " has a malformed escape", e);
    }
    return one.getProperty("value", "");
  }

  private Properties properties() {
    DecimalMarks marks = new DecimalMarks();
    Properties properties = new Properties();
    List<Assignment> others = new ArrayList<>();
    for (Assignment entry : entries) {
      if (entry.key.equals(PLUGINS)) {
        properties.setProperty(PLUGINS, entry.value);
      } else {
        marks.observe(entry.value);
        others.add(entry);
      }
    }
    for (Assignment entry : others) {
      try {
        String value = marks.withPoints(entry.value);
        properties.setProperty(entry.key, plain(entry.key, value, Map.of()));
      } catch (IllegalArgumentException e) {
        throw located(entry.line, e);
      }
    }
    return properties;
  }

  private static IllegalArgumentException located(long line, IllegalArgumentException refusal) {
    return new IllegalArgumentException("line " + line + ": " + refusal.getMessage(), refusal);
  }
}
