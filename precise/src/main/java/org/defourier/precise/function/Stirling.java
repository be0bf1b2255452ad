package org.defourier.precise.function;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.number.Real;

/** Γ, ln Γ and Euler's constant, by Stirling's series (DLMF 5.11) after a shift to the right. */
final class Stirling {
  /** B_2k / (2k (2k − 1)) for k = 1, 2, …, in each arithmetic. */
  private static final Map<Arithmetic, Ball[]> COEFFICIENTS = new ConcurrentHashMap<>();

  private static final int LONGEST_SHIFT = 100_000;

  private Stirling() {}

  /** Returns the real part from which the series reaches the precision in bits/8 terms or so. */
  private static int onset(Arithmetic arithmetic) {
    return arithmetic.bits() / 2;
  }

  static Ball gamma(Ball z) {
    if (Decisions.isWhole(z) && z.radius() == Double.NEGATIVE_INFINITY && z.size() < 7) {
      int n = Decisions.nearest(z);
      return n > 0 ? rising(z.constant(1), n - 1) : Ball.infinity(z.arithmetic());
    } else if (z.re().signum() < 0) {
      return z.pi().divide(z.pi().multiply(z).sin().multiply(gamma(z.negate().add(1))));
    }
    int shift = shift(z);
    return series(z.add(shift)).exp().divide(rising(z, shift));
  }

  static Ball logGamma(Ball z) {
    int shift = shift(z);
    if (shift > LONGEST_SHIFT) {
      return z.unknown();
    }
    // The logarithm of a product is short of the sum of the logarithms by whole turns.
    Ball log = rising(z, shift).log();
    double angle = 0;
    for (int k = 0; k < shift; k++) {
      angle += Math.atan2(z.im().doubleValue(), z.re().add(z.arithmetic().of(k)).doubleValue());
    }
    double turns = Math.rint((angle - log.im().doubleValue()) / (2 * Math.PI));
    return series(z.add(shift)).subtract(log).subtract(z.pi().multiply(2 * turns).timesI());
  }

  /** Returns γ, from the series for ψ(n) = 1 + 1/2 + … + 1/(n − 1) − γ. */
  static Ball euler(Arithmetic arithmetic) {
    return Ball.rounded(arithmetic.constant("euler", Stirling::computeEuler));
  }

  private static Real computeEuler(Arithmetic arithmetic) {
    int n = onset(arithmetic);
    Ball one = Ball.exact(arithmetic.one());
    Ball sum = one.divide(2 * n).subtract(one.multiply(n).log());
    for (int k = 1; k < n; k++) {
      sum = sum.add(one.divide(k));
    }
    Ball power = one;
    int odd = -1;
    for (Ball coefficient : coefficients(arithmetic)) {
      power = power.divide(n).divide(n);
      odd += 2;
      sum = sum.add(coefficient.multiply(power).multiply(odd));
    }
    return sum.re();
  }

  private static int shift(Ball z) {
    double least = Math.abs(z.im().doubleValue()) > 2 * onset(z.arithmetic()) ? 0 : 1;
    return (int) Math.max(0, Math.ceil(least * onset(z.arithmetic()) - z.re().doubleValue()));
  }

  /** Returns z (z + 1) … (z + count − 1). */
  private static Ball rising(Ball z, int count) {
    Ball product = z.constant(1);
    for (int k = 0; k < count; k++) {
      product = product.multiply(z.add(k));
    }
    return product;
  }

  /** After k terms the error is at most 2^(k+1) times the next, in the right half-plane. */
  private static Ball series(Ball z) {
    Ball sum = z.add(-0.5).multiply(z.log()).subtract(z).add(z.pi().scalb(1).log().scalb(-1));
    Ball power = z.reciprocal();
    Ball ratio = power.multiply(power);
    double rest = 0;
    int count = 0;
    for (Ball coefficient : coefficients(z.arithmetic())) {
      Ball term = coefficient.multiply(power);
      sum = sum.add(term);
      rest = term.bound() + ++count;
      if (rest < -z.arithmetic().bits()) {
        break;
      }
      power = power.multiply(ratio);
    }
    return sum.widen(rest);
  }

  private static Ball[] coefficients(Arithmetic arithmetic) {
    return COEFFICIENTS.computeIfAbsent(arithmetic, Stirling::fromTangentNumbers);
  }

  /** B_2k = ±2k T_k / (4^k (4^k − 1)), with the tangent numbers of Brent and Harvey (2011). */
  private static Ball[] fromTangentNumbers(Arithmetic arithmetic) {
    int count = arithmetic.bits() / 6 + 2;
    BigInteger[] tangent = new BigInteger[count + 1];
    tangent[1] = BigInteger.ONE;
    for (int k = 2; k <= count; k++) {
      tangent[k] = tangent[k - 1].multiply(BigInteger.valueOf(k - 1));
    }
    Ball[] coefficients = new Ball[count];
    for (int k = 1; k <= count; k++) {
      for (int j = k; k > 1 && j <= count; j++) {
        BigInteger before = tangent[j - 1].multiply(BigInteger.valueOf(j - k));
        tangent[j] = before.add(tangent[j].multiply(BigInteger.valueOf(j - k + 2)));
      }
      Ball power = Ball.exact(arithmetic.one().scalb(2L * k));
      Ball size = Ball.rounded(arithmetic.of(tangent[k])).divide(power.multiply(power.add(-1)));
      coefficients[k - 1] = (k % 2 == 1 ? size : size.negate()).divide(2 * k - 1);
    }
    return coefficients;
  }
}
