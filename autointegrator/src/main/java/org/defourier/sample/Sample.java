package org.defourier.sample;

/**
 * One evaluation of f.
 *
 * @param x the point
 * @param real the real part of f(x)
 * @param imaginary the imaginary part of f(x)
 */
public record Sample(double x, double real, double imaginary) {
  /** Returns sample i of what {@link Sampler#sample} returned. */
  public static Sample of(double x, double[][] values, int i) {
    return new Sample(x, values[0][i], values.length > 1 ? values[1][i] : 0);
  }

  /** Returns the real part for 0, and the imaginary part for 1. */
  public double part(int part) {
    return part == 0 ? real : imaginary;
  }

  /** Returns |f(x)|, which is NaN or infinite if either part is. */
  public double size() {
    return imaginary == 0 ? Math.abs(real) : Math.hypot(real, imaginary);
  }

  /** Returns whether f(x) is finite. */
  public boolean isFinite() {
    return Double.isFinite(real) && Double.isFinite(imaginary);
  }
}
