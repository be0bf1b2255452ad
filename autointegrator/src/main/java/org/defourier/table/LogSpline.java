package org.defourier.table;

import java.util.Arrays;

/** The not-a-knot spline of ln|y| in ln x, which is exact for a power law. */
final class LogSpline extends Interpolant {
  /** Past this, exp leaves the normal doubles though the value itself may not. */
  private static final double MAX_EXPONENT = 700;

  /** Of each interval, in ln x. */
  private final double[] widths;

  /** Of each interval, in ln|y|. */
  private final double[] rises;

  private final double[] slopes;

  LogSpline(double[] x, double[] y) {
    super(x, y);
    widths = new double[x.length - 1];
    rises = new double[widths.length];
    double[] secants = new double[widths.length];
    Arrays.setAll(widths, j -> logRatio(x[j + 1], x[j]));
    Arrays.setAll(rises, j -> logRatio(y[j + 1], y[j]));
    Arrays.setAll(secants, j -> rises[j] / widths[j]);
    slopes = Slopes.spline(widths, secants);
  }

  /** Returns ln(a/b), with no cancellation where they are close and no overflow where not. */
  static double logRatio(double a, double b) {
    double ratio = a / b;
    if (ratio > 0.5 && ratio < 2) {
      return Math.log1p((a - b) / b);
    }
    return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE
        ? Math.log(ratio)
        : Math.log(Math.abs(a)) - Math.log(Math.abs(b));
  }

  @Override
  double at(int j, double offset) {
    double width = widths[j];
    double s = Math.log1p(offset / x[j]) / width;
    double rise = Hermite.rise(rises[j], slopes[j] * width, slopes[j + 1] * width, s);
    return Math.abs(rise) < MAX_EXPONENT
        ? y[j] * Math.exp(rise)
        : Math.copySign(Math.exp(rise + Math.log(Math.abs(y[j]))), y[j]);
  }
}
