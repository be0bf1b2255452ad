package org.defourier.precise.number;

import org.apache.commons.numbers.core.DD;

/**
 * The sum of two doubles, times a power of two that keeps them from overflow and underflow. For
 * numbers of ordinary size that power is 0.
 */
final class DoubleDouble extends Real {
  private static final double LARGE = 0x1p200;
  private static final double SMALL = 0x1p-200;

  /** Of two numbers whose powers differ by this, the smaller is lost in their sum. */
  private static final int FAR_APART = 600;

  private final double high;
  private final double low;
  private final long power;

  private DoubleDouble(double high, double low, long power) {
    this.high = high;
    this.low = low;
    this.power = power;
  }

  static DoubleDouble of(DD value, long power) {
    double size = Math.abs(value.hi());
    if (size < LARGE && size > SMALL) {
      return new DoubleDouble(value.hi(), value.lo(), power);
    }
    int shift = Math.getExponent(size);
    return size == 0
        ? new DoubleDouble(0, 0, 0)
        : new DoubleDouble(
            Math.scalb(value.hi(), -shift), Math.scalb(value.lo(), -shift), power + shift);
  }

  static DoubleDouble from(Real other) {
    return other instanceof DoubleDouble same ? same : other.toBigFloat().toDoubleDouble();
  }

  private DD pair() {
    return DD.ofSum(high, low);
  }

  @Override
  public Arithmetic arithmetic() {
    return Arithmetic.DOUBLE_DOUBLE;
  }

  @Override
  public Real add(Real other) {
    DoubleDouble that = from(other);
    if (power == that.power) {
      return of(pair().add(that.pair()), power);
    } else if (high == 0 || that.high == 0) {
      return high == 0 ? that : this;
    }
    DoubleDouble upper = power > that.power ? this : that;
    DoubleDouble lower = power > that.power ? that : this;
    long gap = upper.power - lower.power;
    return gap > FAR_APART
        ? upper
        : of(upper.pair().add(lower.pair().scalb((int) -gap)), upper.power);
  }

  @Override
  public Real subtract(Real other) {
    return add(other.negate());
  }

  @Override
  public Real negate() {
    return new DoubleDouble(-high, -low, power);
  }

  @Override
  public Real multiply(Real other) {
    DoubleDouble that = from(other);
    return of(pair().multiply(that.pair()), power + that.power);
  }

  @Override
  public Real divide(Real other) {
    DoubleDouble that = from(other);
    return of(pair().divide(that.pair()), power - that.power);
  }

  @Override
  public Real divide(int divisor) {
    return of(pair().divide(divisor), power);
  }

  @Override
  public Real sqrt() {
    return of(pair().scalb((int) (power & 1)).sqrt(), power >> 1);
  }

  @Override
  public Real scalb(long by) {
    return Math.abs(by) < FAR_APART ? of(pair().scalb((int) by), power) : of(pair(), power + by);
  }

  @Override
  public int signum() {
    return (int) Math.signum(high);
  }

  @Override
  public double log2() {
    return high == 0 ? Double.NEGATIVE_INFINITY : power + roughLog2(Math.abs(high));
  }

  @Override
  public double doubleValue() {
    return power == 0 ? high : scaled(high, power);
  }

  @Override
  BigFloat toBigFloat() {
    Arithmetic wide = Arithmetic.ofLimbs(5);
    return BigFloat.of(high, wide).add(BigFloat.of(low, wide)).scalb(power);
  }
}
