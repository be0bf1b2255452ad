package org.defourier.probe;

import org.defourier.range.Breakpoint;

/**
 * One side of a breakpoint.
 *
 * @param origin the breakpoint
 * @param direction 1 for the side above it, and −1 for the side below
 * @param order the power of the distance that the kernel follows next to it
 */
public record Ray(Breakpoint origin, int direction, double order) {

  /** Returns the x at a distance. */
  public double point(double distance) {
    return origin.at() + direction * distance;
  }

  /** Returns how far rounding moves the point at a distance. */
  public double rounding(double distance) {
    return Math.abs(distance(point(distance)) - distance);
  }

  /** Returns the distance of an x, which is negative on the other side. */
  public double distance(double x) {
    return direction * (x - origin.at());
  }
}
