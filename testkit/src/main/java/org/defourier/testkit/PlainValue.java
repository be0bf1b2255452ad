package org.defourier.testkit;

import org.defourier.api.PreciseMap.Value;

/** A double in the place of a precise number, so that the two forms of a map can be compared. */
record PlainValue(double number) implements Value {
  @Override
  public Value constant(double value) {
    return new PlainValue(value);
  }

  @Override
  public Value plus(Value other) {
    return new PlainValue(number + ((PlainValue) other).number);
  }

  @Override
  public Value times(Value other) {
    return new PlainValue(number * ((PlainValue) other).number);
  }

  @Override
  public Value dividedBy(Value other) {
    return new PlainValue(number / ((PlainValue) other).number);
  }

  @Override
  public Value exp() {
    return new PlainValue(Math.exp(number));
  }

  @Override
  public Value log() {
    return new PlainValue(Math.log(number));
  }
}
