package org.defourier.app.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;

/** A row of a table in cases/. Its value was computed with mpmath. */
record ReferenceCase(NamedCsvRecord row) {
  enum Verdict {
    SOLVED,
    FLAGGED,
    WRONG
  }

  static Path path(String table) {
    return Path.of("..", "cases", table + ".tsv");
  }

  static List<ReferenceCase> read(String table) {
    try {
      String text = Files.readString(path(table));
      return CsvReader.builder().fieldSeparator('\t').ofNamedCsvRecord(text).stream()
          .map(ReferenceCase::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the results that a run printed as CSV. */
  static List<Result> results(Run run) {
    return CsvReader.builder().ofNamedCsvRecord(run.out()).stream()
        .map(
            row ->
                new Result(
                    printed(row, "value"),
                    printed(row, "imag"),
                    printed(row, "error"),
                    (long) printed(row, "evaluations"),
                    Status.valueOf(
                        row.getField("status").toUpperCase(Locale.ROOT).replace('-', '_')),
                    null,
                    row.getField("message")))
        .toList();
  }

  /** Reads a cell, in which nothing stands for 0. */
  private static double printed(NamedCsvRecord row, String column) {
    String cell = row.findField(column).orElse("");
    return cell.isEmpty() ? 0 : Double.parseDouble(cell);
  }

  static boolean vouches(Result result) {
    return result.status() == Status.CONVERGED || result.status() == Status.ROUNDOFF;
  }

  String text(String column) {
    return row.getField(column);
  }

  double number(String column) {
    return Formula.constant(text(column), Map.of()).getReal();
  }

  AnyKernel kernel() {
    return switch (text("kernel")) {
      case "besselj" -> BesselKernel.j(number("order"));
      case "sphericalj" -> BesselKernel.sphericalJ(number("order"));
      default -> Kernel.valueOf(text("kernel").toUpperCase(Locale.ROOT));
    };
  }

  boolean exists() {
    return !text("expected_re").equals("none");
  }

  /** Returns the integral of the formula's values, with nothing known of its structure. */
  Integral opaque() {
    // A formula's own integrand would bring its bounds along.
    Integral formula = Formula.parse(text("f")).integral();
    Integrand f = formula.integrand();
    Integral lambda =
        formula.isComplex() ? Integral.ofComplex(f::at) : Integral.of(x -> f.at(x).real());
    return lambda.between(number("from"), number("to"));
  }

  /** Returns the principal value of {@link #opaque()}, at the poles that a caller would name. */
  Integral opaqueWithPoles() {
    return opaque()
        .principalValue(
            Formula.parse(text("f")).integral().features().stream()
                .filter(Feature.RealPole.class::isInstance)
                .mapToDouble(pole -> ((Feature.RealPole) pole).at())
                .toArray());
  }

  Verdict judge(Result result, double tolerance) {
    if (!exists()) {
      return switch (result.status()) {
        case DIVERGENT, UNDEFINED -> Verdict.SOLVED;
        case NOT_CONVERGED -> Verdict.FLAGGED;
        default -> Verdict.WRONG;
      };
    }
    if (!vouches(result)) {
      return Verdict.FLAGGED;
    }
    Complex expected = Complex.ofCartesian(number("expected_re"), number("expected_im"));
    double error = result.bestAttempt().subtract(expected).abs();
    if (result.status() == Status.ROUNDOFF) {
      return error <= result.errorEstimate() ? Verdict.FLAGGED : Verdict.WRONG;
    }
    return error <= tolerance * Math.max(1, expected.abs()) ? Verdict.SOLVED : Verdict.WRONG;
  }

  @Override
  public String toString() {
    return text("id");
  }
}
