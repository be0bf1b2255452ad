package org.defourier.api;

/**
 * The absolute error that an {@link ErrorModel} expects of a rule, in exact arithmetic. A part that
 * the model cannot bound is infinite.
 *
 * @param discretization the error of the sum over all j, which the step h decides
 * @param left the error of leaving out the nodes j &lt; −M, toward x = 0
 * @param right the error of leaving out the nodes j &gt; N, toward x = ∞
 */
public record Prediction(double discretization, double left, double right) {
  /** Refuses a part that is negative or NaN. */
  public Prediction {
    if (!(discretization >= 0 && left >= 0 && right >= 0)) {
      throw new IllegalArgumentException(
          "an error model must not predict a negative or NaN error, but gave the parts "
              + (discretization + ", " + left + " and " + right));
    }
  }

  /** Returns the sum of the three parts. */
  public double total() {
    return discretization + left + right;
  }
}
