package org.defourier.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.defourier.app.formula.FormulaException;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Margins;
import org.defourier.app.plot.ResultCurve;
import org.jspecify.annotations.Nullable;

/** Writes one row for each integral, and keeps the exit status that they call for. */
final class ResultRows {
  static final List<Column> COLUMNS =
      List.of(
          Column.of("id"),
          Column.of("omega"),
          Column.of("value"),
          Column.of("imag"),
          Column.error("error"),
          Column.of("evaluations"),
          Column.of("status"),
          Column.rounded("h", 4),
          Column.of("M"),
          Column.of("N"),
          Column.of("message"));

  private static final List<Column> OF_DATA =
      List.of(Column.error("data_error"), Column.rounded("sigma", 3));

  private final Report report;
  private final boolean data;
  private long rows;
  private long failures;

  ResultRows(Report report) {
    this(report, false);
  }

  /** With {@code data}, the rows have the two columns that follow from tables. */
  ResultRows(Report report, boolean data) {
    this.data = data;
    this.report = report;
  }

  /**
   * Returns the columns, with a name for that of ω. Before it come any series, and one for each
   * parameter that is swept. One that is named like another column gets a prefix.
   */
  static List<Column> columns(
      String variable, boolean series, List<String> parameters, boolean data) {
    List<Column> columns = new ArrayList<>(COLUMNS);
    columns.set(1, Column.of(variable));
    columns.addAll(1, series ? List.of(Column.of("series")) : List.of());
    columns.addAll(data ? OF_DATA : List.of());
    Set<String> taken = new HashSet<>();
    columns.forEach(column -> taken.add(column.name()));
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i);
      while (!taken.add(name)) {
        name = "param_" + name;
      }
      columns.add((series ? 2 : 1) + i, Column.of(name));
    }
    return columns;
  }

  /** Returns the result of a request that was refused. Its message is one line, with no caret. */
  static Result invalid(IllegalArgumentException refusal, UnaryOperator<String> wording) {
    String cause = String.valueOf(refusal.getMessage());
    if (refusal instanceof FormulaException e) {
      cause = "f: " + e.summary();
    } else if (refusal.getCause() instanceof FormulaException e) {
      cause = cause.replace(String.valueOf(e.getMessage()), e.summary());
    }
    String message = wording.apply(cause);
    return new Result(Double.NaN, Double.NaN, Double.NaN, 0, Status.INVALID, null, message);
  }

  /** Writes a row for each frequency of a curve, and counts them. */
  void write(ResultCurve curve, LongConsumer counter) throws IOException {
    for (int i = 0; i < curve.omegas().length; i++) {
      Result result = curve.results().apply(i);
      List<@Nullable Object> cells =
          cells("", curve.parameters(), curve.omegas()[i], result, curve.complex());
      if (!curve.series().isEmpty()) {
        cells.add(1, curve.series());
      }
      if (data) {
        Margins margins = result.status().isFailure() ? null : curve.margins();
        double[] sigma = margins == null ? null : margins.sigma();
        double[] dataError = margins == null ? null : margins.dataError();
        cells.add(dataError == null ? null : dataError[i]);
        cells.add(sigma == null ? null : sigma[i]);
      }
      write(result, cells);
      counter.accept(1);
    }
  }

  /** Writes a row of a batch. */
  void write(String id, double omega, Result result, boolean complex) throws IOException {
    write(result, cells(id, new double[0], omega, result, complex));
  }

  private void write(Result result, List<@Nullable Object> cells) throws IOException {
    rows++;
    failures += result.status().isFailure() ? 1 : 0;
    report.row(cells.toArray());
  }

  /** The row of a failure has no number that could be taken for its value. */
  private static List<@Nullable Object> cells(
      String id, double[] parameters, double omega, Result result, boolean complex) {
    boolean failed = result.status().isFailure();
    Rule rule = result.rule().orElse(null);
    List<@Nullable Object> cells = new ArrayList<>(COLUMNS.size() + parameters.length);
    cells.add(id);
    for (double parameter : parameters) {
      cells.add(parameter);
    }
    cells.add(omega);
    List<Number> numbers = failed ? List.of() : numbers(result);
    cells.add(failed ? null : numbers.get(0));
    cells.add(failed || !complex ? null : numbers.get(1));
    cells.add(failed ? null : numbers.get(2));
    cells.add(result.status() == Status.INVALID ? null : result.evaluations());
    cells.add(result.status());
    cells.add(rule == null ? null : rule.h());
    cells.add(rule == null ? null : rule.m());
    cells.add(rule == null ? null : rule.n());
    cells.add(message(result, complex));
    return cells;
  }

  /** Returns the real part, the imaginary part and the error, in any digits that were asked for. */
  private static List<Number> numbers(Result result) {
    return result.decimalError().isPresent()
        ? List.of(result.decimalValue(), result.decimalImaginary(), result.decimalError().get())
        : List.of(result.value(), result.imaginary(), result.errorEstimate());
  }

  private static String message(Result result, boolean complex) {
    Complex best = result.bestAttempt();
    if (result.status() != Status.NOT_CONVERGED || !best.isFinite()) {
      return result.message();
    }
    String sign = best.getImaginary() < 0 ? " - " : " + ";
    String imaginary = complex ? sign + Text.of(Math.abs(best.getImaginary())) + "i" : "";
    return result.message() + " Best attempt: " + Text.of(best.getReal()) + imaginary + ".";
  }

  /** Returns the exit status, and says on stderr if there are failures, which are easy to miss. */
  int exitStatus(Console console) {
    if (failures > 0 && rows > 1) {
      console.say(failures + " of " + rows + " integrals failed; see their status.");
    }
    return failures > 0 ? Exit.SOME_FAILED : Exit.SUCCESS;
  }
}
