package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.defourier.Extension;
import org.defourier.Interpolation;
import org.defourier.Window;
import org.defourier.app.input.DataFile;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.Numbers;
import org.defourier.app.output.Console;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give f as tables. Those after a {@code --data} are about its table. */
final class DataOptions {
  private static final Pattern NAMED = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)=(.+)");
  private static final Path STDIN = Path.of("-");

  /** The options of one table, as they were typed. */
  private static final class Source {
    String data = "";
    @Nullable String columns;
    String interpolation = Interpolation.CUBIC.toString();
    String extension = Extension.NONE.toString();

    /** A file may be called T=300.dat. */
    Optional<Matcher> named() {
      return Optional.of(NAMED.matcher(data))
          .filter(Matcher::matches)
          .filter(named -> Files.exists(Path.of(named.group(2))) || !Files.exists(Path.of(data)));
    }

    Path file() {
      return Path.of(named().map(named -> named.group(2)).orElse(data));
    }
  }

  private final List<Source> sources = new ArrayList<>();

  /** The first option that came before any {@code --data}. */
  private @Nullable String early;

  @Option(
      names = "--data",
      paramLabel = "[NAME=]FILE",
      description =
          "A file of columns, or - for stdin: f itself, or the function NAME in the formula."
              + " Repeatable; the next three options apply to the one before them.")
  void data(String data) {
    if (early == null || !sources.get(sources.size() - 1).data.isEmpty()) {
      sources.add(new Source());
    }
    sources.get(sources.size() - 1).data = data.strip();
  }

  @Option(
      names = "--columns",
      paramLabel = "X,Y[,SIGMA]",
      description = "Names, or numbers from 1 (default: the first two).")
  void columns(String columns) {
    latest("--columns").columns = columns;
  }

  @Option(
      names = "--interpolation",
      paramLabel = "CURVE",
      description = "cubic (default), linear, pchip, or log for data that span decades.")
  void interpolation(String name) {
    latest("--interpolation").interpolation = name;
  }

  @Option(
      names = "--extend",
      paramLabel = "KIND[,KIND]",
      description = "Beyond the rows: none (default), zero, constant, power or exp; or LEFT,RIGHT.")
  void extend(String kinds) {
    latest("--extend").extension = kinds;
  }

  @Option(
      names = "--window",
      paramLabel = "WINDOW",
      description = "Fade f out over the range: lorch, hann or kaiser.")
  @Nullable String window;

  private Source latest(String option) {
    if (sources.isEmpty()) {
      early = option;
      sources.add(new Source());
    }
    return sources.get(sources.size() - 1);
  }

  Optional<Window> window() {
    return Optional.ofNullable(window).map(name -> choice("--window", name, Window.values()));
  }

  /** Returns the files that are read. */
  Stream<Path> files() {
    return sources.stream()
        .map(Source::file)
        .map(file -> file.equals(STDIN) ? Path.of("/dev/stdin") : file);
  }

  /** Reads every table, and says what it found. */
  List<NamedTable> read(Console console, Encoding encoding) throws IOException {
    if (early != null) {
      checkArgument(!sources.get(0).data.isEmpty(), "%s needs --data", early);
      checkArgument(sources.size() == 1, "put %s after the --data that it is for", early);
    }
    Map<Path, byte[]> piped = new HashMap<>();
    List<NamedTable> tables = new ArrayList<>();
    for (Source source : sources) {
      checkArgument(!source.data.isEmpty(), "--data needs a file");
      List<String> columns = columns(source);
      Interpolation curve = choice("--interpolation", source.interpolation, Interpolation.values());
      List<Extension> ends = extensions(source);
      String origin = source.file().equals(STDIN) ? "stdin" : source.file().toString();
      DataFile file;
      try (InputStream in = open(source.file(), console, piped)) {
        file = DataFile.read(in, encoding, columns, curve);
      } catch (IOException | IllegalArgumentException e) {
        throw new IOException("cannot read " + origin + ": " + Text.reason(e), e);
      }
      file.notes().forEach(note -> console.say(origin + ": " + note));
      String name = source.named().map(named -> named.group(1)).orElse("");
      tables.add(new NamedTable(name, origin, file, ends.get(0), ends.get(ends.size() - 1)));
    }
    return tables;
  }

  /** A pipe can be read only once, so it is kept if several tables come from it. */
  private InputStream open(Path file, Console console, Map<Path, byte[]> piped) throws IOException {
    if (!piped.containsKey(file)) {
      InputStream in = file.equals(STDIN) ? console.in() : Files.newInputStream(file);
      long uses = sources.stream().map(Source::file).filter(file::equals).count();
      if (uses == 1 || (!file.equals(STDIN) && Files.isRegularFile(file))) {
        return in;
      }
      try (in) {
        piped.put(file, in.readAllBytes());
      }
    }
    return new ByteArrayInputStream(piped.get(file));
  }

  private static List<String> columns(Source source) {
    if (source.columns == null) {
      return List.of();
    }
    List<String> columns = Numbers.split(source.columns, ',');
    checkArgument(
        columns.size() >= 2 && columns.size() <= 3 && !columns.contains(""),
        "--columns takes X,Y or X,Y,SIGMA, not %s",
        Numbers.quote(source.columns));
    return columns;
  }

  private static List<Extension> extensions(Source source) {
    List<String> kinds = Numbers.split(source.extension, ',');
    checkArgument(
        kinds.size() <= 2,
        "--extend takes KIND or LEFT,RIGHT, not %s",
        Numbers.quote(source.extension));
    return kinds.stream().map(kind -> choice("--extend", kind, Extension.values())).toList();
  }

  private static <T> T choice(String option, String name, T[] all) {
    String names = Stream.of(all).map(String::valueOf).collect(joining(", "));
    return Stream.of(all)
        .filter(one -> String.valueOf(one).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s takes %s, not %s"
                        .formatted(
                            option,
                            names.replaceFirst(", (\\w+)$", " or $1"),
                            Numbers.quote(name))));
  }
}
