package org.defourier.precise.number;

import java.math.BigInteger;

/**
 * The inner loops of {@link BigFloat}, on digits in base 2^56 with the most significant first. The
 * eight spare bits of a long let a whole column be summed before any carry.
 */
final class Limbs {
  static final int BITS = 56;
  static final long MASK = (1L << BITS) - 1;
  static final double BASE = 0x1p56;

  /** The most products that a column can hold. Longer numbers go to {@link BigInteger}. */
  private static final int LONGEST = 120;

  private static final int BYTES = BITS / 8;
  private static final int HALF = BITS / 2;

  private Limbs() {}

  /** Puts a ± b/B^gap, which is not negative, in {@code sum}, and returns the carry. */
  static long add(long[] a, int aLength, long[] b, int bLength, int gap, int sign, long[] sum) {
    long carry = 0;
    for (int i = sum.length - 1; i >= 0; i--) {
      int j = i - gap;
      long column = carry + (i < aLength ? a[i] : 0) + (j >= 0 && j < bLength ? sign * b[j] : 0);
      sum[i] = column & MASK;
      carry = column >> BITS;
    }
    return carry;
  }

  /** Returns a limb for the carry and then the first {@code most} columns of a product. */
  static long[] multiply(long[] a, int aLength, long[] b, int bLength, int most) {
    if (Math.min(most, Math.min(aLength, bLength)) > LONGEST) {
      BigInteger product = toBigInteger(a, aLength).multiply(toBigInteger(b, bLength));
      return of(product, aLength + bLength);
    }
    int last = Math.min(most, aLength + bLength - 2);
    long[] product = new long[Math.max(0, last + 2)];
    long carry = 0;
    for (int k = last; k >= 0; k--) {
      long high = 0;
      long low = 0;
      for (int i = Math.max(0, k - bLength + 1), end = Math.min(k, aLength - 1); i <= end; i++) {
        long x = a[i];
        long y = b[k - i];
        high += Math.multiplyHigh(x << 4, y << 4);
        low += x * y;
      }
      long column = low - (high << BITS) + carry;
      product[k + 1] = column & MASK;
      carry = high + (column >>> BITS);
    }
    if (last >= 0) {
      product[0] = carry;
    }
    return product;
  }

  /** Returns the first {@code most} + 1 limbs of a quotient by a positive int. */
  static long[] divide(long[] a, int aLength, int divisor, int most) {
    long[] quotient = new long[most + 1];
    long rest = 0;
    for (int i = 0; i <= most; i++) {
      long limb = i < aLength ? a[i] : 0;
      long upper = (rest << HALF) | (limb >>> HALF);
      long first = upper / divisor;
      long lower = ((upper - first * divisor) << HALF) | (limb & (MASK >>> HALF));
      long second = lower / divisor;
      rest = lower - second * divisor;
      quotient[i] = (first << HALF) | second;
    }
    return quotient;
  }

  /**
   * Returns the first {@code most} + 1 limbs of a quotient, by long division (Knuth, The Art of
   * Computer Programming, 4.3.1). Each digit is guessed to within two, and the remainder keeps its
   * sign, so the next digit makes up for a wrong guess.
   */
  static long[] divide(long[] a, int aLength, long[] b, int bLength, int most) {
    int shift = Long.numberOfLeadingZeros(b[0]) - (Long.SIZE - BITS);
    long[] divisor = shifted(b, bLength, shift, Math.min(bLength, most + 1) + 1);
    long[] rest = shifted(a, aLength, shift, most + 3);
    long top = (divisor[1] << 6) | (divisor.length > 2 ? divisor[2] >>> (BITS - 6) : 0);
    double inverse = 1 / (double) top;
    long[] quotient = new long[most + 1];
    for (int k = 0; k <= most; k++) {
      // The doubles leave an error of some tens, which the exact remainder of the top limbs mends.
      long digit = (long) (((double) rest[k] * BASE + (double) rest[k + 1]) * 64 * inverse);
      long left = (rest[k] << 2) + (rest[k + 1] >> (BITS - 2)) - Math.multiplyHigh(digit << 4, top);
      digit += (long) ((double) left * 0x1p60 * inverse);
      quotient[k] = digit;
      subtractMultiple(rest, k, divisor, digit);
    }
    for (int k = most; k > 0; k--) {
      quotient[k - 1] += quotient[k] >> BITS;
      quotient[k] &= MASK;
    }
    return quotient;
  }

  /** Takes digit × divisor from the remainder at limb k, and folds that limb into the next. */
  private static void subtractMultiple(long[] rest, int k, long[] divisor, long digit) {
    long carry = 0;
    for (int j = Math.min(divisor.length, rest.length - k) - 1; j > 0; j--) {
      long column = rest[k + j] - ((digit * divisor[j]) & MASK) + carry;
      rest[k + j] = column & MASK;
      carry = (column >> BITS) - Math.multiplyHigh(digit << 2, divisor[j] << 6);
    }
    rest[k + 1] += (rest[k] + carry) << BITS;
  }

  /** Returns the first limbs of a × 2^shift, starting with the one that the shift may fill. */
  private static long[] shifted(long[] a, int aLength, int shift, int length) {
    long[] shifted = new long[length];
    for (int i = 0; i < length; i++) {
      long upper = i > 0 && i <= aLength ? (a[i - 1] << shift) & MASK : 0;
      shifted[i] = upper | (i < aLength ? a[i] >>> (BITS - shift) : 0);
    }
    return shifted;
  }

  static long[] of(BigInteger size) {
    return of(size, size.bitLength() / BITS + 1);
  }

  private static long[] of(BigInteger size, int length) {
    byte[] bytes = size.toByteArray();
    long[] limbs = new long[length];
    for (int i = 0; i < Math.min(bytes.length, length * BYTES); i++) {
      limbs[length - 1 - i / BYTES] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (i % BYTES * 8);
    }
    return limbs;
  }

  static BigInteger toBigInteger(long[] limbs, int length) {
    byte[] bytes = new byte[length * BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (limbs[i / BYTES] >>> (BITS - 8 - i % BYTES * 8));
    }
    return new BigInteger(1, bytes);
  }
}
