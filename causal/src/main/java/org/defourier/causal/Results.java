package org.defourier.causal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;

/** Makes the results of a transform from those of the integrator. */
final class Results {
  static final String ROUNDING =
      "Rounding errors exceed the tolerance; the error estimate holds. Set an absolute tolerance"
          + " above it to accept the value.";

  private Results() {}

  static Result failure(Status status, String message) {
    return new Result(Double.NaN, Double.NaN, Double.NaN, 0, status, null, message);
  }

  /** Returns an integral with another value and error, which are held to a tolerance anew. */
  static Result judged(Result integral, Complex value, double error, Tolerance tolerance) {
    Status status = integral.status();
    String message = integral.message();
    boolean met = error <= tolerance.at(value.abs());
    if (status == Status.CONVERGED && !met) {
      status = Status.ROUNDOFF;
      message = ROUNDING;
    } else if (status == Status.ROUNDOFF && met) {
      status = Status.CONVERGED;
      message = "";
    }
    return new Result(value.real() + 0.0, value.imag() + 0.0, error, 0, status, null, message);
  }

  /** Returns a result with a status no better than this, and with a sentence before its message. */
  static Result qualified(Result result, Status best, String sentence) {
    Status status = result.status().compareTo(best) > 0 ? result.status() : best;
    return copy(result, 0, status, (sentence + " " + result.message()).strip());
  }

  /** Returns the results of a sweep, each with the evaluations of the whole. */
  static List<Result> counted(Result[] results, long evaluations) {
    return Arrays.stream(results)
        .map(result -> copy(result, evaluations, result.status(), result.message()))
        .toList();
  }

  private static Result copy(Result result, long evaluations, Status status, String message) {
    Complex value = result.bestAttempt();
    return new Result(
        value.real(), value.imag(), result.errorEstimate(), evaluations, status, null, message);
  }

  /** Returns a finite number to four digits, for a message. */
  static String brief(double number) {
    double rounded = new BigDecimal(number).round(new MathContext(4)).doubleValue();
    return Double.toString(rounded).replaceFirst("\\.0(E|$)", "$1").replace('E', 'e');
  }
}
