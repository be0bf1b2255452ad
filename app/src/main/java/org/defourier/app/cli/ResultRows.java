package org.defourier.app.cli;

import java.io.IOException;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;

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

  private final Report report;
  private long rows;
  private long failures;

  ResultRows(Report report) {
    this.report = report;
  }

  /** Returns whether an integral has an imaginary part to print. */
  static boolean isComplex(Kernel kernel, Integral integral) {
    return kernel == Kernel.EXP || integral.isComplex();
  }

  /** Writes a row. That of a failure has no number that could be taken for its value. */
  void write(String id, double omega, Result result, boolean complex) throws IOException {
    boolean failed = result.status().isFailure();
    rows++;
    failures += failed ? 1 : 0;
    Rule rule = result.rule().orElse(null);
    report.row(
        id,
        omega,
        failed ? null : result.value(),
        failed || !complex ? null : result.imaginary(),
        failed ? null : result.errorEstimate(),
        result.status() == Status.INVALID ? null : result.evaluations(),
        result.status(),
        rule == null ? null : rule.h(),
        rule == null ? null : rule.m(),
        rule == null ? null : rule.n(),
        message(result, complex));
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
