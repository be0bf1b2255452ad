package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * Debye's expansions for large orders (DLMF 10.19(ii) and 10.41(ii)).
 *
 * <p>Each is a sum of u_k(t)/ν^k with t = ν/w, where w² is ν² − x² for J and Y, and ν² + x² for I
 * and K. Written as p_k(t²)/w^k, with u_k(t) = t^k p_k(t²), the terms hold down to ν = 0.
 */
final class DebyeExpansion {
  /** Terms fall as k!/(2ξ)^k, with ξ the exponent or phase. From this ξ on they reach rounding. */
  private static final double LEAST_EXPONENT = 25;

  private static final int TERMS = 22;
  private static final double NEGLIGIBLE = 0x1p-54;
  private static final double[][] POLYNOMIALS = polynomials();

  private DebyeExpansion() {}

  /** The sums of the even terms and of the odd ones. */
  private record Sums(double even, double odd) {}

  /** Returns whether the expansions of I and K reach rounding. */
  static boolean suitsModified(double nu, double x) {
    return nu * nu + x * x >= LEAST_EXPONENT * LEAST_EXPONENT;
  }

  /** Returns whether those of J and Y do, which fail near the turning point x = ν. */
  static boolean suits(double nu, double x) {
    return Math.min(nu, x) <= farFromTurning(Math.max(nu, x));
  }

  /**
   * Given the greater of ν and x, returns the most that the lesser may be, or a negative number. It
   * follows from ξ ≥ w³/(3 max(ν, x)²).
   */
  static double farFromTurning(double greater) {
    double share = Math.cbrt(3 * LEAST_EXPONENT / greater);
    return share > 1
        ? -1
        : Math.min(greater * Math.sqrt(1 - share * share), Math.nextDown(greater));
  }

  /** Returns I_ν(x) e^{−s}. */
  static double i(double nu, double x, double s) {
    double w = Math.hypot(nu, x);
    Sums sums = sums(nu / w * (nu / w), w, 1);
    return timesExp(
        (sums.even + sums.odd) / Math.sqrt(2 * Math.PI * w), x - s, shortfall(nu, x, w));
  }

  /** Returns K_ν(x) e^s. */
  static double k(double nu, double x, double s) {
    double w = Math.hypot(nu, x);
    Sums sums = sums(nu / w * (nu / w), w, 1);
    return timesExp(
        (sums.even - sums.odd) * Math.sqrt(Math.PI / 2 / w), s - x, -shortfall(nu, x, w));
  }

  /** Returns J_ν(x) for x < ν. */
  static double j(double nu, double x) {
    double w = leg(nu, x);
    Sums sums = sums(nu / w * (nu / w), w, 1);
    return timesExp((sums.even + sums.odd) / Math.sqrt(2 * Math.PI * w), -decay(nu, x, w));
  }

  /** Returns Y_ν(x) for x < ν. */
  static double y(double nu, double x) {
    double w = leg(nu, x);
    Sums sums = sums(nu / w * (nu / w), w, 1);
    return timesExp((sums.odd - sums.even) * Math.sqrt(2 / Math.PI / w), decay(nu, x, w));
  }

  /** Returns H⁽¹⁾_ν(x) for x > ν. */
  static Complex hankel(double nu, double x) {
    double w = leg(x, nu);
    Sums sums = sums(-nu / w * (nu / w), w, -1);
    Complex series = Complex.ofCartesian(sums.even, -sums.odd).multiply(Math.sqrt(2 / Math.PI / w));
    return series.multiply(turn(nu, x, w));
  }

  /** Returns e^{i(ξ − π/4)} for ξ = w − ν arctan(w/ν), by the form that rounds the least angle. */
  private static Complex turn(double nu, double x, double w) {
    if (w < nu) {
      return Complex.ofCis(-w * arctanhExcess(-w / nu * (w / nu)) - Math.PI / 4);
    }
    double lead = nu * (Math.atan(nu / w) - nu / (x + w));
    return Complex.ofCis(lead).multiply(Complex.ofCis(x)).multiply(HalfTurns.lag(nu));
  }

  /** Returns ν artanh(w/ν) − w. */
  private static double decay(double nu, double x, double w) {
    double q = w / nu * (w / nu);
    return q < 0.8 ? w * arctanhExcess(q) : nu * Math.log((nu + w) / x) - w;
  }

  /** Returns w − ν arsinh(ν/x) − x. */
  private static double shortfall(double nu, double x, double w) {
    double excess = nu * (nu / (w + x));
    return excess - nu * Math.log1p((nu + excess) / x);
  }

  /**
   * Returns artanh(t)/t − 1 for t² = q, with q from −1 to 1, without the cancellation at small t.
   */
  private static double arctanhExcess(double q) {
    if (Math.abs(q) > 0.1) {
      // Halving the angle takes t to t/(1 + √(1 − t²)).
      double root = 1 + Math.sqrt(1 - q);
      double halved = q / (root * root);
      return halved + 2 / root * arctanhExcess(halved);
    }
    double sum = 0;
    for (int k = 16; k > 0; k--) {
      sum = q * (sum + 1.0 / (2 * k + 1));
    }
    return sum;
  }

  private static double leg(double hypotenuse, double other) {
    return Math.sqrt(hypotenuse - other) * Math.sqrt(hypotenuse + other);
  }

  /** Returns a e^b, even if e^b alone would overflow. */
  private static double timesExp(double a, double b) {
    double half = Math.exp(b / 2);
    return a * half * half;
  }

  /** Returns a e^{b + c}. Rounding that sum would cost |b + c| ulps, so it is the last resort. */
  private static double timesExp(double a, double b, double c) {
    double half = Math.exp(b / 2) * Math.exp(c / 2);
    return Math.max(Math.abs(b), Math.abs(c)) < 1400 ? a * half * half : timesExp(a, b + c);
  }

  /** Sums p_k(t²)/w^k, with a sign that each pair of terms gains over the last. */
  private static Sums sums(double tSquared, double w, double sign) {
    double even = 0;
    double odd = 0;
    double power = 1;
    double last = 1;
    for (int k = 0; k < TERMS && last > NEGLIGIBLE; k += 2) {
      double first = power * Horner.evaluate(POLYNOMIALS[k], tSquared);
      double second = power / w * Horner.evaluate(POLYNOMIALS[k + 1], tSquared);
      even += first;
      odd += second;
      last = Math.abs(first) + Math.abs(second);
      power *= sign / (w * w);
    }
    return new Sums(even, odd);
  }

  /** Applies u_{k+1} = t²(1 − t²) u_k′/2 + ∫(1 − 5t²) u_k dt/8 to each power t^m (DLMF 10.41.9). */
  private static double[][] polynomials() {
    double[][] p = new double[TERMS][];
    p[0] = new double[] {1};
    for (int k = 0; k + 1 < TERMS; k++) {
      p[k + 1] = new double[k + 2];
      for (int j = 0; j <= k; j++) {
        double m = k + 2.0 * j;
        p[k + 1][j] += p[k][j] * (m / 2 + 1 / (8 * (m + 1)));
        p[k + 1][j + 1] -= p[k][j] * (m / 2 + 5 / (8 * (m + 3)));
      }
    }
    return p;
  }
}
