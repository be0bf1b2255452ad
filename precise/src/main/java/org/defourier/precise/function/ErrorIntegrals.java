package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/** erf, erfc, erfcx and Dawson's integral, by DLMF 7.6.2 near 0 and 7.12.1 far from it. */
final class ErrorIntegrals {
  private ErrorIntegrals() {}

  /** The least term of the asymptotic series is exp(−|z|²). */
  private static boolean isLarge(Ball z) {
    return Math.pow(4, z.size()) > 0.7 * z.arithmetic().bits();
  }

  static Ball erf(Ball z) {
    if (isLarge(z)) {
      return erfc(z).negate().add(1);
    }
    Ball ratio = z.multiply(z).scalb(1);
    Ball sum =
        Summation.convergent(
            z, Math.pow(2, ratio.bound()), (term, k) -> term.multiply(ratio).divide(2 * k + 1));
    return sum.multiply(gaussian(z)).scalb(1).divide(z.pi().sqrt());
  }

  static Ball erfc(Ball z) {
    if (!isLarge(z)) {
      return erf(z).negate().add(1);
    }
    return z.re().signum() < 0 ? erfc(z.negate()).negate().add(2) : erfcx(z).multiply(gaussian(z));
  }

  static Ball erfcx(Ball z) {
    if (!isLarge(z)) {
      return erfc(z).multiply(z.multiply(z).exp());
    } else if (z.re().signum() < 0) {
      return z.multiply(z).exp().scalb(1).subtract(erfcx(z.negate()));
    }
    Ball ratio = z.multiply(z).scalb(1).reciprocal();
    Ball first = z.multiply(z.pi().sqrt()).reciprocal();
    return Summation.asymptotic(first, 0, (term, k) -> term.multiply(ratio).multiply(1 - 2 * k));
  }

  /** DLMF 7.6.1 at iz, or 7.5.1. */
  static Ball dawson(Ball z) {
    if (!isLarge(z)) {
      Ball square = z.multiply(z);
      return Summation.convergent(
              z,
              Math.pow(2, square.bound() + 1),
              (term, k) -> term.multiply(square).multiply(2 * k - 1).divide(k).divide(2 * k + 1))
          .multiply(gaussian(z));
    } else if (z.im().signum() < 0) {
      return dawson(z.negate()).negate();
    }
    Ball difference = gaussian(z).subtract(erfcx(z.timesI().negate()));
    Ball value = difference.timesI().multiply(z.pi().sqrt()).scalb(-1);
    return z.isReal() ? value.realPart() : value;
  }

  private static Ball gaussian(Ball z) {
    return z.multiply(z).negate().exp();
  }
}
