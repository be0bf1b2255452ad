package org.defourier.verdict;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Tolerance;

/**
 * An integral, or a term of one, before its verdict.
 *
 * @param real the real part of its value, or NaN if there is none
 * @param imaginary the imaginary part
 * @param error the estimate of the modulus of its error
 * @param caveats what else is known of it
 */
public record Estimate(double real, double imaginary, double error, Caveats caveats) {
  /** The empty sum. */
  public static final Estimate ZERO = new Estimate(0, 0, 0, Caveats.NONE);

  /** Returns the estimate of an integral that ended with no value. */
  public static Estimate failed(Obstacle obstacle) {
    return new Estimate(Double.NaN, Double.NaN, Double.NaN, Caveats.NONE.with(obstacle));
  }

  /** Returns the value. */
  public Complex value() {
    return Complex.ofCartesian(real, imaginary);
  }

  /** Returns the modulus of the value. */
  public double size() {
    return imaginary == 0 ? Math.abs(real) : Math.hypot(real, imaginary);
  }

  /** Returns whether the error is within a tolerance. */
  public boolean meets(Tolerance tolerance) {
    return error <= tolerance.at(size());
  }

  /** Returns the sum with another term. */
  public Estimate plus(Estimate other) {
    return new Estimate(
        real + other.real,
        imaginary + other.imaginary,
        error + other.error,
        caveats.and(other.caveats));
  }

  /** Returns a multiple. */
  public Estimate times(Complex factor) {
    Complex product = value().multiply(factor);
    return new Estimate(product.real(), product.imag(), error * factor.abs(), caveats);
  }

  /** Returns the complex conjugate. */
  public Estimate conjugate() {
    return new Estimate(real, -imaginary, error, caveats);
  }

  /** Returns this estimate with other caveats. */
  public Estimate with(Caveats other) {
    return new Estimate(real, imaginary, error, other);
  }
}
