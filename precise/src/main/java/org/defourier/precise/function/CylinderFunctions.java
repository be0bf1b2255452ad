package org.defourier.precise.function;

import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;

/**
 * The Bessel functions of real order and complex argument: by their power series near 0, and by
 * Hankel's expansion far from it. The numbers in brackets are equations of the DLMF.
 */
public final class CylinderFunctions {
  private CylinderFunctions() {}

  /** Returns the |z| from which Hankel's expansion, whose least term is exp(−2|z|), is used. */
  public static double onset(double order, Arithmetic arithmetic) {
    return 0.36 * arithmetic.bits() + 2 * Math.abs(order);
  }

  private static boolean isLarge(Ball nu, Ball z) {
    return Math.pow(2, z.size() + 0.1) >= onset(nu.re().doubleValue(), z.arithmetic());
  }

  static Ball j(Ball nu, Ball z) {
    if (z.re().signum() < 0) {
      return j(nu, z.negate()).multiply(halfTurns(nu, z));
    } else if (!isLarge(nu, z)) {
      return series(nu, z, -1);
    }
    Ball outgoing = hankel(nu, z);
    return z.isReal()
        ? outgoing.realPart()
        : outgoing.add(hankel(nu, z.conjugate()).conjugate()).scalb(-1);
  }

  static Ball y(Ball nu, Ball z) {
    if (z.im().signum() < 0) {
      return y(nu, z.conjugate()).conjugate();
    }
    return z.isReal() && z.re().signum() > 0
        ? hankel(nu, z).imaginaryPart()
        : j(nu, z).subtract(hankel(nu, z)).timesI();
  }

  static Ball sphericalJ(Ball l, Ball z) {
    if (z.isZero()) {
      return z.constant(l.isZero() ? 1 : 0);
    } else if (z.re().signum() < 0) {
      return sphericalJ(l, z.negate()).multiply(halfTurns(l, z));
    }
    return j(l.add(0.5), z).multiply(z.pi().divide(z.scalb(1)).sqrt());
  }

  /** Returns J + iY, for z above the real axis or within a right angle of it (10.27.8). */
  private static Ball hankel(Ball nu, Ball z) {
    return amplitude(nu, z).multiply(z.timesI().exp());
  }

  /** Returns (J + iY) exp(−iz), which does not oscillate. */
  static Ball amplitude(Ball nu, Ball z) {
    Ball phase = nu.add(1).multiply(z.pi()).scalb(-1).timesI().negate().exp();
    // Where −iz is on the cut of K, it lies below it.
    Ball k = scaledK(nu, z.conjugate().timesI()).conjugate();
    return k.multiply(phase).scalb(1).divide(z.pi());
  }

  static Ball i(Ball nu, Ball z) {
    if (z.re().signum() < 0) {
      return i(nu, z.negate()).multiply(halfTurns(nu, z));
    } else if (!isLarge(nu, z)) {
      return series(nu, z, 1);
    }
    // 10.27.6, which turns z toward the right half-plane.
    boolean below = z.im().signum() < 0;
    Ball turn = nu.multiply(z.pi()).scalb(-1).timesI();
    Ball value =
        below
            ? j(nu, z.timesI()).multiply(turn.negate().exp())
            : j(nu, z.timesI().negate()).multiply(turn.exp());
    return z.isReal() ? value.realPart() : value;
  }

  /** Returns I exp(−|Re z|). Far out, 10.34.3 gives it without the factors that overflow. */
  static Ball scaledI(Ball nu, Ball z) {
    if (z.re().signum() < 0) {
      return scaledI(nu, z.negate()).multiply(halfTurns(nu, z));
    } else if (!isLarge(nu, z)) {
      return series(nu, z, 1).multiply(z.realPart().negate().exp());
    } else if (z.im().signum() < 0) {
      return scaledI(nu, z.conjugate()).conjugate();
    }
    Ball rising = scaledK(nu, z.conjugate().negate()).conjugate();
    Ball falling = scaledK(nu, z).multiply(halfTurns(nu, z)).multiply(z.scalb(1).negate().exp());
    Ball value = falling.subtract(rising).timesI().divide(z.pi());
    return z.isReal() ? value.realPart() : value.multiply(z.imaginaryPart().timesI().exp());
  }

  static Ball k(Ball nu, Ball z) {
    if (z.isZero()) {
      return Ball.infinity(z.arithmetic());
    }
    return isLarge(nu, z) ? scaledK(nu, z).multiply(z.negate().exp()) : nearK(nu, z);
  }

  /** Returns K exp(z) (10.40.2). */
  static Ball scaledK(Ball nu, Ball z) {
    if (!isLarge(nu, z)) {
      return nearK(nu, z).multiply(z.exp());
    }
    Ball mu = nu.multiply(nu).scalb(2);
    Ball ratio = z.scalb(3).reciprocal();
    return Summation.asymptotic(
        z.pi().sqrt().divide(z.scalb(1).sqrt()),
        Math.abs(nu.re().doubleValue()),
        (term, k) -> term.multiply(mu.add(-(2.0 * k - 1) * (2 * k - 1)).divide(k)).multiply(ratio));
  }

  /** 10.27.4, or its limit at a whole order. */
  private static Ball nearK(Ball nu, Ball z) {
    if (isWhole(nu)) {
      return wholeK(Math.abs(Decisions.nearest(nu)), z);
    }
    Ball difference = series(nu.negate(), z, 1).subtract(series(nu, z, 1));
    return difference.multiply(z.pi()).scalb(-1).divide(nu.multiply(z.pi()).sin());
  }

  /** 10.31.1, in which ψ(k + 1) + ψ(n + k + 1) is a sum of reciprocals less 2γ. */
  private static Ball wholeK(int n, Ball z) {
    Ball one = z.constant(1);
    Ball half = z.scalb(-1);
    Ball square = half.multiply(half);
    Ball term = one;
    Ball factor = half.log().add(Stirling.euler(z.arithmetic())).scalb(1).negate();
    for (int k = 1; k <= n; k++) {
      term = term.multiply(half).divide(k);
      factor = factor.add(one.divide(k));
    }

    Ball pole = z.constant(0);
    Ball part = n == 0 ? pole : term.multiply(n).reciprocal();
    for (int k = 0; k < n; k++) {
      pole = pole.add(part);
      part = part.multiply(square).negate().divide(k + 1).divide(Math.max(1, n - k - 1));
    }

    Ball sum = term.multiply(factor);
    for (int k = 1; k <= settled(z) || term.size() > sum.radius(); k++) {
      term = term.multiply(square).divide(k).divide(n + k);
      factor = factor.add(one.divide(k)).add(one.divide(n + k));
      sum = sum.add(term.multiply(factor));
    }
    sum = sum.widen(term.bound() + Ball.sum(factor.bound(), 1));
    return (n % 2 == 0 ? pole.add(sum) : pole.subtract(sum)).scalb(-1);
  }

  /** Returns J for the sign −1 (10.2.2), and I for 1 (10.25.2). */
  private static Ball series(Ball nu, Ball z, int sign) {
    Ball half = z.scalb(-1);
    Ball square = half.multiply(half).multiply(sign);
    if (isWhole(nu)) {
      int order = Decisions.nearest(nu);
      int n = Math.abs(order);
      Ball first = half.pow(n).divide(Stirling.gamma(z.constant(n + 1)));
      return Summation.convergent(
          sign < 0 && order % 2 < 0 ? first.negate() : first,
          settled(z),
          (term, k) -> term.multiply(square).divide(k).divide(n + k));
    }
    return Summation.convergent(
        Exponentiation.power(half, nu).divide(Stirling.gamma(nu.add(1))),
        settled(z) + Math.max(0, -nu.re().doubleValue()) + 1,
        (term, k) -> term.multiply(square).divide(nu.add(k).multiply(k)));
  }

  /** Returns the k from which the terms of a power series halve. */
  private static double settled(Ball z) {
    return 0.75 * Math.pow(2, z.bound());
  }

  /** An order such as 0.1 × 30 is whole, though its ball cannot show that. */
  private static boolean isWhole(Ball nu) {
    Ball off = nu.add(-Decisions.nearest(nu));
    return off.isZero() || (off.isNearZero() && off.radius() < 32 - nu.arithmetic().bits());
  }

  /** Returns exp(±iπν), which continues J or I from −z to z (10.11.1). */
  private static Ball halfTurns(Ball nu, Ball z) {
    if (isWhole(nu)) {
      return z.constant(Decisions.nearest(nu) % 2 == 0 ? 1 : -1);
    }
    Ball turn = nu.multiply(z.pi()).timesI();
    return (z.im().signum() < 0 ? turn.negate() : turn).exp();
  }
}
