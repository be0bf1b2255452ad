package org.defourier.split;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.panel.Arm;

/**
 * Fades f out over the outer half of a distance along an arm. What it removes is smooth, so its
 * transform is about exp(−(ω × end / 48)²): nothing, at the usual horizon. For an f that does not
 * decay, what is left tends to the Abel sum.
 */
record Window(Arm arm, double end) implements DoubleUnaryOperator {
  /** erfc(6) is below the precision of a double. */
  private static final double STEEPNESS = 24;

  @Override
  public double applyAsDouble(double x) {
    return Erfc.value(STEEPNESS * (arm.distance(x) / end - 0.75)) / 2;
  }

  /** Returns whether it changes f anywhere between two points. */
  boolean touches(double low, double high) {
    return Math.max(arm.distance(low), arm.distance(high)) > end / 2;
  }

  /** Returns whether it removes all of f between two points. */
  boolean hides(double low, double high) {
    return Math.min(arm.distance(low), arm.distance(high)) >= end;
  }
}
