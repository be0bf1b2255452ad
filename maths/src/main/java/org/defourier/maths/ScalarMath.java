package org.defourier.maths;

/** The kernels as plain loops. */
final class ScalarMath implements ArrayMath {
  /** Below this exp is zero. */
  static final double EXP_UNDERFLOW = -745.2;

  @Override
  public void scale(double[] x, int from, double a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a * x[from + i];
    }
  }

  @Override
  public boolean areFinite(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(x[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void affine(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a * x[i] + b;
    }
  }

  @Override
  public void add(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + (a * x[i] + b);
    }
  }

  @Override
  public void multiply(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] * (a * x[i] + b);
    }
  }

  @Override
  public void divide(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] / (a * x[i] + b);
    }
  }

  @Override
  public void divide(double numerator, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = numerator / (a * x[i] + b);
    }
  }

  @Override
  public void square(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double u = a * x[i] + b;
      out[i] = u * u;
    }
  }

  @Override
  public void abs(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.abs(a * x[i] + b);
    }
  }

  @Override
  public void sqrt(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.sqrt(a * x[i] + b);
    }
  }

  @Override
  public void exp(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double u = a * x[i] + b;
      // Math.exp is slow to underflow.
      out[i] = u < EXP_UNDERFLOW ? 0 : Math.exp(u);
    }
  }

  @Override
  public void log(double[] x, double a, double b, double[] scratch, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.log(a * x[i] + b);
    }
  }

  @Override
  public void pow(
      double[] x, double a, double b, double exponent, double[] scratch, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double u = a * x[i] + b;
      out[i] = u < 0 ? Double.NaN : Math.pow(u, exponent);
    }
  }

  @Override
  public void sin(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.sin(a * x[i] + b);
    }
  }

  @Override
  public void cos(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.cos(a * x[i] + b);
    }
  }

  @Override
  public void moments(double[] w, double[] v, double[] y, int from, int to, double[] out) {
    ScalarSeries.moments(w, v, y, from, to, out);
  }

  @Override
  public void chebyshev(double[] coefficients, int terms, double[] t, double[] y, int count) {
    ScalarSeries.chebyshev(coefficients, terms, t, y, count);
  }

  @Override
  public void addCombination(double[][] rows, double[] c, int terms, double sign, double[] out) {
    Combination.add(rows, c, terms, sign, out, ScalarSeries::addFour);
  }
}
