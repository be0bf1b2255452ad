package org.defourier.maths;

import java.util.function.DoubleUnaryOperator;

/** The loop that samples a lambda into an array. {@link SamplingLoops} hands them out. */
public interface SamplingLoop {
  /** Sets {@code y[i] = f(x[i] * scale)} for {@code from <= i < to}. */
  void fill(DoubleUnaryOperator f, double[] x, double scale, double[] y, int from, int to);
}
