package org.defourier.sample;

/**
 * One value of a curve.
 *
 * @param x the point
 * @param real the real part of the value
 * @param imaginary its imaginary part
 */
public record Sample(double x, double real, double imaginary) {
  /** Returns the real part for 0, and the imaginary part for 1. */
  public double part(int part) {
    return part == 0 ? real : imaginary;
  }

  /** Returns the modulus of the value, which is NaN or infinite if either part is. */
  public double size() {
    return imaginary == 0 ? Math.abs(real) : Math.hypot(real, imaginary);
  }

  /** Returns the modulus of the value, or 0 if that is not finite. */
  public double finiteSize() {
    return isFinite() ? size() : 0;
  }

  /** Returns whether the value is finite. */
  public boolean isFinite() {
    return Double.isFinite(real) && Double.isFinite(imaginary);
  }
}
