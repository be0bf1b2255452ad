package org.defourier.draw;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * A closed form, evaluated in doubles.
 *
 * @param value its value
 * @param size how large its terms are, times how much they amplify a rounding of their arguments
 */
record Exact(Complex value, double size) {
  static Exact of(Complex value) {
    return new Exact(value, value.abs());
  }

  static Exact of(double value) {
    return of(Complex.ofCartesian(value, 0));
  }

  /** Returns exp(z). */
  static Exact exp(double real, double imaginary) {
    Complex z = Complex.ofCartesian(real, imaginary);
    return new Exact(z.exp(), Math.exp(real) * (1 + z.abs()));
  }

  /**
   * Returns the integral of x^p exp(−ax + iωx) over [0, ∞), which is Γ(p + 1) / (a − iω)^(p + 1).
   */
  static Exact gamma(double p, double a, double omega) {
    Complex exponent = Complex.ofCartesian(a, -omega).log().multiply(-p - 1);
    return exp(exponent.real(), exponent.imag()).times(Gamma.value(p + 1));
  }

  /** Returns the integral of exp(−ax + iωx) between two points. */
  static Exact segment(double a, double omega, double from, double to) {
    return exp(-a * from, omega * from)
        .minus(exp(-a * to, omega * to))
        .times(of(Complex.ONE.divide(Complex.ofCartesian(a, -omega))));
  }

  Exact plus(Exact other) {
    return new Exact(value.add(other.value), size + other.size);
  }

  Exact minus(Exact other) {
    return plus(other.times(-1));
  }

  Exact times(double factor) {
    return new Exact(value.multiply(factor), size * Math.abs(factor));
  }

  Exact times(Exact other) {
    return new Exact(
        value.multiply(other.value), Math.max(size * other.value.abs(), other.size * value.abs()));
  }

  Exact real() {
    return new Exact(Complex.ofCartesian(value.real(), 0), size);
  }

  Exact imaginary() {
    return new Exact(Complex.ofCartesian(value.imag(), 0), size);
  }

  /** Returns how far the value may be from the truth. */
  double uncertainty() {
    return 6 * Math.ulp(1.0) * size + Double.MIN_NORMAL;
  }
}
