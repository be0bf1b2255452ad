package org.defourier.api;

import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.internal.PreciseSolver.Decimals;
import org.defourier.api.internal.Symbolic;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one integral. Immutable.
 *
 * <p>{@link #value()} throws when the status is a failure, so a caller who never looks at the
 * status cannot use a bad number. {@link #bestAttempt()} never throws.
 */
public final class Result {
  private final double real;
  private final double imaginary;
  private final double errorEstimate;
  private final long evaluations;
  private final Status status;
  private final @Nullable Rule rule;
  private final String message;
  private final @Nullable Decimals decimals;

  /** Creates a result. Integrators call this; so may a test that fakes one. */
  public Result(
      double real,
      double imaginary,
      double errorEstimate,
      long evaluations,
      Status status,
      @Nullable Rule rule,
      String message) {
    this(real, imaginary, errorEstimate, evaluations, status, rule, message, null);
  }

  private Result(
      double real,
      double imaginary,
      double errorEstimate,
      long evaluations,
      Status status,
      @Nullable Rule rule,
      String message,
      @Nullable Decimals decimals) {
    this.decimals = decimals;
    this.real = real;
    this.imaginary = imaginary;
    this.errorEstimate = errorEstimate;
    this.evaluations = evaluations;
    this.status = status;
    this.rule = rule;
    this.message = message;
  }

  /**
   * Returns the integral, or its real part if it is complex.
   *
   * @throws IntegrationException if the status {@linkplain Status#isFailure() is a failure}
   */
  public double value() {
    checkUsable();
    return real;
  }

  /**
   * Returns the imaginary part of the integral, which is 0 for a real f under cos or sin.
   *
   * @throws IntegrationException if the status {@linkplain Status#isFailure() is a failure}
   */
  public double imaginary() {
    checkUsable();
    return imaginary;
  }

  /**
   * Returns the integral with both its parts.
   *
   * @throws IntegrationException if the status {@linkplain Status#isFailure() is a failure}
   */
  public Complex complexValue() {
    checkUsable();
    return bestAttempt();
  }

  /**
   * Returns the {@link #value()} as a decimal, with all the digits that were asked for. It may lie
   * outside the range of doubles.
   *
   * @throws IntegrationException if the status {@linkplain Status#isFailure() is a failure}
   */
  public BigDecimal decimalValue() {
    checkUsable();
    return decimals == null ? Symbolic.decimal(real) : decimals.re();
  }

  /**
   * Returns the same of the {@link #imaginary()} part.
   *
   * @throws IntegrationException if the status {@linkplain Status#isFailure() is a failure}
   */
  public BigDecimal decimalImaginary() {
    checkUsable();
    return decimals == null ? Symbolic.decimal(imaginary) : decimals.im();
  }

  /**
   * Returns the estimate of the error of the decimals, if a number of digits was asked for. {@link
   * #errorEstimate()} is then that of the doubles nearest to them.
   */
  public Optional<BigDecimal> decimalError() {
    return Optional.ofNullable(decimals).map(Decimals::error);
  }

  /** Returns this result with its value in more digits. Integrators call this. */
  public Result withDecimals(BigDecimal value, BigDecimal imaginaryPart, BigDecimal error) {
    Decimals all = new Decimals(value, imaginaryPart, error);
    return new Result(real, imaginary, errorEstimate, evaluations, status, rule, message, all);
  }

  /** Returns the last value reached, whatever the status. It is NaN if there was none. */
  public Complex bestAttempt() {
    return Complex.ofCartesian(real, imaginary);
  }

  /** Returns the estimate of the modulus of the error, or NaN if nothing estimated it. */
  public double errorEstimate() {
    return errorEstimate;
  }

  /** Returns the number of evaluations of f, probes included. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns how far the value can be trusted. */
  public Status status() {
    return status;
  }

  /**
   * Returns the rule that gave the value: the largest, if there were several. It is empty when the
   * value came from panels.
   */
  public Optional<Rule> rule() {
    return Optional.ofNullable(rule);
  }

  /** Returns what happened and what to do next, or an empty string if there is nothing to say. */
  public String message() {
    return message;
  }

  private void checkUsable() {
    if (status.isFailure()) {
      throw new IntegrationException(status, message);
    }
  }

  @Override
  public String toString() {
    String value = imaginary == 0 ? Double.toString(real) : bestAttempt().toString();
    String text =
        value + " ± " + errorEstimate + " (" + status + ", " + evaluations + " evaluations)";
    return message.isEmpty() ? text : text + ": " + message;
  }
}
