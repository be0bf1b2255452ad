package org.defourier.precise.number;

import static org.defourier.precise.number.Limbs.BITS;
import static org.defourier.precise.number.Limbs.MASK;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The number sign × Σ limbs[i] B^(exponent − i), with B = 2^56. As the exponent counts whole limbs,
 * a sum needs no shifts. The first limb is not 0, and a short number such as 3 has few limbs.
 */
final class BigFloat extends Real {
  private static final long[] NONE = {};

  private final Arithmetic arithmetic;
  private final int sign;
  private final long exponent;
  private final long[] limbs;

  /** How many of the limbs count. */
  private final int length;

  private BigFloat(Arithmetic arithmetic, int sign, long exponent, long[] limbs, int length) {
    this.arithmetic = arithmetic;
    this.sign = sign;
    this.exponent = exponent;
    this.limbs = limbs;
    this.length = length;
  }

  /** Takes over an array that may start and end with zeros, and cuts it to the precision. */
  private static BigFloat of(Arithmetic arithmetic, int sign, long exponent, long[] limbs) {
    int first = 0;
    while (first < limbs.length && limbs[first] == 0) {
      first++;
    }
    if (first == limbs.length) {
      return new BigFloat(arithmetic, 0, 0, NONE, 0);
    }
    int length = Math.min(limbs.length - first, arithmetic.limbs());
    if (first > 0) {
      System.arraycopy(limbs, first, limbs, 0, length);
    }
    while (limbs[length - 1] == 0) {
      length--;
    }
    return new BigFloat(arithmetic, sign, exponent - first, limbs, length);
  }

  static BigFloat of(double value, Arithmetic arithmetic) {
    int power = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long whole = (long) Math.scalb(Math.abs(value), -power);
    int shift = Math.floorMod(power, BITS);
    long[] limbs = {whole >>> (BITS - shift), (whole << shift) & MASK};
    return of(arithmetic, (int) Math.signum(value), Math.floorDiv(power, BITS) + 1L, limbs);
  }

  static BigFloat of(BigInteger value, Arithmetic arithmetic) {
    long[] limbs = Limbs.of(value.abs());
    return of(arithmetic, value.signum(), limbs.length - 1L, limbs);
  }

  BigFloat in(Arithmetic other) {
    return other == arithmetic
        ? this
        : new BigFloat(other, sign, exponent, limbs, Math.min(length, other.limbs()));
  }

  @Override
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  @Override
  public BigFloat add(Real other) {
    BigFloat that = other.toBigFloat();
    return add(that, that.sign);
  }

  @Override
  public BigFloat subtract(Real other) {
    BigFloat that = other.toBigFloat();
    return add(that, -that.sign);
  }

  private BigFloat add(BigFloat that, int itsSign) {
    if (itsSign == 0) {
      return this;
    }
    boolean larger = sign != 0 && isAtLeastAsLargeAs(that);
    BigFloat upper = larger ? this : that;
    BigFloat lower = larger ? that : this;
    int sumSign = larger ? sign : itsSign;
    int most = arithmetic.limbs();
    long gap = upper.exponent - lower.exponent;
    if (sign == 0 || gap >= most) {
      return new BigFloat(
          arithmetic, sumSign, upper.exponent, upper.limbs, Math.min(upper.length, most));
    }
    long[] sum = new long[Math.min(most, Math.max(upper.length, lower.length + (int) gap))];
    long carry =
        Limbs.add(
            upper.limbs, upper.length, lower.limbs, lower.length, (int) gap, sign * itsSign, sum);
    if (carry == 0) {
      return of(arithmetic, sumSign, upper.exponent, sum);
    }
    long[] longer = new long[sum.length + 1];
    longer[0] = carry;
    System.arraycopy(sum, 0, longer, 1, sum.length);
    return of(arithmetic, sumSign, upper.exponent + 1, longer);
  }

  private boolean isAtLeastAsLargeAs(BigFloat that) {
    if (exponent != that.exponent) {
      return exponent > that.exponent;
    }
    for (int i = 0; i < Math.min(length, that.length); i++) {
      if (limbs[i] != that.limbs[i]) {
        return limbs[i] > that.limbs[i];
      }
    }
    return length >= that.length;
  }

  @Override
  public BigFloat negate() {
    return new BigFloat(arithmetic, -sign, exponent, limbs, length);
  }

  @Override
  public BigFloat multiply(Real other) {
    BigFloat that = other.toBigFloat();
    long[] product = Limbs.multiply(limbs, length, that.limbs, that.length, arithmetic.limbs());
    return of(arithmetic, sign * that.sign, exponent + that.exponent + 1, product);
  }

  @Override
  public BigFloat divide(Real other) {
    BigFloat that = other.toBigFloat();
    long[] quotient = Limbs.divide(limbs, length, that.limbs, that.length, arithmetic.limbs());
    return of(arithmetic, sign * that.sign, exponent - that.exponent, quotient);
  }

  @Override
  public BigFloat divide(int divisor) {
    return of(arithmetic, sign, exponent, Limbs.divide(limbs, length, divisor, arithmetic.limbs()));
  }

  /** Newton's iteration, each step in the precision that it can reach. */
  @Override
  public BigFloat sqrt() {
    if (sign == 0) {
      return this;
    }
    int most = arithmetic.limbs();
    Real root = (most <= 4 ? toDoubleDouble() : in(Arithmetic.ofLimbs(most / 2 + 2))).sqrt();
    return divide(root).add(root).scalb(-1);
  }

  @Override
  public BigFloat scalb(long power) {
    int shift = Math.floorMod(power, BITS);
    long[] shifted = new long[length + 1];
    for (int i = 0; i < length; i++) {
      shifted[i] |= limbs[i] >>> (BITS - shift);
      shifted[i + 1] = (limbs[i] << shift) & MASK;
    }
    return of(arithmetic, sign, exponent + Math.floorDiv(power, BITS) + 1, shifted);
  }

  @Override
  public int signum() {
    return sign;
  }

  @Override
  public double log2() {
    return sign == 0 ? Double.NEGATIVE_INFINITY : (double) BITS * exponent + roughLog2(leading());
  }

  @Override
  public double doubleValue() {
    return sign == 0 ? 0 : scaled(sign * leading(), BITS * exponent);
  }

  private double leading() {
    return length > 1 ? (double) limbs[0] + (double) limbs[1] / Limbs.BASE : (double) limbs[0];
  }

  DoubleDouble toDoubleDouble() {
    DD sum = DD.ZERO;
    for (int i = Math.min(length, 3) - 1; i >= 0; i--) {
      sum = sum.scalb(-BITS).add(DD.of(sign * limbs[i]));
    }
    return (DoubleDouble) DoubleDouble.of(sum, 0).scalb(BITS * exponent);
  }

  @Override
  BigFloat toBigFloat() {
    return this;
  }

  /** Returns the greatest whole number that is not above this. */
  BigFloat roundDown() {
    if (exponent >= length - 1) {
      return this;
    }
    long[] kept = Arrays.copyOf(limbs, (int) Math.max(0, exponent + 1));
    BigFloat whole = of(arithmetic, sign, exponent, kept);
    return subtract(whole).sign < 0 ? whole.subtract(arithmetic.one()) : whole;
  }

  /** Returns the whole number that this is 2^{@link #lastBit} times. */
  BigInteger unscaled() {
    BigInteger size = Limbs.toBigInteger(limbs, length);
    return sign < 0 ? size.negate() : size;
  }

  long lastBit() {
    return BITS * (exponent - length + 1);
  }
}
