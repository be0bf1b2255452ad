package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Result;
import org.defourier.api.internal.ExactForm;
import org.defourier.api.internal.Parameters;
import org.defourier.app.cli.Computation.Computed;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.BatchRow;
import org.defourier.app.input.Kernels;
import org.defourier.app.input.Numbers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Integrates the rows of a batch, on any thread.
 *
 * @param facts adds what the flags say of every integral; a row's own limits beat theirs
 */
record RowIntegrator(
    FourierIntegrator integrator,
    Map<String, Complex> parameters,
    UnaryOperator<Integral> facts,
    AbscissaOption abscissa) {
  private static final Logger LOG = LoggerFactory.getLogger(BatchCommand.class);

  /** What is printed of a row. Its ω is NaN if that could not be read. */
  record RowResult(long line, String id, double omega, Result result, boolean complex) {}

  /** Returns the result of a row, which is {@code invalid} if the row makes no sense. */
  RowResult integrate(BatchRow row) {
    LOG.debug("line {}", row.line());
    double omega = Double.NaN;
    try {
      checkArgument(row.fault().isEmpty(), "%s", row.fault());
      Map<String, Complex> values = values(row);
      AnyKernel kernel = row.kernel().equalsIgnoreCase("laplace") ? null : kernel(row, values);
      Number written = Numbers.writtenFinite("omega", required("omega", row.omega()), values);
      omega = written.doubleValue();
      Formula f = Formula.parse(required("f", row.f()), values);
      if (kernel == null) {
        return inverse(row, f, values, written);
      }
      Integral integral = facts.apply(f.integral());
      ExactForm limits = ExactForm.of(integral);
      integral =
          integral.between(
              number("from", row.from(), values, limits.from()),
              number("to", row.to(), values, limits.to()));
      Result result = integrator.integrate(kernel, integral, written);
      boolean complex = Kernels.giveComplex(kernel, integral.isComplex(), integrator);
      return new RowResult(row.line(), row.id(), omega, result, complex);
    } catch (IllegalArgumentException e) {
      Result invalid =
          ResultRows.invalid(
              e, cause -> "line " + row.line() + ": " + RemedyNames.withParameterColumn(cause));
      return new RowResult(row.line(), row.id(), omega, invalid, false);
    }
  }

  private RowResult inverse(
      BatchRow row, Formula transform, Map<String, Complex> values, Number time) {
    double infinity = Double.POSITIVE_INFINITY;
    checkArgument(
        number("from", row.from(), values, 0).doubleValue() == 0
            && number("to", row.to(), values, infinity).doubleValue() == infinity,
        "the kernel laplace takes no limits");
    Computed answer = abscissa.invert(integrator, transform, values, List.of(time));
    return new RowResult(
        row.line(), row.id(), time.doubleValue(), answer.results().apply(0), answer.complex());
  }

  /** Returns the parameters of the flags and of the row. */
  private Map<String, Complex> values(BatchRow row) {
    Parameters values = new Parameters(parameters);
    row.parameters()
        .forEach((name, cell) -> values.define(name, Numbers.written(name, cell, values)));
    return values;
  }

  private static AnyKernel kernel(BatchRow row, Map<String, Complex> values) {
    return Kernels.named(row.kernel(), () -> number("order", row.order(), values, 0).doubleValue())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "kernel must be cos, sin, exp, besselj, sphericalj or laplace, not "
                        + Numbers.quote(row.kernel())));
  }

  private static String required(String column, String cell) {
    checkArgument(!cell.isEmpty(), "%s is empty", column);
    return cell;
  }

  private static Number number(
      String column, String cell, Map<String, Complex> values, Number otherwise) {
    return cell.isEmpty() ? otherwise : Numbers.writtenReal(column, cell, values);
  }
}
