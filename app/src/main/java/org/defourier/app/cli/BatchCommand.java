package org.defourier.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.app.cli.RowIntegrator.RowResult;
import org.defourier.app.input.BatchRow;
import org.defourier.app.input.BatchTable;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.input.Lines;
import org.defourier.app.output.Console;
import org.defourier.app.output.Progress;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code batch}. */
@Command(
    description = "Integrate each row of a table.",
    footer = {
      "  defourier batch integrals.csv --rel-tol 1e-9 --output results.csv",
      "  printf 'kernel,f,omega\\ncos,exp(-x),2\\nsin,1/x,1\\n' | defourier batch -"
    })
final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A table with the columns kernel, f, omega and, optionally, id, from, to, order and any"
              + " parameters of f; - for stdin.")
  Path file = Path.of("-");

  @Mixin IntegrandOptions integrand = new IntegrandOptions();
  @Mixin AbscissaOption abscissa = new AbscissaOption();
  @Mixin IntegratorOptions integrator = new IntegratorOptions();
  @Mixin OutputOptions output = new OutputOptions();

  private long lastLine;

  @Override
  int run(Console console) throws IOException {
    Map<String, Complex> parameters = integrand.parameters();
    FourierIntegrator built =
        integrator.builder(parameters).remedyNames(RemedyNames::inBatch).build();
    IntegratorOptions.noteUnused(built, integrand, console);
    RowIntegrator solver =
        new RowIntegrator(built, parameters, integrand.facts(parameters), abscissa);
    Path source = TableSource.onDisk(file);

    try (InputStream in = open(console);
        Report report =
            output.open(console, ResultRows.COLUMNS, source, integrator.sources.config)) {
      FormulaFiles formulas = formulaFiles();
      BatchTable table = table(in, parameters.keySet(), formulas);
      ResultRows rows = new ResultRows(report);
      try (Progress progress = Progress.start(console, "Lines", this::countLines)) {
        new OrderedPipeline<BatchRow, RowResult>(
                () -> next(table), solver::integrate, outcome -> write(outcome, rows, progress))
            .run(built.threads(), report::flush);
      }
      for (Path formula : formulas.used()) {
        output.checkSpares(formula);
      }
      report.commit();
      table.warnings().forEach(console::say);
      if (table.hadStrayBytes()) {
        console.say(integrator.sources.encoding.doubt("the table"));
      }
      return rows.exitStatus(console);
    }
  }

  private @Nullable BatchRow next(BatchTable table) throws IOException {
    BatchRow row = table.next();
    if (row != null) {
      warnings().check(row);
    }
    return row;
  }

  private boolean isStdin() {
    return file.toString().equals("-");
  }

  private InputStream open(Console console) throws IOException {
    try {
      return isStdin() ? console.in() : Files.newInputStream(file);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + Text.reason(e), e);
    }
  }

  private FormulaFiles formulaFiles() {
    // A pipe has no directory, so the working one stands in.
    Path directory = Files.isRegularFile(file) ? file.resolveSibling("") : Path.of("");
    return new FormulaFiles(directory, integrator.sources.encoding);
  }

  private BatchTable table(InputStream in, Set<String> parameters, FormulaFiles formulas)
      throws IOException {
    try {
      return new BatchTable(in, integrator.sources.encoding, parameters, formulas);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "cannot read " + (isStdin() ? "stdin" : file) + ": " + Text.reason(e), e);
    }
  }

  private void write(RowResult outcome, ResultRows rows, Progress progress) throws IOException {
    rows.write(outcome.id(), outcome.omega(), outcome.result(), outcome.complex());
    progress.advance(outcome.line() - lastLine);
    lastLine = outcome.line();
  }

  private long countLines() {
    if (isStdin() || !Files.isRegularFile(file)) {
      return Progress.UNKNOWN;
    }
    try (InputStream in = Files.newInputStream(file)) {
      long count = 0;
      for (Lines lines = new Lines(in, integrator.sources.encoding); lines.next() != null; ) {
        count++;
      }
      return count;
    } catch (IOException e) {
      return Progress.UNKNOWN;
    }
  }
}
