package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.api.HalfLine;
import org.defourier.api.Part;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.internal.PreciseSolver;
import org.defourier.api.internal.PreciseSolver.Problem;
import org.defourier.app.cli.TheoryCommand.Studied;

/** The value that {@code convergence} measures errors from, in doubles or in more digits. */
final class TrueValue {
  /** A relative tolerance that only rounding stops short of. */
  private static final double ROUNDING = 1e-15;

  /** Errors and predictions are doubles, which end a little below this. */
  private static final int MOST_DIGITS = 300;

  /** The true value and the sums have this many digits more than the least error. */
  private static final int SPARE_DIGITS = 5;

  private final Studied subject;
  private final OptionalInt digits;
  private final Result result;

  TrueValue(Studied subject, OptionalInt digits) {
    checkArgument(digits.orElse(0) <= MOST_DIGITS, "--digits is limited to 300 in this command");
    this.subject = subject;
    this.digits = digits;
    FourierIntegrator.Builder builder = FourierIntegrator.builder();
    if (digits.isPresent()) {
      builder.digits(digits.getAsInt() + SPARE_DIGITS);
    } else {
      builder.relativeTolerance(ROUNDING).precision(Precision.DOUBLE);
    }
    result = builder.build().integrate(subject.kernel(), subject.integral(), subject.omega());
  }

  Result result() {
    return result;
  }

  /** Returns the relative error that the curves run down to, unless the user sets a tolerance. */
  double finest() {
    return digits.isPresent() ? Math.pow(10, -digits.getAsInt()) : ROUNDING;
  }

  /** Returns the estimate of its own error. */
  double accuracy() {
    return result.decimalError().map(BigDecimal::doubleValue).orElse(result.errorEstimate());
  }

  /** Returns it with all its digits. */
  Number value() {
    return digits.isPresent() ? result.decimalValue() : Double.valueOf(result.value());
  }

  /**
   * Returns the true value less the sum of a rule, or NaN if f is undefined at one of its nodes.
   */
  double errorOf(Rule rule, HalfLine line) {
    if (digits.isEmpty()) {
      return result.value() - line.sum(rule);
    }
    Problem problem =
        new Problem(
            subject.kernel(), subject.integral(), subject.omega(), Part.BOTH, line.transform());
    return PreciseSolver.load()
        .flatMap(solver -> solver.apply(problem, rule, digits.getAsInt() + SPARE_DIGITS))
        .map(sum -> result.decimalValue().subtract(sum.re()).doubleValue())
        .orElse(Double.NaN);
  }
}
