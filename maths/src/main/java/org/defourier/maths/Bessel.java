package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * Bessel functions of real order and real argument.
 *
 * <p>Values have about 14 digits at low orders and 13 at order 1000; near a zero, those are digits
 * of the envelope. A value that is not real is NaN, as is J or Y near x = ν for an order beyond
 * 10¹². This class reduces the signs of order and argument (DLMF 10.4, 10.11 and 10.27), and leaves
 * the rest to {@link OrdinaryBessel} and {@link ModifiedBessel}.
 */
public final class Bessel {
  private Bessel() {}

  /** Returns J_ν(x). */
  public static double j(double nu, double x) {
    if ((nu == 0 || nu == 1) && Math.abs(x) < BesselTaylor.END) {
      return nu == 0 ? BesselTaylor.j0(x) : BesselTaylor.j1(x);
    }
    if (x < 0) {
      return parity(nu) * j(nu, -x);
    }
    if (!isDefined(nu, x)) {
      return Double.NaN;
    }
    return nu >= 0 ? OrdinaryBessel.j(nu, x) : combine(HalfTurns.cis(nu), -nu, x);
  }

  /** Returns Y_ν(x). */
  public static double y(double nu, double x) {
    if (!isDefined(nu, x)) {
      return Double.NaN;
    }
    return nu >= 0
        ? OrdinaryBessel.y(nu, x)
        : combine(HalfTurns.cis(nu).multiplyImaginary(1), -nu, x);
  }

  /** Returns I_ν(x) e^{−|x|}. */
  public static double scaledI(double nu, double x) {
    return i(nu, x, Math.abs(x));
  }

  /** Returns I_ν(x). */
  public static double i(double nu, double x) {
    return i(nu, x, 0);
  }

  /** Returns I_ν(x) e^{−s}. */
  private static double i(double nu, double x, double s) {
    if (x < 0) {
      return parity(nu) * i(nu, -x, s);
    }
    if (!isDefined(nu, x)) {
      return Double.NaN;
    }
    double regular = ModifiedBessel.i(Math.abs(nu), x, s);
    double sine = nu < 0 ? HalfTurns.cis(-nu).getImaginary() : 0;
    return sine == 0 ? regular : regular + 2 / Math.PI * sine * ModifiedBessel.k(-nu, x, -s);
  }

  /** Returns K_ν(x). */
  public static double k(double nu, double x) {
    return isDefined(nu, x) ? ModifiedBessel.k(Math.abs(nu), x, 0) : Double.NaN;
  }

  /** Returns K_ν(x) e^x. */
  public static double scaledK(double nu, double x) {
    return isDefined(nu, x) ? ModifiedBessel.k(Math.abs(nu), x, x) : Double.NaN;
  }

  /** Returns j_l(x) = √(π/2x) J_{l+1/2}(x), for any real l. */
  public static double sphericalJ(double l, double x) {
    if (x < 0) {
      return parity(l) * sphericalJ(l, -x);
    }
    if (x == 0 && l >= 0) {
      return l == 0 ? 1 : 0;
    }
    if (l == 0 && x < Double.POSITIVE_INFINITY) {
      return Math.sin(x) / x;
    }
    double nu = l + 0.5;
    if (nu > -1 && BesselSeries.suitsJ(nu, x)) {
      return BesselSeries.sphericalJ(l, x);
    }
    return Math.sqrt(Math.PI / 2) * j(nu, x) / Math.sqrt(x);
  }

  /**
   * Returns the amplitude A = H⁽¹⁾_ν(x) e^{−ix}, so that J_ν + iY_ν = A e^{ix}. It holds for every
   * x > 0, and is of use from {@link #amplitudeFrom} on.
   */
  public static Complex amplitude(double nu, double x) {
    if (!isDefined(nu, x) || x == 0) {
      return Complex.ofCartesian(Double.NaN, Double.NaN);
    }
    Complex amplitude = OrdinaryBessel.amplitude(Math.abs(nu), x);
    return nu >= 0 ? amplitude : amplitude.multiply(HalfTurns.cis(-nu));
  }

  /**
   * Returns the x from which the amplitude is smooth: its modulus is within 8% of √(2/πx), and it
   * turns by little more than 8 radians on the whole way to infinity. Below |ν|, its parts cancel
   * in J.
   */
  public static double amplitudeFrom(double nu) {
    return Math.max(2 * Math.max(1, Math.abs(nu)), nu * nu / 16);
  }

  private static boolean isDefined(double nu, double x) {
    return Double.isFinite(nu) && x >= 0;
  }

  /** Returns (−1)^n, or NaN if n is not an integer. */
  private static double parity(double n) {
    return n != Math.rint(n) ? Double.NaN : n % 2 == 0 ? 1 : -1;
  }

  /** Returns a J_ν + b Y_ν for the weights a + ib. A weight of 0 cancels even an infinite Y. */
  private static double combine(Complex weights, double nu, double x) {
    double a = weights.getReal();
    double b = weights.getImaginary();
    return (a == 0 ? 0 : a * OrdinaryBessel.j(nu, x)) + (b == 0 ? 0 : b * OrdinaryBessel.y(nu, x));
  }
}
