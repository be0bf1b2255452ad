package org.defourier.maths;

/**
 * J₀ and J₁ = −J₀′ at small arguments, from Taylor polynomials about the multiples of 1/2. Bessel's
 * equation gives all the coefficients from the first two.
 */
final class BesselTaylor {
  /** Hankel's expansion takes over here. */
  static final double END = HankelExpansion.LEAST_X;

  /** A quarter away from its centre, a polynomial of this many terms is off by 2e-18. */
  private static final int TERMS = 13;

  private BesselTaylor() {}

  static double j0(double x) {
    return evaluate(Tables.J0, Math.abs(x));
  }

  static double j1(double x) {
    return Math.copySign(1, x) * evaluate(Tables.J1, Math.abs(x));
  }

  private static double evaluate(double[][] table, double x) {
    int cell = (int) (2 * x + 0.5);
    return Horner.evaluate(table[cell], x - 0.5 * cell);
  }

  /** Returns one more than {@link #TERMS} coefficients of J₀ about c. */
  private static double[] expand(double c) {
    double[] a = new double[TERMS + 1];
    a[0] = OrdinaryBessel.j(0, c);
    a[1] = -OrdinaryBessel.j(1, c);
    for (int k = 2; k <= TERMS; k++) {
      a[k] =
          c == 0
              ? -a[k - 2] / (k * k)
              : -((k - 1) * (k - 1) * a[k - 1] + c * a[k - 2] + (k > 2 ? a[k - 3] : 0))
                  / (c * k * (k - 1));
    }
    return a;
  }

  /** Filled when first needed. */
  private static final class Tables {
    static final double[][] J0 = new double[(int) (2 * END) + 1][];
    static final double[][] J1 = new double[J0.length][TERMS];

    static {
      for (int cell = 0; cell < J0.length; cell++) {
        J0[cell] = expand(0.5 * cell);
        for (int k = 0; k < TERMS; k++) {
          J1[cell][k] = -(k + 1) * J0[cell][k + 1];
        }
      }
    }
  }
}
