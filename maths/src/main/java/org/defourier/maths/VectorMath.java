package org.defourier.maths;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static org.defourier.maths.Vectors.LANES;
import static org.defourier.maths.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The kernels on the Vector API. {@link ArrayMathLoader} loads this class by name. */
final class VectorMath implements ArrayMath {
  /** A larger exponent would magnify the error of the logarithm past an ulp of the power. */
  private static final double MAX_EXPONENT = 16;

  private static final ArrayMath SCALAR = new ScalarMath();

  VectorMath() {
    // Two lanes do not pay, and two vectors of more than eight would overrun the padding.
    if (LANES < 4 || LANES > 8) {
      throw new UnsupportedOperationException("vectors of " + LANES + " doubles");
    }
  }

  @Override
  public void scale(double[] x, int from, double a, double[] out, int count) {
    int i = 0;
    for (int end = Math.min(count, x.length - from - LANES + 1); i < end; i += LANES) {
      fromArray(SPECIES, x, from + i).mul(a).intoArray(out, i);
    }
    for (; i < count; i++) {
      out[i] = a * x[from + i];
    }
  }

  @Override
  public boolean areFinite(double[] x, int count) {
    DoubleVector zeros = DoubleVector.zero(SPECIES);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i);
      zeros = u.sub(u).add(zeros);
    }
    // It may be the padding that is not finite.
    return zeros.reduceLanes(ADD) == 0 || SCALAR.areFinite(x, count);
  }

  @Override
  public void affine(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      u.intoArray(out, i);
    }
  }

  @Override
  public void add(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      fromArray(SPECIES, left, i).add(u).intoArray(out, i);
    }
  }

  @Override
  public void multiply(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      fromArray(SPECIES, left, i).mul(u).intoArray(out, i);
    }
  }

  @Override
  public void divide(double[] left, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      fromArray(SPECIES, left, i).div(u).intoArray(out, i);
    }
  }

  @Override
  public void divide(double numerator, double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      broadcast(SPECIES, numerator).div(u).intoArray(out, i);
    }
  }

  @Override
  public void square(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      u.mul(u).intoArray(out, i);
    }
  }

  @Override
  public void abs(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      u.abs().intoArray(out, i);
    }
  }

  @Override
  public void sqrt(double[] x, double a, double b, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      u.sqrt().intoArray(out, i);
    }
  }

  @Override
  public void exp(double[] x, double a, double b, double[] out, int count) {
    VectorExp.exp(x, null, a, b, out, count);
  }

  @Override
  public void log(double[] x, double a, double b, double[] scratch, double[] out, int count) {
    VectorLog.log(x, a, b, scratch, out, count);
  }

  @Override
  public void pow(
      double[] x, double a, double b, double exponent, double[] scratch, double[] out, int count) {
    if (Math.abs(exponent) > MAX_EXPONENT) {
      SCALAR.pow(x, a, b, exponent, scratch, out, count);
    } else {
      VectorLog.log(x, a, b, scratch, out, count);
      VectorExp.exp(out, scratch, exponent, 0, out, count);
    }
  }

  @Override
  public void sin(double[] x, double a, double b, double[] out, int count) {
    affine(x, a, b, out, count);
    VectorSine.apply(false, out, count);
  }

  @Override
  public void cos(double[] x, double a, double b, double[] out, int count) {
    affine(x, a, b, out, count);
    VectorSine.apply(true, out, count);
  }

  @Override
  public void moments(double[] w, double[] v, double[] y, int from, int to, double[] out) {
    VectorSeries.moments(w, v, y, from, to, out);
  }

  @Override
  public void chebyshev(double[] coefficients, int terms, double[] t, double[] y, int count) {
    VectorSeries.chebyshev(coefficients, terms, t, y, count);
  }

  @Override
  public void addCombination(double[][] rows, double[] c, int terms, double sign, double[] out) {
    Combination.add(rows, c, terms, sign, out, VectorSeries::addFour);
  }
}
