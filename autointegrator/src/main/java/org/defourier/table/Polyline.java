package org.defourier.table;

/** Straight lines between the rows. */
final class Polyline extends Interpolant implements Polynomials {
  Polyline(double[] x, double[] y) {
    super(x, y);
  }

  @Override
  double at(int j, double offset) {
    return y[j] + (y[j + 1] - y[j]) * (offset / (x[j + 1] - x[j]));
  }

  @Override
  public int continuity() {
    return 1;
  }

  @Override
  public double[] coefficients(int j) {
    return new double[] {y[j], y[j + 1] - y[j]};
  }
}
