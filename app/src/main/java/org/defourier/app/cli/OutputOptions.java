package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Destination;
import org.defourier.app.output.Format;
import org.defourier.app.output.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go, and in which format. */
final class OutputOptions {
  private static final List<String> STDOUT = List.of("-", "/dev/stdout");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, csv or json (default: by the extension of --output, else table).")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the results here, whole or not at all, and not to stdout.")
  @Nullable Path file;

  /** Returns the format that was asked for or implied. */
  Format format() {
    return format != null ? format : file != null ? Format.of(file) : Format.TABLE;
  }

  /** Opens the report, unless it would replace one of the command's other files. */
  Report open(Console console, List<Column> columns, @Nullable Path... others) throws IOException {
    if (file == null || STDOUT.contains(file.toString())) {
      return new Report(Destination.of(console.out()), format(), columns);
    }
    for (Path other : others) {
      checkSpares(other);
    }
    return new Report(Destination.of(file), format(), columns);
  }

  /** Refuses to go on if the output would replace a file that the command uses. */
  void checkSpares(@Nullable Path other) throws IOException {
    if (file != null
        && !STDOUT.contains(file.toString())
        && other != null
        && wouldReplace(file, other)) {
      throw new IllegalArgumentException(
          "--output would replace " + other + ", which this command also uses. Name another file.");
    }
  }

  private static boolean wouldReplace(Path file, Path other) throws IOException {
    return (Files.exists(file) && Files.exists(other))
        ? Files.isRegularFile(file) && Files.isSameFile(file, other)
        : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
