package org.defourier.table;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth, symmetric weight between two points, and 0 outside them.
 *
 * @param shape the weight by depth, which is 0 at either end and 1 in the middle
 */
public record Taper(double from, double to, DoubleUnaryOperator shape) {
  /** Returns the weight at {@code origin + offset}, with all its digits even next to an end. */
  double at(double origin, double offset) {
    double depth = Math.min(origin - from + offset, to - origin - offset) / (to / 2 - from / 2);
    return depth < 0 ? 0 : shape.applyAsDouble(depth);
  }
}
