package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/**
 * I and K for ν ≥ 0 and Re z ≥ 0, with Im z ≥ 0.
 *
 * <p>K climbs by its recurrence from an order within 1/2 of 0, which is always stable. I is its
 * power series near 0. Far out it climbs too, as long as it does not fall much on the way. In
 * between, it follows from K by the Wronskian, as in Amos's algorithm 644 (ACM TOMS 12, 1986).
 */
final class HalfPlaneBessel {
  /** A value takes a few steps for each unit of its order. */
  private static final double HIGHEST_ORDER = 1e5;

  /** A climb takes this power of 2 out of its values whenever they pass it. */
  private static final int RESCALE = 200;

  /** ln 2 in two parts, of which the first has 32 bits. */
  private static final double LOG_2_HEAD = 0x1.62e42feep-1;

  private static final double LOG_2_REST = 0x1.a39ef35793c76p-33;

  private static final Complex NAN = Complex.ofCartesian(Double.NaN, Double.NaN);

  private HalfPlaneBessel() {}

  /** A function at one order and at the next, both over 2^twos. */
  private record Pair(Complex value, Complex next, int twos) {}

  /** Returns I_ν(z) e^s. */
  static Complex i(double nu, Complex z, double s) {
    double size = z.abs();
    if (!isDefined(nu, size)) {
      return NAN;
    } else if (z.getReal() == 0) {
      return scale(HalfTurns.cis(nu / 2).multiply(OrdinaryBessel.j(nu, size)), 0, s);
    } else if (BesselSeries.suitsJ(nu, size)) {
      return scale(BesselSeries.i(nu, z), 0, s);
    }
    // On its way up, I falls behind K by the factor exp(ν² Re z / |z|²), and errors grow by that.
    if (size >= Math.max(nu, HankelExpansion.LEAST_X) && nu * nu * (z.getReal() / size) <= size) {
      double mu = nu - Math.round(nu);
      Pair start = new Pair(HankelExpansion.scaledI(mu, z), HankelExpansion.scaledI(mu + 1, z), 0);
      Pair pair = climb(start, nu, z.negate());
      return scale(pair.value, pair.twos, s + z.getReal());
    }
    Pair k = scaledK(nu, z);
    Complex wronskian = k.next.add(k.value.multiply(ratio(nu, z))).multiply(z);
    return wronskian.isFinite()
        ? scale(Complex.ofCis(z.getImaginary()).divide(wronskian), -k.twos, s + z.getReal())
        : Complex.ZERO;
  }

  /** Returns K_ν(z) e^s. */
  static Complex k(double nu, Complex z, Complex s) {
    if (!isDefined(nu, z.abs())) {
      return NAN;
    }
    Pair k = scaledK(nu, z);
    Complex exponent = s.subtract(z);
    return k.value.isFinite()
        ? scale(k.value.multiply(Complex.ofCis(exponent.imag())), k.twos, exponent.real())
        : Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);
  }

  private static boolean isDefined(double nu, double size) {
    return nu <= HIGHEST_ORDER && size > 0 && size < Double.POSITIVE_INFINITY;
  }

  /** Returns K_ν(z) e^z and the same of the next order. */
  private static Pair scaledK(double nu, Complex z) {
    double mu = nu - Math.round(nu);
    if (z.abs() >= HankelExpansion.LEAST_X) {
      return climb(
          new Pair(HankelExpansion.scaledK(mu, z), HankelExpansion.scaledK(mu + 1, z), 0), nu, z);
    }
    TemmeMethod.Start start = TemmeMethod.start(mu, z);
    Complex exp = z.exp();
    return climb(
        new Pair(start.value().multiply(exp), start.zTimesNext().multiply(exp).divide(z), 0),
        nu,
        z);
  }

  /** Goes from the order ν − round(ν) up to ν, by f_{n+1} = f_{n−1} + (2n/z) f_n (DLMF 10.29.1). */
  private static Pair climb(Pair start, double nu, Complex z) {
    long steps = Math.round(nu);
    if (steps == 0) {
      return start;
    }
    Complex step = Complex.ofCartesian(2, 0).divide(z);
    Complex value = start.value;
    Complex next = start.next;
    int twos = 0;
    for (long left = steps - 1; left >= 0; left--) {
      if (Math.abs(next.real()) + Math.abs(next.imag()) > Math.scalb(1.0, RESCALE)) {
        value = scale(value, -RESCALE, 0);
        next = scale(next, -RESCALE, 0);
        twos += RESCALE;
      }
      Complex after = next.multiply(step).multiply(nu - left).add(value);
      value = next;
      next = after;
    }
    return new Pair(value, next, twos);
  }

  /**
   * Returns I_{ν+1}/I_ν by its continued fraction (DLMF 10.33.1). The error of a convergent is
   * about one over the square of its denominator, so a first pass finds the depth.
   */
  private static Complex ratio(double nu, Complex z) {
    Complex step = Complex.ofCartesian(2, 0).divide(z);
    int depth = 0;
    Complex before = Complex.ZERO;
    for (Complex denominator = Complex.ONE; denominator.norm() < 0x1p70; ) {
      Complex next = denominator.multiply(step).multiply(nu + ++depth).add(before);
      before = denominator;
      denominator = next;
    }
    Complex above = Complex.ZERO;
    Complex at = Complex.ONE;
    for (int n = depth; n >= 1; n--) {
      Complex below = at.multiply(step).multiply(nu + n).add(above);
      above = at;
      at = below;
    }
    return above.divide(at);
  }

  /** Returns a · 2^twos · e^s, even if either factor alone would overflow. */
  private static Complex scale(Complex a, int twos, double s) {
    double limited = Math.max(-1e9, Math.min(1e9, s));
    double whole = Math.rint(limited / LOG_2_HEAD);
    double rest = s == 0 ? 1 : Math.exp(limited - whole * LOG_2_HEAD - whole * LOG_2_REST);
    int power = twos + (int) whole;
    return Complex.ofCartesian(
        Math.scalb(a.real() * rest, power), Math.scalb(a.imag() * rest, power));
  }
}
