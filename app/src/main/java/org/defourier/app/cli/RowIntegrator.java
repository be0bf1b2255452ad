package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.FormulaException;
import org.defourier.app.input.BatchRow;
import org.defourier.app.input.Numbers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Integrates the rows of a batch, on any thread.
 *
 * @param facts adds what the flags say of every integral; a row's own limits beat theirs
 */
record RowIntegrator(
    FourierIntegrator integrator, Map<String, Complex> parameters, UnaryOperator<Integral> facts) {
  private static final Logger LOG = LoggerFactory.getLogger(BatchCommand.class);

  /** What is printed of a row. Its ω is NaN if that could not be read. */
  record Outcome(long line, String id, double omega, Result result, boolean complex) {}

  /** Returns the result of a row, which is {@code invalid} if the row makes no sense. */
  Outcome integrate(BatchRow row) {
    LOG.debug("line {}", row.line());
    double omega = Double.NaN;
    try {
      checkArgument(row.fault().isEmpty(), "%s", row.fault());
      Kernel kernel = kernel(row.kernel());
      omega = Numbers.finite("omega", required("omega", row.omega()), parameters);
      Integral integral = facts.apply(Formula.parse(required("f", row.f()), parameters).integral());
      integral =
          integral.between(
              limit("from", row.from(), integral.from()), limit("to", row.to(), integral.to()));
      Result result = integrator.integrate(kernel, integral, omega);
      return new Outcome(
          row.line(), row.id(), omega, result, ResultRows.isComplex(kernel, integral));
    } catch (IllegalArgumentException e) {
      String message = "line " + row.line() + ": " + cause(e);
      Result invalid =
          new Result(Double.NaN, Double.NaN, Double.NaN, 0, Status.INVALID, null, message);
      return new Outcome(row.line(), row.id(), omega, invalid, false);
    }
  }

  private static Kernel kernel(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "cos", "cosine" -> Kernel.COS;
      case "sin", "sine" -> Kernel.SIN;
      case "exp" -> Kernel.EXP;
      default ->
          throw new IllegalArgumentException(
              "kernel must be cos, sin or exp, not " + Numbers.quote(name));
    };
  }

  private static String required(String column, String cell) {
    checkArgument(!cell.isEmpty(), "%s is empty", column);
    return cell;
  }

  private double limit(String column, String cell, double otherwise) {
    return cell.isEmpty() ? otherwise : Numbers.real(column, cell, parameters);
  }

  /** Returns a refusal in one line, so without the caret under a formula. */
  private static String cause(IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (refusal instanceof FormulaException e) {
      return "f: " + e.summary();
    } else if (refusal.getCause() instanceof FormulaException e) {
      return message.replace(String.valueOf(e.getMessage()), e.summary());
    }
    return message;
  }
}
