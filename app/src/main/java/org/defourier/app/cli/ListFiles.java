package org.defourier.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.FirstColumn;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Console;
import org.defourier.app.output.Text;

/** Lets a value of an option such as {@code --omega} be {@code @FILE}, or {@code @-} for stdin. */
final class ListFiles {
  private ListFiles() {}

  /** Joins the values into one list for {@link Ranges}, with the first column of each file. */
  static String joined(String option, List<String> values, Console console, Encoding encoding)
      throws IOException {
    StringJoiner list = new StringJoiner(",");
    for (String value : values) {
      Path file = FormulaFiles.file(value);
      if (file == null) {
        list.add(value);
        continue;
      }
      boolean piped = file.equals(TableSource.STDIN);
      try (InputStream in = piped ? console.in() : Files.newInputStream(file)) {
        FirstColumn.read(in, encoding, list::add).forEach(note -> console.say(value + ": " + note));
      } catch (IOException | IllegalArgumentException e) {
        throw new IOException(
            "%s: cannot read %s: %s".formatted(option, piped ? "stdin" : file, Text.reason(e)), e);
      }
    }
    return list.toString();
  }

  /** Returns the files that are read. */
  static List<Path> files(List<String> values) {
    List<Path> files = new ArrayList<>();
    for (String value : values) {
      Path file = FormulaFiles.file(value);
      if (file != null) {
        files.add(TableSource.onDisk(file));
      }
    }
    return files;
  }
}
