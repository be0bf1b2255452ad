package org.defourier.sample;

/** A function that can be sampled: f, or one that is made from f. */
public interface Curve {
  /** The row after the real and the imaginary parts. */
  int ERRORS = 2;

  /** Returns the number of real parts in a value: 1, or 2 if it is complex. */
  int parts();

  /** Returns whether its values are inner integrals, which are complex and state their errors. */
  boolean isNested();

  /**
   * Sets {@code y[part][i]} to the value at {@code x[i]}, for {@code from <= i < to}. If it is
   * nested and y has a row {@link #ERRORS}, that gets the errors.
   */
  void sample(double[] x, double[][] y, int from, int to);

  /** Returns the user's x for a point of this curve. */
  double place(double point);
}
