package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** The elementary functions that the JDK and Commons Numbers lack. */
public final class Elementary {
  /** Above this, x² ± 1 is x² in doubles. */
  private static final double HUGE = 0x1p28;

  private Elementary() {}

  /** Returns ln(x + √(x² + 1)), without its cancellation near 0 or its overflow. */
  public static double asinh(double x) {
    double u = Math.abs(x);
    double size =
        u > HUGE ? Math.log(u) + Math.log(2) : Math.log1p(u + u * u / (1 + Math.sqrt(1 + u * u)));
    return Math.copySign(size, x);
  }

  /** Returns ln(x + √(x² − 1)), without its cancellation near 1 or its overflow. NaN below 1. */
  public static double acosh(double x) {
    if (x > HUGE) {
      return Math.log(x) + Math.log(2);
    }
    double t = x - 1;
    return t < 0 ? Double.NaN : Math.log1p(t + Math.sqrt(t * (2 + t)));
  }

  /** Returns ½ ln((1 + x)/(1 − x)), without its cancellation near 0. NaN beyond ±1. */
  public static double atanh(double x) {
    double u = Math.abs(x);
    return Math.copySign(Math.log1p(2 * u / (1 - u)) / 2, x);
  }

  /** Returns sin(x)/x, and its limits at 0 and ±∞. */
  public static double sinc(double x) {
    return x == 0 ? 1 : Double.isInfinite(x) ? 0 : Math.sin(x) / x;
  }

  /** Returns x − m⌊x/m⌋, which has the sign of m. */
  public static double mod(double x, double m) {
    double remainder = x % m;
    return remainder != 0 && (remainder < 0) != (m < 0) ? remainder + m : remainder;
  }

  /**
   * Returns exp z − 1. Its real part is expm1(x) cos y − 2 sin²(y/2), which does not cancel near 0.
   */
  public static Complex expm1(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    if (Math.abs(x) > 1) {
      return z.exp().subtract(1);
    }
    double sine = Math.sin(y / 2);
    return Complex.ofCartesian(
        Math.expm1(x) * Math.cos(y) - 2 * sine * sine, Math.exp(x) * Math.sin(y));
  }

  /** Returns ln(1 + z), from |1 + z|² − 1 = x(2 + x) + y², which does not cancel near 0. */
  public static Complex log1p(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    return z.abs() > 0.5
        ? z.add(1).log()
        : Complex.ofCartesian(Math.log1p(x * (2 + x) + y * y) / 2, Math.atan2(y, 1 + x));
  }
}
