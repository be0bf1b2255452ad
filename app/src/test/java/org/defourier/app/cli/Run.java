package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.defourier.app.output.Console;

/** One call of the command line in this JVM, and all that it printed. */
record Run(int status, String out, String err) {
  /** Runs the words of a line, and then some arguments that may hold spaces. */
  static Run of(String words, Object... more) {
    return withInput("", words, more);
  }

  static Run withInput(String input, String words, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, stream -> false);
    int status = Main.run(console, arguments(words, more).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> arguments(String words, Object... more) {
    return Stream.concat(Stream.of(words.split(" +")), Stream.of(more).map(Object::toString))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns a column of the output, which must be CSV. */
  List<String> column(String name) {
    List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
    return rows.stream().map(row -> row.getField(name)).toList();
  }

  double[] numbers(String name) {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
