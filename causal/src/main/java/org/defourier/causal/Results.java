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

  /** Returns whether the error estimate of a result is known to hold. */
  static boolean isChecked(Result result) {
    return result.status().compareTo(Status.ROUNDOFF) <= 0;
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

  /** Returns a result in digits times 10^power. One that has no digits has no value either. */
  static Result timesPowerOfTen(Result result, int power) {
    if (result.status().isFailure() || result.decimalError().isEmpty()) {
      return failure(
          result.status().isFailure() ? result.status() : Status.NOT_CONVERGED, result.message());
    }
    BigDecimal real = scaled(result.decimalValue(), power);
    BigDecimal imaginary = scaled(result.decimalImaginary(), power);
    BigDecimal error = scaled(result.decimalError().get(), power);
    double re = real.doubleValue();
    double im = imaginary.doubleValue();
    double ofDoubles = error.doubleValue() + Math.ulp(Math.hypot(re, im));
    return new Result(re, im, ofDoubles, 0, result.status(), null, result.message())
        .withDecimals(real, imaginary, error);
  }

  private static BigDecimal scaled(BigDecimal value, int power) {
    return value.signum() == 0 ? value : value.scaleByPowerOfTen(power);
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
    Result copy =
        new Result(
            value.real(), value.imag(), result.errorEstimate(), evaluations, status, null, message);
    return result.decimalError().isEmpty() || result.status().isFailure()
        ? copy
        : copy.withDecimals(
            result.decimalValue(), result.decimalImaginary(), result.decimalError().get());
  }

  /** Returns a finite number to four digits, for a message. */
  static String brief(double number) {
    double rounded = new BigDecimal(number).round(new MathContext(4)).doubleValue();
    return Double.toString(rounded).replaceFirst("\\.0(E|$)", "$1").replace('E', 'e');
  }
}
