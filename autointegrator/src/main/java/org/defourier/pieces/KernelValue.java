package org.defourier.pieces;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.bessel.BesselFunction;

/** K(ωx) at one x, free of the error of rounding ωx. It is set in place, as a {@link Phasor} is. */
final class KernelValue {
  /** Below this phase, rounding it does no harm. */
  private static final double FIRST_WAVE = 2;

  double real;
  double imaginary;

  /** The envelope of the part or parts that are wanted, which rounding is in proportion to. */
  double size;

  private final KernelShape shape;
  private final Phasor phase = new Phasor();
  private double x;

  KernelValue(KernelShape shape) {
    this.shape = shape;
  }

  /** Moves to x + rest, where the rest is below the last digit of x. */
  void moveTo(double x, double rest) {
    this.x = x;
    phase.moveTo(x, rest);
  }

  /** Becomes K(ωx). */
  void set(double omega) {
    BesselFunction bessel = shape.bessel;
    if (bessel == null) {
      phase.set(omega);
      real = phase.cos;
      imaginary = phase.sin;
      double t = Math.abs(omega * x);
      size = t >= 1 || shape.hasReal() ? 1 : t;
    } else {
      setBessel(bessel, omega);
    }
  }

  private void setBessel(BesselFunction bessel, double omega) {
    double t = omega * x;
    if (t > FIRST_WAVE && t > bessel.nu()) {
      Complex amplitude = t < shape.asymptotic ? bessel.amplitude(t) : shape.amplitude(t);
      phase.set(omega);
      real = amplitude.real() * phase.cos - amplitude.imag() * phase.sin;
      size = Math.abs(amplitude.real()) + Math.abs(amplitude.imag());
    } else {
      real = bessel.value(t);
      // Only below the order 0 is there a zero so early.
      size = Math.abs(real) + (shape.order < 0 ? t / FIRST_WAVE : 0);
    }
  }
}
