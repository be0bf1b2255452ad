package org.defourier.filon;

/** A polynomial in x on an interval, which Filon's method integrates against the kernel exactly. */
public final class Piece implements Part {
  final double low;
  final double high;

  /** The Legendre coefficients, indexed by part and then by degree. */
  final double[][] coefficients;

  /** Interpolates values at the {@link #fractions} of an interval, indexed by part and by point. */
  public Piece(double low, double high, double[][] values) {
    this.low = low;
    this.high = high;
    coefficients = new double[values.length][];
    for (int part = 0; part < values.length; part++) {
      coefficients[part] = Legendre.coefficients(values[part]);
    }
  }

  /** Returns how far along its interval a piece needs each value, from 0 to 1. */
  public static double[] fractions() {
    double[] fractions = new double[Legendre.SIZE];
    for (int j = 0; j < fractions.length; j++) {
      fractions[j] = (1 + Legendre.NODES[j]) / 2;
    }
    return fractions;
  }

  /** Returns the size of the last coefficients, which is more than the error of interpolation. */
  public double tail() {
    double tail = 0;
    for (double[] c : coefficients) {
      tail = Math.max(tail, Math.max(Math.abs(c[c.length - 1]), Math.abs(c[c.length - 2])));
    }
    return tail;
  }

  @Override
  public void addTransform(double omega, double[] sums) {
    Moments moments = Moments.of(low, high, omega);
    for (int part = 0; part < coefficients.length; part++) {
      double[] c = coefficients[part];
      double cosine = 0;
      double sine = 0;
      for (int k = c.length - 1; k >= 0; k--) {
        cosine += c[k] * moments.cosine()[k];
        sine += c[k] * moments.sine()[k];
      }
      sums[2 * part] += cosine;
      sums[2 * part + 1] += sine;
    }
  }
}
