package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static org.defourier.app.cli.TableSource.STDIN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.defourier.Window;
import org.defourier.app.input.DataFile;
import org.defourier.app.input.DataSelection;
import org.defourier.app.input.Encoding;
import org.defourier.app.output.Console;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give f as tables. Those after a {@code --data} are about its table. */
final class DataOptions {
  private final List<TableSource> sources = new ArrayList<>();

  /** The first option that came before any {@code --data}. */
  private @Nullable String early;

  @Option(
      names = "--data",
      paramLabel = "[NAME=]FILE",
      description =
          "A file of columns, or - for stdin: f itself, or the function NAME in the formula."
              + " Repeatable; the options down to --fit-from apply to the one before them.")
  void data(String data) {
    if (early == null || !sources.get(sources.size() - 1).data.isEmpty()) {
      sources.add(new TableSource());
    }
    sources.get(sources.size() - 1).data = data.strip();
  }

  @Option(
      names = "--block",
      paramLabel = "N",
      description = "Which block of rows to read, from 1, if the file has several.")
  void block(String number) {
    latest("--block").block = number;
  }

  @Option(
      names = "--columns",
      paramLabel = "X,Y[,SIGMA]",
      description = "Names, or numbers from 1 (default: the first two).")
  void columns(String columns) {
    latest("--columns").columns = columns;
  }

  @Option(
      names = "--series",
      paramLabel = "A,B,...",
      description = "Several columns in place of Y, or all. Each is transformed in turn.")
  void series(String columns) {
    latest("--series").series = columns;
  }

  @Option(
      names = "--crop",
      paramLabel = "A:B",
      description = "Read only the rows with x from A to B. Either may be left out.")
  void crop(String range) {
    latest("--crop").crop = range;
  }

  @Option(
      names = "--repeats",
      paramLabel = "HOW",
      description = "Rows that share an x: refuse (default), or take their mean.")
  void repeats(String how) {
    latest("--repeats").repeats = how;
  }

  @Option(
      names = "--interpolation",
      paramLabel = "CURVE",
      description = "cubic (default), linear, pchip, or log for data that span decades.")
  void interpolation(String name) {
    latest("--interpolation").interpolation = name;
  }

  @Option(
      names = "--smooth",
      description = "Fit a smoothing spline: to SIGMA, or else by cross-validation.")
  void smooth(boolean wanted) {
    latest("--smooth").smooth = wanted;
  }

  @Option(
      names = "--extend",
      paramLabel = "KIND[,KIND]",
      description = "Beyond the rows: none (default), zero, constant, power or exp; or LEFT,RIGHT.")
  void extend(String kinds) {
    latest("--extend").extension = kinds;
  }

  @Option(
      names = "--fit-from",
      paramLabel = "X[,X]",
      description = "Fit the upper extension to the rows from X on; or LEFT,RIGHT for both ends.")
  void fitFrom(String places) {
    latest("--fit-from").fitFrom = places;
  }

  @Option(
      names = "--window",
      paramLabel = "WINDOW",
      description = "Fade f out over the range: lorch, hann or kaiser.")
  @Nullable String window;

  @Option(
      names = "--data-error",
      paramLabel = "on|off",
      description = "With off, leave data_error empty, which saves some ten transforms.")
  String dataError = "on";

  private TableSource latest(String option) {
    if (sources.isEmpty()) {
      early = option;
      sources.add(new TableSource());
    }
    return sources.get(sources.size() - 1);
  }

  Optional<Window> window() {
    return Optional.ofNullable(window).map(name -> Keyword.of("--window", name, Window.values()));
  }

  boolean wantsDataError() {
    return Keyword.of("--data-error", dataError, "on", "off").equals("on");
  }

  /** Returns the files that are read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (TableSource source : sources) {
      files.add(TableSource.onDisk(source.file()));
    }
    return files;
  }

  /**
   * Reads every table, and says what it found.
   *
   * @return for each series, a table of each {@code --data}. Without series that is one list
   */
  List<List<NamedTable>> read(Console console, Encoding encoding) throws IOException {
    if (sources.isEmpty()) {
      return List.of(List.of());
    }
    if (early != null) {
      checkArgument(!sources.get(0).data.isEmpty(), "%s needs --data", early);
      checkArgument(sources.size() == 1, "put %s after the --data that it is for", early);
    }
    Map<Path, byte[]> piped = new HashMap<>();
    List<List<NamedTable>> tables = new ArrayList<>();
    for (TableSource source : sources) {
      DataSelection wanted = source.selection();
      DataFile file;
      try (InputStream in = open(source.file(), console, piped)) {
        file = DataFile.read(in, encoding, wanted);
      } catch (IOException | IllegalArgumentException e) {
        throw new IOException("cannot read " + source.origin() + ": " + Text.reason(e), e);
      }
      file.notes().forEach(note -> console.say(source.origin() + ": " + note));
      tables.add(file.series().stream().map(source::finish).toList());
    }
    for (List<NamedTable> series : tables) {
      series.stream()
          .filter(named -> !named.table().smoothedTo().isEmpty())
          .forEach(t -> console.say(t.about() + "smoothed to " + t.table().smoothedTo() + "."));
    }
    return bySeries(tables);
  }

  /** Series of different files go together in their order, and a single table serves them all. */
  private static List<List<NamedTable>> bySeries(List<List<NamedTable>> tables) {
    int count = tables.stream().mapToInt(List::size).max().orElseThrow();
    for (List<NamedTable> series : tables) {
      checkArgument(
          series.size() == 1 || series.size() == count,
          "one --series has %s columns and another %s. They are paired, so give each as many",
          count,
          series.size());
    }
    return IntStream.range(0, count)
        .mapToObj(s -> tables.stream().map(series -> series.get(s % series.size())).toList())
        .toList();
  }

  /** A pipe can be read only once, so it is kept if several tables come from it. */
  private InputStream open(Path file, Console console, Map<Path, byte[]> piped) throws IOException {
    if (!piped.containsKey(file)) {
      InputStream in = file.equals(STDIN) ? console.in() : Files.newInputStream(file);
      long uses = sources.stream().map(TableSource::file).filter(file::equals).count();
      if (uses == 1 || (!file.equals(STDIN) && Files.isRegularFile(file))) {
        return in;
      }
      try (in) {
        piped.put(file, in.readAllBytes());
      }
    }
    return new ByteArrayInputStream(piped.get(file));
  }
}
