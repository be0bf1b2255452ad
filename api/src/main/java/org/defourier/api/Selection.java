package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link StepSelector} decided for one half-line. Immutable. */
public final class Selection {
  /** Receives one sample of f. */
  @FunctionalInterface
  public interface SampleConsumer {
    /** Receives f(phase / ω). */
    void accept(double phase, double value);
  }

  /** The decisions that a selector can make, each named for the method that reports it. */
  public enum Kind {
    /** See {@link Selection#checked}. */
    CHECKED,
    /** See {@link Selection#unverified}. */
    UNVERIFIED,
    /** See {@link Selection#split}. */
    SPLIT,
    /** See {@link Selection#failed}. */
    FAILED
  }

  private final Kind kind;

  /** The phases and the values that a split hands on; null for any other decision. */
  private final double @Nullable [][] samples;

  private final @Nullable Rule rule;
  private final double value;
  private final double error;
  private final String message;

  private Selection(
      Kind kind,
      double @Nullable [][] samples,
      @Nullable Rule rule,
      double value,
      double error,
      String message) {
    this.kind = kind;
    this.samples = samples;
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
    return new Selection(Kind.CHECKED, null, rule, value, error, "");
  }

  /** Reports a sum that nothing checked, with its predicted error, or NaN if there is none. */
  public static Selection unverified(Rule rule, double value, double predictedError) {
    return new Selection(Kind.UNVERIFIED, null, rule, value, predictedError, "");
  }

  /**
   * Reports that no single rule suits f, so the integrator should split the range into panels. The
   * panels must agree with the samples handed on here, which may be none: a feature that the
   * selector saw is then not lost.
   */
  public static Selection split(double[] phases, double[] values) {
    checkArgument(phases.length == values.length, "each phase needs one value");
    double[][] samples = {phases.clone(), values.clone()};
    return new Selection(Kind.SPLIT, samples, null, Double.NaN, Double.NaN, "");
  }

  /** Reports {@code not-converged}. The message says why, and what the user can do. */
  public static Selection failed(String message) {
    return new Selection(Kind.FAILED, null, null, Double.NaN, Double.NaN, message);
  }

  /** Returns this selection with a message for the user. */
  public Selection withMessage(String text) {
    return new Selection(kind, samples, rule, value, error, text);
  }

  /** Returns {@code CONVERGED} if checked, {@code UNVERIFIED}, or else {@code NOT_CONVERGED}. */
  public Status status() {
    return switch (kind) {
      case CHECKED -> Status.CONVERGED;
      case UNVERIFIED -> Status.UNVERIFIED;
      case SPLIT, FAILED -> Status.NOT_CONVERGED;
    };
  }

  /** Returns what was decided. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns whether this is a {@link #split}.
   *
   * @deprecated Use {@link #kind()}, which tells all four decisions apart.
   */
  @Deprecated
  public boolean isSplit() {
    return kind == Kind.SPLIT;
  }

  /** Passes on each sample that a {@link #split} holds. */
  public void forEachSample(SampleConsumer consumer) {
    for (int i = 0; samples != null && i < samples[0].length; i++) {
      consumer.accept(samples[0][i], samples[1][i]);
    }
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
