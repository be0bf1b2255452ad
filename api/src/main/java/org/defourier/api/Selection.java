package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link StepSelector} decided for one half-line. Immutable. */
public final class Selection {
  private static final Selection SPLIT =
      new Selection(Status.NOT_CONVERGED, true, null, Double.NaN, Double.NaN, "");

  private final Status status;
  private final boolean split;
  private final @Nullable Rule rule;
  private final double value;
  private final double error;
  private final String message;

  private Selection(
      Status status,
      boolean split,
      @Nullable Rule rule,
      double value,
      double error,
      String message) {
    this.status = status;
    this.split = split;
    this.rule = rule;
    this.value = value;
    this.error = error;
    this.message = message;
  }

  /**
   * Reports a sum whose error was checked against samples of f, and is within the tolerance or else
   * as small as doubles allow. The integrator compares it with the tolerance, and reports {@code
   * converged} or {@code roundoff}.
   */
  public static Selection checked(Rule rule, double value, double error) {
    checkArgument(Double.isFinite(value) && error >= 0, "a checked sum needs a value and an error");
    return new Selection(Status.CONVERGED, false, rule, value, error, "");
  }

  /** Reports a sum that nothing checked, with its predicted error, or NaN if there is none. */
  public static Selection unverified(Rule rule, double value, double predictedError) {
    return new Selection(Status.UNVERIFIED, false, rule, value, predictedError, "");
  }

  /** Reports that no single rule suits f, so the integrator should split the range into panels. */
  public static Selection split() {
    return SPLIT;
  }

  /** Reports {@code not-converged}. The message says why, and what the user can do. */
  public static Selection failed(String message) {
    return new Selection(Status.NOT_CONVERGED, false, null, Double.NaN, Double.NaN, message);
  }

  /** Returns this selection with a message for the user. */
  public Selection withMessage(String text) {
    return new Selection(status, split, rule, value, error, text);
  }

  /** Returns {@code CONVERGED} if checked, {@code UNVERIFIED}, or else {@code NOT_CONVERGED}. */
  public Status status() {
    return status;
  }

  /** Returns whether this is {@link #split()}. */
  public boolean isSplit() {
    return split;
  }

  /** Returns the rule, if one was chosen. */
  public Optional<Rule> rule() {
    return Optional.ofNullable(rule);
  }

  /** Returns the value, or NaN if there is none. */
  public double value() {
    return value;
  }

  /** Returns the estimate of the absolute error, or NaN if there is none. */
  public double error() {
    return error;
  }

  /** Returns the message for the user, or an empty string. */
  public String message() {
    return message;
  }
}
