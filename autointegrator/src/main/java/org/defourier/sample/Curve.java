package org.defourier.sample;

/** A function that can be sampled: f, or one that is made from f. */
public interface Curve {
  /** Returns the number of real parts in a value: 1, or 2 if it is complex. */
  int parts();

  /** Sets {@code y[part][i]} to the value at {@code x[i]}, for {@code from <= i < to}. */
  void sample(double[] x, double[][] y, int from, int to);

  /** Returns the user's x for a point of this curve. */
  double place(double point);
}
