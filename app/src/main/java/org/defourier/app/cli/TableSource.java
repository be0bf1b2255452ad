package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.Interpolation;
import org.defourier.app.cli.NamedTable.Extending;
import org.defourier.app.input.DataSelection;
import org.defourier.app.input.DataSeries;
import org.defourier.app.input.Numbers;
import org.jspecify.annotations.Nullable;

/** One {@code --data} and the options that follow it, as they were typed. */
final class TableSource {
  static final Path STDIN = Path.of("-");
  static final Path STDIN_FILE = Path.of("/dev/stdin");

  private static final Pattern NAMED = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)=(.+)");

  String data = "";
  @Nullable String block;
  @Nullable String columns;
  @Nullable String series;
  String crop = ":";
  String repeats = "refuse";
  String interpolation = Interpolation.CUBIC.toString();
  boolean smooth;
  String extension = Extension.NONE.toString();
  @Nullable String fitFrom;

  /** A file may be called T=300.dat. */
  private Optional<Matcher> named() {
    return Optional.of(NAMED.matcher(data))
        .filter(Matcher::matches)
        .filter(named -> Files.exists(Path.of(named.group(2))) || !Files.exists(Path.of(data)));
  }

  Path file() {
    return Path.of(named().map(named -> named.group(2)).orElse(data));
  }

  /** Returns the name that the system has for a file, which may be given as {@code -}. */
  static Path onDisk(Path file) {
    return file.equals(STDIN) ? STDIN_FILE : file;
  }

  /** Returns what messages call the file. */
  String origin() {
    return file().equals(STDIN) ? "stdin" : file().toString();
  }

  /** Checks every option, and returns those that say what to read. */
  DataSelection selection() {
    checkArgument(!data.isEmpty(), "--data needs a file");
    sides();
    List<String> ends = Numbers.split(crop, ':');
    checkArgument(ends.size() == 2, "--crop takes A:B, A: or :B, not %s", Numbers.quote(crop));
    double least = number("--crop", ends.get(0), Double.NEGATIVE_INFINITY);
    double greatest = number("--crop", ends.get(1), Double.POSITIVE_INFINITY);
    checkArgument(least < greatest, "--crop takes the lesser x first, not %s", Numbers.quote(crop));
    return new DataSelection(
        block(),
        columns(),
        series(),
        least,
        greatest,
        Keyword.of("--repeats", repeats, "refuse", "mean").equals("mean"),
        Keyword.of("--interpolation", interpolation, Interpolation.values()));
  }

  private static double number(String option, String text, double ifEmpty) {
    return text.isEmpty() ? ifEmpty : Numbers.real(option, text, Map.of());
  }

  private int block() {
    if (block == null) {
      return 0;
    }
    checkArgument(
        block.strip().matches("[1-9]\\d{0,8}"),
        "--block takes a whole number from 1, not %s",
        Numbers.quote(block));
    return Integer.parseInt(block.strip());
  }

  private List<String> columns() {
    if (columns == null) {
      return List.of();
    }
    List<String> items = Numbers.split(columns, ',');
    boolean hasY = items.size() > 1 && !items.get(1).isEmpty();
    checkArgument(
        items.size() <= 3
            && (hasY || series != null)
            && !items.get(0).isEmpty()
            && !items.get(items.size() - 1).isEmpty(),
        "--columns takes %s, not %s",
        series == null ? "X,Y or X,Y,SIGMA" : "X or X,,SIGMA beside --series",
        Numbers.quote(columns));
    return items;
  }

  private List<String> series() {
    if (series == null) {
      return List.of();
    }
    List<String> items = Numbers.split(series, ',');
    checkArgument(
        !items.contains(""), "--series takes A,B,... or all, not %s", Numbers.quote(series));
    return series.strip().equalsIgnoreCase(DataSelection.ALL) ? List.of(DataSelection.ALL) : items;
  }

  /** Returns what is asked for below the rows, and above them. */
  private List<Extending> sides() {
    List<Extension> kinds =
        pair("--extend", "KIND", extension).stream()
            .map(kind -> Keyword.of("--extend", kind, Extension.values()))
            .toList();
    Extension left = kinds.get(0);
    Extension right = kinds.get(kinds.size() - 1);
    List<String> from = fitFrom == null ? List.of("", "") : pair("--fit-from", "X", fitFrom);
    if (from.size() == 1) {
      // One x is for the tail, unless only the other end is fitted.
      from = isFitted(right) ? List.of("", from.get(0)) : List.of(from.get(0), "");
    }
    return List.of(side(left, from.get(0)), side(right, from.get(1)));
  }

  private static List<String> pair(String option, String form, String text) {
    List<String> items = Numbers.split(text, ',');
    checkArgument(
        items.size() <= 2, "%s takes %s or LEFT,RIGHT, not %s", option, form, Numbers.quote(text));
    return items;
  }

  private static boolean isFitted(Extension kind) {
    return kind == Extension.POWER || kind == Extension.EXP;
  }

  private static Extending side(Extension kind, String from) {
    checkArgument(
        from.isEmpty() || isFitted(kind), "--fit-from is for an end with --extend power or exp");
    return new Extending(kind, number("--fit-from", from, Double.NaN));
  }

  /** Smooths and extends a series of the file, as the options ask. */
  NamedTable finish(DataSeries read) {
    List<Extending> sides = sides();
    Extending left = sides.get(0);
    Extending right = sides.get(1);
    DataTable table = smooth ? read.table().smoothed() : read.table();
    try {
      table = Double.isNaN(left.fittedFrom()) ? table : table.fittedUpTo(left.fittedFrom());
      table = Double.isNaN(right.fittedFrom()) ? table : table.fittedFrom(right.fittedFrom());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--fit-from: " + e.getMessage(), e);
    }
    return new NamedTable(
        named().map(named -> named.group(1)).orElse(""),
        origin(),
        series == null ? "" : read.label(),
        read.with(table.extended(left.kind(), right.kind())),
        left,
        right);
  }
}
