package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;

/** Reads the formulas that are given as {@code @FILE}. */
public final class FormulaFiles {
  /** Enough for the longest formula in any encoding, so that the parser is the one to refuse. */
  private static final int MAX_BYTES = 500_000;

  private static final int MAX_KEPT = 64;

  /** The name of a text file, which no formula is: 2.txt would be twice the variable txt. */
  private static final Pattern LIKE_A_FILE = Pattern.compile("(?i)[^#]*[\\p{L}_]\\w*\\.txt");

  private final Path directory;
  private final Encoding encoding;
  private final Map<Path, String> kept = new HashMap<>();
  private final Set<Path> used = new HashSet<>();

  /** Prepares to read the files that a table names. A relative path starts from a directory. */
  public FormulaFiles(Path directory, Encoding encoding) {
    this.directory = directory;
    this.encoding = encoding;
  }

  /** Returns the file that a formula stands for, or null if it is the formula itself. */
  public static @Nullable Path file(String formula) {
    String text = formula.strip();
    return text.startsWith("@") && text.length() > 1 ? Path.of(text.substring(1)) : null;
  }

  /**
   * Returns a formula as it is, or the text of the file that it names.
   *
   * @throws IllegalArgumentException if that cannot be read
   */
  public static String text(String formula, Encoding encoding) {
    Path file = file(formula);
    checkArgument(
        file != null || !LIKE_A_FILE.matcher(formula).matches(),
        "To read the formula from a file, write @%s",
        formula);
    return file == null ? formula : read(file, encoding);
  }

  /** As {@link #text}, for a cell. Many rows may name one file, which must not be a pipe. */
  String cell(String formula) {
    Path named = file(formula);
    if (named == null) {
      return formula;
    }
    Path file = directory.resolve(named);
    if (!kept.containsKey(file) && Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IllegalArgumentException("cannot read " + file + ": it is not a regular file");
    }
    if (kept.size() > MAX_KEPT) {
      kept.clear();
    }
    String text = kept.computeIfAbsent(file, key -> read(key, encoding));
    used.add(file);
    return text;
  }

  /** Returns the files that have been read for cells. */
  public Set<Path> used() {
    return Set.copyOf(used);
  }

  private static String read(Path file, Encoding encoding) {
    try (InputStream in = Files.newInputStream(file)) {
      return CharStreams.toString(new TextReader(ByteStreams.limit(in, MAX_BYTES), encoding));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot read " + file + ": " + Text.reason(e), e);
    }
  }
}
