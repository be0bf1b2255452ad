package org.defourier.app.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.app.input.Lines.TextLine;

/**
 * The names of the columns of a data file.
 *
 * @param lines each line of the header that has a cell for every column, the likeliest first. The
 *     others hold units, or names of groups
 */
record ColumnNames(List<List<String>> lines) {
  /** Names are looked for in so many lines above the rows. */
  private static final int REACH = 3;

  private static final int MAX_LISTED = 20;

  /** SPEC writes {@code #L}, and PLUMED {@code #! FIELDS}. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("^ *(#L\\s|#! FIELDS|[#%!/]+) *((?i:columns?) *:)?");

  private static final Pattern WORD_AND_UNIT =
      Pattern.compile("\\S++(\\s++(\\([^)]*+\\)|\\[[^]]*+])(\\^\\S++)?)?");

  /** CLASS numbers its columns, as in {@code 1:k (h/Mpc) 2:P (Mpc/h)^3}. */
  private static final Pattern NUMBERING = Pattern.compile("^\\s*+\\d++:\\s*+");

  /** What may follow a name. The bare slash comes last, as {@code Z/Z0} is a name of its own. */
  private static final List<Pattern> SUFFIXES =
      Stream.of("", "\\s*+[(\\[（].*|\\s++/.*", "/.*|,\\s.*").map(Pattern::compile).toList();

  /** Gamry's line of units starts with that of a count, which makes it look like a comment. */
  private static final Pattern COUNT_AS_UNIT = Pattern.compile("\t#\t");

  private static final Pattern QUOTED_LINE = Pattern.compile("^\"([^\"]*+)\"$");
  private static final Pattern LEGEND =
      Pattern.compile("@\\s*+(?:xaxis\\s++label|s(\\d{1,4})\\s++legend)\\s++\"(.*)\"\\s*+");

  static ColumnNames of(DataLayout layout) {
    List<TextLine> worded = layout.wordedHeader();
    List<List<String>> lines = new ArrayList<>();
    TextLine below = null;
    for (int i = worded.size() - 1; i >= Math.max(0, worded.size() - REACH); i--) {
      TextLine line = worded.get(i);
      Optional<List<String>> names = reading(line.text(), layout);
      if (names.isPresent()) {
        boolean overUnits =
            below != null
                && lines.size() == 1
                && names.get().size() == lines.get(0).size()
                && isOver(line, below, names.get());
        lines.add(overUnits ? 0 : lines.size(), names.get());
        below = line;
      }
    }
    legends(layout).ifPresent(names -> lines.add(0, names));
    return new ColumnNames(lines);
  }

  private static boolean isOver(TextLine line, TextLine below, List<String> names) {
    return line.number() + 1 == below.number()
        && (Records.isComment(line.text()) == Records.isComment(below.text())
            || COUNT_AS_UNIT.matcher(below.text()).lookingAt())
        && !names.get(0).endsWith(":")
        && !names.subList(1, names.size()).contains("");
  }

  /** Returns the names in a line, if some way of splitting it gives one for each column. */
  private static Optional<List<String>> reading(String line, DataLayout layout) {
    boolean comment = Records.isComment(line);
    String text = COMMENT_MARK.matcher(line).replaceFirst("");
    int width = layout.form().width();
    List<String> own = new ArrayList<>(layout.form().split(text).texts());
    if (!comment && layout.form().separator() != Separator.SPACE && own.size() > 1) {
      // R leaves out the name of its column of row numbers.
      if (own.size() == width - 1 && DataColumns.startsWithRowNumbers(layout.rows())) {
        own.add(0, "");
      }
      return Optional.of(own);
    }
    String words = QUOTED_LINE.matcher(text).replaceFirst("$1").strip();
    return Stream.of(
            NUMBERING.matcher(words).find() ? List.of(words.split("\\s++(?=\\d++:)")) : own,
            own,
            WORD_AND_UNIT.matcher(words).results().map(word -> word.group()).toList(),
            List.of(words.split("\\s*\t\\s*|\\s{2,}")),
            Separator.COMMA.split(words).texts(),
            comment ? own : Stream.concat(Stream.of(""), own.stream()).toList())
        .filter(names -> names.size() == width && !line.startsWith("@"))
        .filter(names -> names.stream().noneMatch(name -> Numeral.of(name) == Numeral.NUMBER))
        .filter(names -> names.stream().noneMatch(name -> name.endsWith(",") || name.equals("|")))
        .filter(names -> !names.get(0).isEmpty() || DataColumns.startsWithRowNumbers(layout.rows()))
        .findFirst();
  }

  /** Returns the names in the directives of Grace, which GROMACS writes. */
  private static Optional<List<String>> legends(DataLayout layout) {
    List<String> names = new ArrayList<>(Collections.nCopies(layout.form().width(), ""));
    for (TextLine line : layout.header()) {
      Matcher legend = LEGEND.matcher(line.text());
      if (legend.matches()) {
        int column = legend.group(1) == null ? 0 : Integer.parseInt(legend.group(1)) + 1;
        if (column < names.size()) {
          names.set(column, legend.group(2));
        }
      }
    }
    return names.get(0).isEmpty() ? Optional.empty() : Optional.of(names);
  }

  /** Returns the number of columns that the header names, or 0. */
  int width() {
    return lines.isEmpty() ? 0 : lines.get(0).size();
  }

  /** Returns the name of a column, or an empty string. */
  String get(int column) {
    return column < width() ? lines.get(0).get(column) : "";
  }

  /** Returns the column of a name. Its case and its unit matter only if they tell two apart. */
  int indexOf(String name) {
    for (List<String> line : lines) {
      for (Predicate<String> alike : likenesses(name)) {
        int[] found =
            IntStream.range(0, line.size()).filter(c -> alike.test(line.get(c))).toArray();
        if (found.length == 1) {
          return found[0];
        } else if (found.length > 1) {
          throw new IllegalArgumentException(
              "columns %d and %d are both named %s. Give a number for the name"
                  .formatted(found[0] + 1, found[1] + 1, Numbers.quote(name)));
        }
      }
    }
    throw new IllegalArgumentException("no column is named " + Numbers.quote(name) + offer());
  }

  /** Returns the ways in which a cell may bear a name, the closest first. */
  private static List<Predicate<String>> likenesses(String name) {
    List<Predicate<String>> likenesses = new ArrayList<>(List.of(name::equals));
    for (boolean anyCase : new boolean[] {false, true}) {
      for (Pattern suffix : SUFFIXES) {
        likenesses.add(
            cell -> {
              String bare = NUMBERING.matcher(cell).replaceFirst("");
              return bare.regionMatches(anyCase, 0, name, 0, name.length())
                  && suffix.matcher(bare.substring(name.length())).matches();
            });
      }
    }
    return likenesses;
  }

  private String offer() {
    return lines.isEmpty()
        ? ". Give their numbers, from 1"
        : lines.get(0).stream()
            .filter(name -> !name.isEmpty())
            .limit(MAX_LISTED)
            .map(Numbers::quote)
            .collect(joining(", ", ". There are ", ""));
  }
}
