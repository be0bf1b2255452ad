package org.defourier.precise.rule;

import org.defourier.api.PreciseMap.Value;
import org.defourier.precise.number.Real;
import org.defourier.precise.number.Transcendentals;

/** A value and its derivative, so that a map's formula gives φ′ along with φ. */
record Dual(Real value, Real slope) implements Value {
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
