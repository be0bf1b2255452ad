package org.defourier.panel;

/**
 * One side of an anchor: a limit, a break point, or a place where f was found to be rough. f may be
 * singular at the anchor, and is never needed there.
 *
 * @param curve the function
 * @param anchor the point that distances are measured from
 * @param direction 1 to the right of the anchor, and −1 to the left
 * @param sine whether the kernel is the sine, which damps whatever f does next to x = 0
 * @param found whether the anchor was found from samples, and so may be an ulp off
 */
public record Arm(Curve curve, double anchor, int direction, boolean sine, boolean found) {
  /** Creates an arm from an anchor that is given, and therefore exact. */
  public Arm(Curve curve, double anchor, int direction, boolean sine) {
    this(curve, anchor, direction, sine, false);
  }

  /** Returns the point at a distance. */
  public double point(double distance) {
    return anchor + direction * distance;
  }

  /** Returns the distance of a point, which is negative on the other side of the anchor. */
  public double distance(double point) {
    return direction * (point - anchor);
  }

  /** Returns the power of the distance that the kernel goes as, next to the anchor. */
  int kernelOrder() {
    return sine && anchor == 0 ? 1 : 0;
  }

  /** Returns the arm from another anchor toward a point. */
  Arm from(double other, double toward) {
    return new Arm(curve, other, toward > other ? 1 : -1, sine, true);
  }
}
