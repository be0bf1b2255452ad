package org.defourier.api.internal;

import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;

/** A constant such as 2π or 1/3, which is its value in doubles until more digits are wanted. */
@SuppressWarnings("serial") // Number is serializable, but this is never stored.
public final class Written extends Number {
  private final Complex value;
  private final Supplier<Symbolic> symbolic;

  public Written(Complex value, Supplier<Symbolic> symbolic) {
    this.value = value;
    this.symbolic = symbolic;
  }

  /** Returns the value of any number in doubles. Only a written one may be complex. */
  public static Complex complexValue(Number number) {
    return number instanceof Written written
        ? written.value
        : Complex.ofCartesian(number.doubleValue(), 0);
  }

  Symbolic symbolic() {
    return symbolic.get();
  }

  /** Returns the value, or NaN if it is not real. */
  @Override
  public double doubleValue() {
    return value.getImaginary() == 0 ? value.getReal() : Double.NaN;
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public String toString() {
    return value.getImaginary() == 0 ? Double.toString(value.getReal()) : value.toString();
  }
}
