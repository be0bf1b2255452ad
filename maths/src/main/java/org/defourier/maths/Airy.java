package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * The Airy functions: their Maclaurin series near 0, and elsewhere Bessel functions of order ±1/3
 * at ζ = (2/3) (±z)^{3/2} (DLMF 9.4 and 9.6). Rounding ζ costs them about |ζ| ulps.
 */
public final class Airy {
  private static final double THIRD = 1.0 / 3;

  /** Ai(0) and −Ai′(0). Bi has √3 times these. */
  private static final double VALUE = 0.3550280538878172;

  private static final double SLOPE = 0.2588194037928068;

  /** For |z| ≤ 1, the next term of either series is below 1e-19. */
  private static final int SERIES_TERMS = 8;

  private Airy() {}

  /** Returns Ai(x). */
  public static double ai(double x) {
    if (Math.abs(x) <= 1) {
      return series(Complex.ofCartesian(x, 0), VALUE, -SLOPE).getReal();
    }
    double root = Math.sqrt(Math.min(Math.abs(x), Double.MAX_VALUE));
    double zeta = Math.abs(x) * root / 1.5;
    return x > 0
        ? root / (Math.sqrt(3) * Math.PI) * Bessel.k(THIRD, zeta)
        : root / 3 * (Bessel.j(-THIRD, zeta) + Bessel.j(THIRD, zeta));
  }

  /** Returns Ai(z). */
  public static Complex ai(Complex z) {
    if (z.abs() <= 1) {
      return series(z, VALUE, -SLOPE);
    }
    Complex right = z.getReal() >= 0 ? z : z.negate();
    Complex root = right.sqrt();
    Complex zeta = right.multiply(root).divide(1.5);
    return z.getReal() >= 0
        ? ComplexBessel.k(THIRD, zeta).multiply(root).divide(Math.sqrt(3) * Math.PI)
        : ComplexBessel.j(-THIRD, zeta).add(ComplexBessel.j(THIRD, zeta)).multiply(root).divide(3);
  }

  /** Returns Bi(x). */
  public static double bi(double x) {
    if (Math.abs(x) <= 1) {
      return Math.sqrt(3) * series(Complex.ofCartesian(x, 0), VALUE, SLOPE).getReal();
    }
    double root = Math.sqrt(Math.min(Math.abs(x), Double.MAX_VALUE));
    double zeta = Math.abs(x) * root / 1.5;
    double sum =
        x > 0
            ? Bessel.i(-THIRD, zeta) + Bessel.i(THIRD, zeta)
            : Bessel.j(-THIRD, zeta) - Bessel.j(THIRD, zeta);
    return root / Math.sqrt(3) * sum;
  }

  /** Returns Bi(z). */
  public static Complex bi(Complex z) {
    if (z.abs() <= 1) {
      return series(z, VALUE, SLOPE).multiply(Math.sqrt(3));
    }
    Complex right = z.getReal() >= 0 ? z : z.negate();
    Complex root = right.sqrt();
    Complex zeta = right.multiply(root).divide(1.5);
    Complex sum =
        z.getReal() >= 0
            ? ComplexBessel.i(-THIRD, zeta).add(ComplexBessel.i(THIRD, zeta))
            : ComplexBessel.j(-THIRD, zeta).subtract(ComplexBessel.j(THIRD, zeta));
    return sum.multiply(root).divide(Math.sqrt(3));
  }

  /** Returns the solution of w″ = zw that has this value and this slope at 0. */
  private static Complex series(Complex z, double value, double slope) {
    Complex cube = z.multiply(z).multiply(z);
    Complex even = Complex.ONE;
    Complex odd = Complex.ONE;
    for (int n = 3 * SERIES_TERMS; n > 0; n -= 3) {
      even = even.multiply(cube).divide(n * (n - 1.0)).add(1);
      odd = odd.multiply(cube).divide(n * (n + 1.0)).add(1);
    }
    return even.multiply(value).add(odd.multiply(z).multiply(slope));
  }
}
