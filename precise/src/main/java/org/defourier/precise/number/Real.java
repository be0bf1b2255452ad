package org.defourier.precise.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An immutable binary floating-point number, whose exponent is a long. There is no NaN and no
 * infinity.
 *
 * <p>The result of an operation is in the {@link Arithmetic} of the receiver. Its error is below
 * 2^−bits of the result, or for a sum, of the larger operand.
 */
public abstract sealed class Real permits DoubleDouble, BigFloat {
  public abstract Arithmetic arithmetic();

  public abstract Real add(Real other);

  public abstract Real subtract(Real other);

  public abstract Real negate();

  public abstract Real multiply(Real other);

  /** Returns the quotient by a number that is not 0. */
  public abstract Real divide(Real other);

  /** Returns the quotient by a positive number. */
  public abstract Real divide(int divisor);

  /** Returns the root of a number that is not negative. */
  public abstract Real sqrt();

  /** Returns this times 2^power. */
  public abstract Real scalb(long power);

  public abstract int signum();

  /** Returns log₂|this|, rounded down by less than 0.09. It is −∞ for 0. */
  public abstract double log2();

  /** Returns this to within an ulp or two. */
  public abstract double doubleValue();

  /** Returns this number, exactly, as a {@link BigFloat}. */
  abstract BigFloat toBigFloat();

  public final Real abs() {
    return signum() < 0 ? negate() : this;
  }

  public final Real floor() {
    return arithmetic().of(toBigFloat().roundDown());
  }

  /** Returns this in decimal, off by little more than half a unit in the last place. */
  public final BigDecimal toBigDecimal(MathContext context) {
    BigFloat exact = toBigFloat();
    BigInteger digits = exact.unscaled();
    int power = Math.toIntExact(exact.lastBit());
    MathContext wider = new MathContext(context.getPrecision() + 12);
    return new BigDecimal(digits).multiply(BigDecimal.valueOf(2).pow(power, wider), context);
  }

  /** Returns log₂ of a positive double, interpolated linearly between the powers of two. */
  static double roughLog2(double size) {
    return (Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(1)) * 0x1p-52;
  }

  /** Returns a double times 2^power, for any power. */
  static double scaled(double value, long power) {
    return Math.scalb(value, (int) Math.max(-4000, Math.min(4000, power)));
  }

  @Override
  public final String toString() {
    return toBigDecimal(new MathContext(arithmetic().digits())).toString();
  }
}
