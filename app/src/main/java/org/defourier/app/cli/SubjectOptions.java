package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.Window;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that give f: a formula, tables, and what is known of them. */
final class SubjectOptions {
  @Parameters(
      paramLabel = "FORMULA",
      arity = "0..1",
      description = "f, such as 'exp(-x)/sqrt(x)', or @FILE. Leave it out if f is the --data.")
  @Nullable String formula;

  @Mixin IntegrandOptions integrand = new IntegrandOptions();
  @Mixin DataOptions data = new DataOptions();

  /** Returns f, for each series of any data. */
  List<Subject> read(
      Subject.Coverage coverage,
      Map<String, Complex> some,
      FormulaWarnings warnings,
      Console console,
      Encoding encoding)
      throws IOException {
    String text = formula == null ? null : warnings.check(FormulaFiles.text(formula, encoding));
    Optional<Window> window = data.window();
    List<Subject> subjects = new ArrayList<>();
    for (List<NamedTable> tables : data.read(console, encoding)) {
      subjects.add(new Subject(text, tables, integrand, window, coverage, some));
    }
    return subjects;
  }

  /** Returns the values of {@code --omega} as one list. */
  String frequencies(List<String> values, Console console, Encoding encoding) throws IOException {
    checkArgument(
        !(ListFiles.files(values).contains(TableSource.STDIN_FILE)
            && data.files().contains(TableSource.STDIN_FILE)),
        "--omega and --data cannot both read stdin");
    return ListFiles.joined("--omega", values, console, encoding);
  }

  /** Returns the files that f and these values of {@code --omega} are read from. */
  List<Path> files(List<String> frequencies) {
    List<Path> files = new ArrayList<>(data.files());
    files.addAll(ListFiles.files(frequencies));
    Path source = formula == null ? null : FormulaFiles.file(formula);
    if (source != null) {
      files.add(source);
    }
    return files;
  }

  /** Returns the end of the title of a plot. */
  String caption() {
    return data.window().map(window -> ", " + window + " window").orElse("")
        + (formula == null ? "" : ",  f = " + formula.strip());
  }
}
