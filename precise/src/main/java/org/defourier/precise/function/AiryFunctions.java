package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/** Ai and Bi: by their Maclaurin series (DLMF 9.4), and far out as Bessel functions (9.6). */
final class AiryFunctions {
  private AiryFunctions() {}

  private static boolean isLarge(Ball z) {
    return Math.pow(2, 1.5 * z.size()) / 1.5 > CylinderFunctions.onset(1, z.arithmetic());
  }

  static Ball ai(Ball z) {
    if (!isLarge(z)) {
      return series(z, 0).subtract(series(z, 1));
    }
    Ball third = z.constant(1).divide(3);
    if (z.re().signum() >= 0) {
      return CylinderFunctions.k(third, zeta(z)).multiply(z.divide(3).sqrt()).divide(z.pi());
    }
    Ball zeta = zeta(z.negate());
    Ball sum = CylinderFunctions.j(third.negate(), zeta).add(CylinderFunctions.j(third, zeta));
    return sum.multiply(z.negate().sqrt()).divide(3);
  }

  static Ball bi(Ball z) {
    if (!isLarge(z)) {
      return series(z, 0).add(series(z, 1)).multiply(z.constant(3).sqrt());
    }
    Ball third = z.constant(1).divide(3);
    Ball right = z.re().signum() >= 0 ? z : z.negate();
    Ball zeta = zeta(right);
    Ball sum =
        z.re().signum() >= 0
            ? CylinderFunctions.i(third.negate(), zeta).add(CylinderFunctions.i(third, zeta))
            : CylinderFunctions.j(third.negate(), zeta).subtract(CylinderFunctions.j(third, zeta));
    return sum.multiply(right.divide(3).sqrt());
  }

  private static Ball zeta(Ball z) {
    return z.multiply(z.sqrt()).scalb(1).divide(3);
  }

  /** Returns the solution of w″ = zw that starts as z^m/(3^p Γ(p)), where p = (2 − m)/3. */
  private static Ball series(Ball z, int m) {
    Ball p = z.constant(2 - m).divide(3);
    Ball cube = z.pow(3);
    return Summation.convergent(
        z.pow(m).divide(Exponentiation.power(z.constant(3), p).multiply(Stirling.gamma(p))),
        Math.pow(2, cube.bound() / 2),
        (term, k) -> term.multiply(cube).divide(3 * k + m).divide(3 * k + m - 1));
  }
}
