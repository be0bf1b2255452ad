package org.defourier.api;

import java.util.OptionalDouble;

/**
 * The absolute error that an {@link ErrorModel} expects of a rule, in exact arithmetic. A part that
 * the model cannot bound is infinite.
 *
 * @param discretization the error of the sum over all j, which the step h decides
 * @param left the error of leaving out the nodes j &lt; −M, toward x = 0
 * @param right the error of leaving out the nodes j &gt; N, toward x = ∞
 * @param correction a signed estimate of integral − sum, if the model has one
 */
public record Prediction(
    double discretization, double left, double right, OptionalDouble correction) {
  /** Refuses a part that is negative or NaN. */
  public Prediction {
    if (!(discretization >= 0 && left >= 0 && right >= 0)) {
      throw new IllegalArgumentException(
          "an error model must not predict a negative or NaN error, but gave the parts "
              + (discretization + ", " + left + " and " + right));
    }
  }

  /** Creates a prediction without a correction. */
  public Prediction(double discretization, double left, double right) {
    this(discretization, left, right, OptionalDouble.empty());
  }

  /** Returns the sum of the three parts. */
  public double total() {
    return discretization + left + right;
  }
}
