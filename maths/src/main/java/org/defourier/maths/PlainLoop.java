package org.defourier.maths;

import java.util.function.DoubleUnaryOperator;

/** The loop that cold lambdas share, and the template that is copied for each hot one. */
final class PlainLoop implements SamplingLoop {
  @Override
  public void fill(DoubleUnaryOperator f, double[] x, double scale, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = f.applyAsDouble(x[i] * scale);
    }
  }
}
