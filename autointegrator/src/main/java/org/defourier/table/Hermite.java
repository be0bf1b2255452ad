package org.defourier.table;

import java.util.function.BinaryOperator;

/** Cubics that take a given value and slope at each row. */
final class Hermite extends Interpolant implements Polynomials {
  private final double[] slopes;

  private Hermite(double[] x, double[] y, double[] slopes) {
    super(x, y);
    this.slopes = slopes;
  }

  /** Takes the slopes from a rule in {@link Slopes}. */
  static Hermite of(double[] x, double[] y, BinaryOperator<double[]> rule) {
    double[] widths = new double[x.length - 1];
    double[] secants = new double[widths.length];
    for (int j = 0; j < widths.length; j++) {
      widths[j] = x[j + 1] - x[j];
      secants[j] = (y[j + 1] - y[j]) / widths[j];
    }
    return new Hermite(x, y, rule.apply(widths, secants));
  }

  /** Returns the rise of a cubic over the share s of its interval. The tangents span all of it. */
  static double rise(double whole, double firstTangent, double lastTangent, double s) {
    double first = firstTangent - whole;
    double last = lastTangent - whole;
    return s * (whole + (1 - s) * (first * (1 - s) - last * s));
  }

  @Override
  double at(int j, double offset) {
    double width = x[j + 1] - x[j];
    return y[j] + rise(y[j + 1] - y[j], slopes[j] * width, slopes[j + 1] * width, offset / width);
  }

  @Override
  public int continuity() {
    return 2;
  }

  @Override
  public double[] coefficients(int j) {
    double width = x[j + 1] - x[j];
    double whole = y[j + 1] - y[j];
    double first = slopes[j] * width - whole;
    double last = slopes[j + 1] * width - whole;
    return new double[] {y[j], slopes[j] * width, -2 * first - last, first + last};
  }
}
