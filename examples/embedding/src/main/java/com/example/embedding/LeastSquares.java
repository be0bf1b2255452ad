package com.example.embedding;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The method of Gauss and Newton, for a few coordinates whose scale is about 1. */
final class LeastSquares {
  private static final int MOST_STEPS = 50;
  private static final double LONGEST_STEP = 0.5;
  private static final double SETTLED = 1e-7;

  private LeastSquares() {}

  /**
   * Returns the x near a start at which a model comes closest to the data.
   *
   * @param model gives its values at an x, and then their derivatives by each coordinate
   */
  static double[] fit(Function<double[], double[][]> model, double[] data, double[] start) {
    double[] x = start;
    for (int count = 0; count < MOST_STEPS; count++) {
      double[][] all = model.apply(x);
      double[] step = solve(Arrays.copyOfRange(all, 1, all.length), add(data, -1, all[0]));
      double length = Math.sqrt(dot(step, step));
      x = add(x, Math.min(1, LONGEST_STEP / length), step);
      if (length < SETTLED) {
        return x;
      }
    }
    throw new IllegalStateException("the fit did not settle in " + MOST_STEPS + " steps");
  }

  /** Returns the weights of the columns that best give a target, by Gram and Schmidt's method. */
  private static double[] solve(double[][] columns, double[] target) {
    double[][] orthogonal = columns.clone();
    for (int j = 0; j < columns.length; j++) {
      for (int k = 0; k < j; k++) {
        orthogonal[j] = add(orthogonal[j], -along(orthogonal[k], orthogonal[j]), orthogonal[k]);
      }
    }
    double[] weights = new double[columns.length];
    double[] rest = target;
    for (int j = columns.length - 1; j >= 0; j--) {
      weights[j] = along(orthogonal[j], rest);
      rest = add(rest, -weights[j], columns[j]);
    }
    return weights;
  }

  private static double along(double[] axis, double[] a) {
    return dot(axis, a) / dot(axis, axis);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double[] add(double[] a, double factor, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + factor * b[i]).toArray();
  }
}
