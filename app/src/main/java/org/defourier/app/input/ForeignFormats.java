package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.defourier.app.input.Lines.TextLine;

/**
 * Refuses the files that look like columns, but in which a line is not one row, or a number is not
 * its value. Read as columns, they would give part of their data without a sign of the rest.
 */
final class ForeignFormats {
  private static final String REMEDY = "Export it as columns of x and y";

  /** A line of a header that declares such a layout, and what to call it. */
  private record Declaration(Pattern line, String format) {
    Declaration(String line, String format) {
      this(Pattern.compile("(?i)\\s*+" + line), format);
    }
  }

  private static final List<Declaration> DECLARATIONS =
      List.of(
          new Declaration("##[^=]*+=\\s*+\\(X\\+\\+\\(", "JCAMP-DX, with many y to a line"),
          new Declaration("#NCOLUMNS\\s*+:\\s*+[2-9]", "EMSA/MAS, with many points to a line"),
          new Declaration("BANK\\s++\\d.*\\s(STD|ESD|ALT)\\s*+$", "GSAS, with many y to a line"),
          new Declaration("WRAP\\s*+\\.\\s++YES\\b", "LAS, with rows of several lines"),
          new Declaration(
              ".*\\b(DATAPACKING|F)\\s*+=\\s*+BLOCK\\b", "Tecplot, a column at a time"));

  private static final Pattern JCAMP_FACTOR =
      Pattern.compile("(?i)\\s*+##([XY]FACTOR|FACTOR)\\s*+=([^$]*+).*");

  /** Its option line, such as {@code # GHz S MA R 50}, or the keyword of its second version. */
  private static final Pattern TOUCHSTONE =
      Pattern.compile(
          "(?i)\\s*+(#(\\s*+([kmg]?hz|[syzhg]|db|ma|ri|r\\s++[\\d.]++)\\b){2,}+\\s*+(!.*)?"
              + "|\\[Number of Ports].*)");

  private ForeignFormats() {}

  /** Refuses a file by its first lines. */
  static void refuse(List<TextLine> start) {
    for (TextLine line : start) {
      for (Declaration declaration : DECLARATIONS) {
        if (declaration.line.matcher(line.text()).lookingAt()) {
          throw refusal(declaration.format, line);
        }
      }
      Matcher factor = JCAMP_FACTOR.matcher(line.text());
      if (factor.matches()
          && !factor.group(2).matches("(\\s*+1(\\.0*+)?([eE][-+]?0++)?\\s*+,?)*+")) {
        throw refusal("JCAMP-DX, with scaled numbers", line);
      } else if (TOUCHSTONE.matcher(line.text()).matches() && wraps(start)) {
        throw refusal("Touchstone, with rows of several lines", line);
      }
    }
  }

  /** A whole row of Touchstone's is a frequency and the pairs of a square matrix. */
  private static boolean wraps(List<TextLine> start) {
    return start.stream()
        .filter(Records::startsWithNumber)
        .map(line -> Separator.SPACE.split(line.text().replaceFirst("!.*", "")))
        .dropWhile(cells -> cells.width() < 3)
        .anyMatch(cells -> cells.width() % 2 == 0);
  }

  private static IllegalArgumentException refusal(String format, TextLine line) {
    return new IllegalArgumentException(
        "it is %s (line %d is %s). %s"
            .formatted(format, line.number(), Numbers.quote(line.text().strip()), REMEDY));
  }

  /**
   * Refuses rows in which x runs on from one pair of columns to the next, and so to the next line.
   */
  static void refusePairs(DataLayout layout, int first) {
    int pairs = (layout.form().width() - first) / 2;
    double[] x =
        layout.rows().stream()
            .filter(row -> row.width() == first + 2 * pairs)
            .flatMap(row -> IntStream.range(0, pairs).mapToObj(k -> row.get(first + 2 * k)))
            .mapToDouble(Numeral::value)
            .toArray();
    boolean runsOn =
        pairs > 1
            && x.length > 2 * pairs
            && IntStream.range(1, x.length).allMatch(i -> (x[i] - x[i - 1]) * (x[1] - x[0]) > 0);
    checkArgument(
        !runsOn,
        "each line seems to hold %s points, as pairs of x and y. %s, or choose two with --columns",
        pairs,
        REMEDY);
  }
}
