package org.defourier.app.formula.tree;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * The values of one term at many points. {@link PlainComplex} does the usual work, and {@link
 * ComplexMath} the rest.
 */
public final class ComplexColumn {
  public final double[] re;
  public final double[] im;

  public ComplexColumn(int length) {
    re = new double[length];
    im = new double[length];
  }

  /** Sets the first values to a constant. */
  public void fill(double real, double imaginary, int count) {
    Arrays.fill(re, 0, count, real);
    Arrays.fill(im, 0, count, imaginary);
  }

  /** Sets the first values to those of another column, times a real factor and plus a constant. */
  public void affine(ComplexColumn u, double factor, double real, double imaginary, int count) {
    affine(u.re, factor, real, re, count);
    affine(u.im, factor, imaginary, im, count);
  }

  private static void affine(double[] u, double factor, double shift, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = factor * u[i] + shift;
    }
  }

  /** Sets the first values to those of an operation on other columns. */
  public void apply(Node node, ComplexColumn test, ComplexColumn u, ComplexColumn v, int count) {
    switch (node.op()) {
      case ADD -> {
        add(u.re, v.re, re, count);
        add(u.im, v.im, im, count);
      }
      case MULTIPLY -> multiply(node, u, v, count);
      case DIVIDE -> divide(node, u, v, count);
      default -> function(node, test, u, v, count);
    }
  }

  private static void add(double[] a, double[] b, double[] sum, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] = a[i] + b[i];
    }
  }

  private void multiply(Node node, ComplexColumn u, ComplexColumn v, int count) {
    for (int i = 0; i < count; i++) {
      double real = u.re[i] * v.re[i] - u.im[i] * v.im[i];
      double imaginary = u.re[i] * v.im[i] + u.im[i] * v.re[i];
      re[i] = real;
      im[i] = imaginary;
      if (Double.isNaN(real + imaginary)) {
        applyWithCare(node, u, u, v, i);
      }
    }
  }

  private void divide(Node node, ComplexColumn u, ComplexColumn v, int count) {
    double[] value = new double[2];
    for (int i = 0; i < count; i++) {
      if (PlainComplex.divide(value, u.re[i], u.im[i], v.re[i], v.im[i])) {
        re[i] = value[0];
        im[i] = value[1];
      } else {
        applyWithCare(node, u, u, v, i);
      }
    }
  }

  private void function(
      Node node, ComplexColumn test, ComplexColumn u, ComplexColumn v, int count) {
    double[] value = new double[2];
    for (int i = 0; i < count; i++) {
      if (PlainComplex.apply(node.op(), u.re[i], u.im[i], v.re[i], v.im[i], value)) {
        re[i] = value[0];
        im[i] = value[1];
      } else {
        applyWithCare(node, test, u, v, i);
      }
    }
  }

  private void applyWithCare(
      Node node, ComplexColumn test, ComplexColumn u, ComplexColumn v, int i) {
    Complex value = ComplexMath.apply(node, test.at(i), u.at(i), v.at(i));
    re[i] = value.getReal();
    im[i] = value.getImaginary();
  }

  private Complex at(int i) {
    return Complex.ofCartesian(re[i], im[i]);
  }
}
