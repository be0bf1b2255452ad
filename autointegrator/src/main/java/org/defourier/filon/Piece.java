package org.defourier.filon;

/** A polynomial in x on an interval, which Filon's method integrates against the kernel exactly. */
public final class Piece implements Part {
  final double low;
  final double high;

  /** The Legendre coefficients, indexed by part and then by degree. */
  final double[][] coefficients;

  /** The values at the Gauss points, indexed in the same way. */
  private final double[][] values;

  /** Interpolates values at the {@link #fractions} of an interval, indexed by part and by point. */
  public Piece(double low, double high, double[][] values) {
    this.low = low;
    this.high = high;
    this.values = values;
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

  /** Returns its greatest |x|. */
  double extent() {
    return Math.max(-low, high);
  }

  @Override
  public double resonantReach(double omega) {
    return omega * (high - low) <= 2 * Legendre.SIZE ? extent() : 0;
  }

  /** Adds ∫ p(x) (x / unit)^k dx / k! to a table that is indexed by the part of f and then by k. */
  void addPowerMoments(double unit, double[][] moments) {
    for (int part = 0; part < values.length; part++) {
      double[] sums = new double[moments[part].length];
      for (int j = 0; j < Legendre.SIZE; j++) {
        double u = (low + (high - low) * (1 + Legendre.NODES[j]) / 2) / unit;
        double term = Legendre.shareOfMean(j) * values[part][j];
        for (int k = 0; k < sums.length; k++) {
          sums[k] += term;
          term *= u;
        }
      }
      double factor = high - low;
      for (int k = 0; k < sums.length; k++) {
        moments[part][k] += factor * sums[k];
        factor /= k + 1;
      }
    }
  }

  @Override
  public void addTransforms(Octave octave, double[][] sums) {
    double[][] moments = octave.moments(low, high);
    if (moments == null) {
      Part.super.addTransforms(octave, sums);
      return;
    }
    double width = high - low;
    for (int part = 0; part < coefficients.length; part++) {
      double[] c = coefficients[part];
      double[] sum = sums[part];
      // Four rows at a time, because the start of a loop this short costs more than its body.
      for (int k = c.length - 4; k >= 0; k -= 4) {
        double[] m0 = moments[k];
        double[] m1 = moments[k + 1];
        double[] m2 = moments[k + 2];
        double[] m3 = moments[k + 3];
        double c0 = width * c[k];
        double c1 = width * c[k + 1];
        double c2 = width * c[k + 2];
        double c3 = width * c[k + 3];
        for (int i = 0; i < sum.length; i++) {
          sum[i] += c3 * m3[i] + c2 * m2[i] + c1 * m1[i] + c0 * m0[i];
        }
      }
    }
  }

  @Override
  public void addTransform(double omega, double[] sums) {
    Moments moments = Moments.of(low, high, omega);
    for (int part = 0; part < coefficients.length; part++) {
      double[] c = coefficients[part];
      double cosine = 0;
      double sine = 0;
      for (int k = c.length - 1; k >= 0; k--) {
        cosine += c[k] * moments.cosine[k];
        sine += c[k] * moments.sine[k];
      }
      sums[2 * part] += cosine;
      sums[2 * part + 1] += sine;
    }
  }
}
