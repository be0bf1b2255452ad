package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * Bessel functions of real order in the plane, cut along the negative axis. On the cut they are the
 * limits from above.
 *
 * <p>All are I and K in the right half-plane, which {@link HalfPlaneBessel} computes, turned and
 * added (DLMF 10.27 and 10.34). They have about 14 digits of their modulus, or near a zero of their
 * envelope. At 0 and at infinity, and for an order beyond 10⁵, they are NaN.
 */
public final class ComplexBessel {
  private ComplexBessel() {}

  /** Returns J_ν(z). */
  public static Complex j(double nu, Complex z) {
    if (z.getImaginary() < 0) {
      return j(nu, z.conj()).conj();
    }
    return i(nu, z.divideImaginary(1), 0).multiply(HalfTurns.cis(nu / 2));
  }

  /** Returns Y_ν(z). */
  public static Complex y(double nu, Complex z) {
    if (z.getImaginary() < 0) {
      return y(nu, z.conj()).conj();
    }
    if (nu < 0) {
      // Near a half-integer the result is small at a small z, which the form below would lose.
      Complex weights = HalfTurns.cis(-nu);
      Complex regular = j(-nu, z).multiply(weights.getImaginary());
      return weights.getReal() == 0 ? regular : regular.add(y(-nu, z).multiply(weights.getReal()));
    }
    Complex k = k(nu, z.divideImaginary(1)).multiply(HalfTurns.cis(-nu / 2));
    return j(nu, z).multiplyImaginary(1).subtract(k.multiply(2 / Math.PI));
  }

  /** Returns j_l(z) = √(π/2z) J_{l+1/2}(z). */
  public static Complex sphericalJ(double l, Complex z) {
    return j(l + 0.5, z).divide(z.addImaginary(0).sqrt()).multiply(Math.sqrt(Math.PI / 2));
  }

  /** Returns I_ν(z) e^{−|Re z|}. */
  public static Complex scaledI(double nu, Complex z) {
    return i(nu, z, -Math.abs(z.getReal()));
  }

  /** Returns K_ν(z) e^z. */
  public static Complex scaledK(double nu, Complex z) {
    return k(nu, z, z);
  }

  /** Returns I_ν(z). */
  public static Complex i(double nu, Complex z) {
    return i(nu, z, 0);
  }

  /** Returns I_ν(z) e^s. */
  private static Complex i(double nu, Complex z, double s) {
    if (z.getImaginary() < 0) {
      return i(nu, z.conj(), s).conj();
    }
    if (z.getReal() < 0) {
      return i(nu, z.negate(), s).multiply(HalfTurns.cis(nu));
    }
    Complex regular = HalfPlaneBessel.i(Math.abs(nu), z, s);
    double sine = nu < 0 ? HalfTurns.cis(-nu).getImaginary() : 0;
    return sine == 0
        ? regular
        : regular.add(k(nu, z, Complex.ofCartesian(s, 0)).multiply(2 / Math.PI * sine));
  }

  /** Returns K_ν(z). */
  public static Complex k(double nu, Complex z) {
    return k(nu, z, Complex.ZERO);
  }

  /** Returns K_ν(z) e^s. */
  private static Complex k(double nu, Complex z, Complex s) {
    if (z.getImaginary() < 0) {
      return k(nu, z.conj(), s.conj()).conj();
    }
    double order = Math.abs(nu);
    if (z.getReal() < 0) {
      Complex i = i(order, z.negate(), s.getReal()).multiply(Complex.ofCis(s.getImaginary()));
      return k(order, z.negate(), s)
          .multiply(HalfTurns.cis(-order))
          .subtract(i.multiplyImaginary(Math.PI));
    }
    return HalfPlaneBessel.k(order, z, s);
  }
}
