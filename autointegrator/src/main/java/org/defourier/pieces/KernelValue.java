package org.defourier.pieces;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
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

  void moveTo(DD place) {
    x = place.hi();
    phase.moveTo(x, place.lo());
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
      // Only below the order 0 is there a zero so early. Above it, K may underflow.
      size =
          Math.abs(real) + (shape.order < 0 ? t / FIRST_WAVE : omega > 0 ? Double.MIN_NORMAL : 0);
    }
  }
}
