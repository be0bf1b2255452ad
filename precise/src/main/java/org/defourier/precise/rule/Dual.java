package org.defourier.precise.rule;

import org.defourier.api.PreciseMap.Value;
import org.defourier.precise.number.Real;
import org.defourier.precise.number.Transcendentals;
import org.jspecify.annotations.Nullable;

/**
 * A value and its derivative, so that a map's formula gives φ′ along with φ.
 *
 * @param exponential that of the value, if it is known already
 */
record Dual(Real value, Real slope, @Nullable Real exponential) implements Value {
  Dual(Real value, Real slope) {
    this(value, slope, null);
  }

  @Override
  public Value constant(double number) {
    return new Dual(value.arithmetic().of(number), value.arithmetic().zero());
  }

  @Override
  public Value plus(Value other) {
    Dual that = (Dual) other;
    return new Dual(value.add(that.value), slope.add(that.slope));
  }

  @Override
  public Value times(Value other) {
    Dual that = (Dual) other;
    return new Dual(
        value.multiply(that.value), slope.multiply(that.value).add(value.multiply(that.slope)));
  }

  @Override
  public Value dividedBy(Value other) {
    Dual that = (Dual) other;
    Real quotient = value.divide(that.value);
    return new Dual(quotient, slope.subtract(quotient.multiply(that.slope)).divide(that.value));
  }

  @Override
  public Value exp() {
    if (exponential != null) {
      return new Dual(exponential, exponential.multiply(slope));
    }
    double largest = Math.scalb(0.5, Transcendentals.LARGEST_EXPONENT);
    Real clamped =
        Math.abs(value.doubleValue()) < largest
            ? value
            : value.arithmetic().of(value.signum() * largest);
    Real power = value.arithmetic().transcendentals().exp(clamped);
    return new Dual(power, power.multiply(slope));
  }

  @Override
  public Value log() {
    return new Dual(value.arithmetic().transcendentals().log(value), slope.divide(value));
  }
}
