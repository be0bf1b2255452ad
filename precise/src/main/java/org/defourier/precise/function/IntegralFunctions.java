package org.defourier.precise.function;

import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;

/**
 * The exponential, sine and cosine integrals: by their power series near 0 (DLMF 6.6), and by that
 * of E₁ in 1/z far from it (6.12.1).
 */
public final class IntegralFunctions {
  private IntegralFunctions() {}

  /** Returns the |z| from which the asymptotic series, whose least term is exp(−|z|), is used. */
  public static double onset(Arithmetic arithmetic) {
    return 0.7 * arithmetic.bits();
  }

  private static boolean isLarge(Ball z) {
    return Math.pow(2, z.size()) > onset(z.arithmetic());
  }

  static Ball e1(Ball z) {
    if (!isLarge(z)) {
      return entire(z.negate()).add(logarithm(z)).negate();
    }
    Ball value = scaledE1(z).multiply(z.negate().exp());
    return z.isReal() && z.re().signum() < 0 ? value.subtract(z.pi().timesI()) : value;
  }

  /** Returns exp(z) E₁(z). */
  static Ball scaledE1(Ball z) {
    if (!isLarge(z)) {
      return e1(z).multiply(z.exp());
    }
    Ball inverse = z.reciprocal();
    return Summation.asymptotic(inverse, 0, (term, k) -> term.multiply(inverse).multiply(-k));
  }

  /** On the cut, Ei is the mean of its two limits. */
  static Ball ei(Ball z) {
    Ball value =
        isLarge(z)
            ? z.pi().timesI().multiply(z.im().signum()).subtract(e1(z.negate()))
            : entire(z).add(logarithm(z));
    return z.isReal() ? value.realPart() : value;
  }

  static Ball si(Ball z) {
    if (!isLarge(z)) {
      return circular(z, 1);
    } else if (z.re().signum() < 0) {
      return si(z.negate()).negate();
    }
    Ball value = e1Turned(z, -1).subtract(e1Turned(z, 1)).timesI().add(z.pi()).scalb(-1);
    return z.isReal() ? value.realPart() : value;
  }

  static Ball ci(Ball z) {
    if (!isLarge(z)) {
      return circular(z, 2).add(logarithm(z));
    } else if (z.re().signum() < 0) {
      return ci(z.negate()).add(z.log().subtract(z.negate().log()));
    }
    Ball value = e1Turned(z, 1).add(e1Turned(z, -1)).scalb(-1).negate();
    return z.isReal() ? value.realPart() : value;
  }

  /** Returns E₁(±iz) for Re z ≥ 0, as in 6.5.5 and 6.5.6. On the cut, −iz lies below it. */
  private static Ball e1Turned(Ball z, int sign) {
    return sign > 0 ? e1(z.timesI()) : e1(z.conjugate().timesI()).conjugate();
  }

  /** Returns γ + ln z. */
  private static Ball logarithm(Ball z) {
    return z.log().add(Stirling.euler(z.arithmetic()));
  }

  /** Returns Σ z^n/(n n!) over n ≥ 1. */
  private static Ball entire(Ball z) {
    return Summation.convergent(
        z,
        Math.pow(2, z.bound() + 1),
        (term, k) -> term.multiply(z).multiply(k).divide(k + 1).divide(k + 1));
  }

  /** Returns Σ (−1)^⌊n/2⌋ z^n/(n n!) over every other n from the first, which is 1 or 2. */
  private static Ball circular(Ball z, int first) {
    Ball ratio = z.multiply(z).negate();
    return Summation.convergent(
        first == 1 ? z : ratio.scalb(-2),
        Math.pow(2, z.bound()),
        (term, k) -> {
          int n = first + 2 * k;
          return term.multiply(ratio).multiply(n - 2).divide(n - 1).divide(n).divide(n);
        });
  }
}
