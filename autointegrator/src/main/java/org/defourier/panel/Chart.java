package org.defourier.panel;

/**
 * A stretch of an arm, mapped onto −1 ≤ t ≤ 1: by the logarithm of the distance from the anchor if
 * it spans more than an octave of that distance, and otherwise linearly.
 *
 * <p>A point is given by its offset from the near end, which stays accurate in a narrow stretch far
 * from the anchor. A chart that starts at the anchor is <em>open</em>.
 */
public final class Chart {
  private static final double WIDEST_LINEAR_RATIO = 2.5;

  final Arm arm;
  final double near;
  final double far;

  /** The distances of the two ends from the anchor. */
  final double inner;

  final double outer;
  final double width;

  /** ln(outer / inner), or 0 if the chart is linear. */
  final double span;

  Chart(Arm arm, double near, double far) {
    this.arm = arm;
    this.near = near;
    this.far = far;
    inner = arm.distance(near);
    outer = arm.distance(far);
    width = Math.abs(far - near);
    span = inner > 0 && outer > WIDEST_LINEAR_RATIO * inner ? Math.log(outer / inner) : 0;
  }

  /** Returns the function. */
  public Curve curve() {
    return arm.curve();
  }

  /** Returns the side of an anchor that it lies on. */
  public Arm arm() {
    return arm;
  }

  /** Returns the lower end. */
  public double low() {
    return Math.min(near, far);
  }

  /** Returns the upper end. */
  public double high() {
    return Math.max(near, far);
  }

  /** Returns the end that is nearer the anchor. */
  public double nearEnd() {
    return near;
  }

  boolean isOpen() {
    return inner == 0;
  }

  boolean surrounds(double point) {
    return point > low() && point < high();
  }

  /** Returns how many doubles lie across the chart, about. */
  double ulps() {
    return width / Math.ulp(Math.max(Math.abs(near), Math.abs(far)));
  }

  double offset(double point) {
    return arm.direction() * (point - near);
  }

  double coordinate(double offset) {
    return 2 * (span == 0 ? offset / width : Math.log(1 + offset / inner) / span) - 1;
  }

  double point(double t) {
    return span == 0
        ? near + arm.direction() * width * (t + 1) / 2
        : arm.point(inner * Math.exp(span * (t + 1) / 2));
  }

  /** Returns where to halve the chart: at a whole number of octaves, if it is logarithmic. */
  double middle() {
    int octaves = (int) Math.round(span / Math.log(4) + 0.01);
    return span == 0 ? near + (far - near) / 2 : arm.point(Math.scalb(inner, octaves));
  }

  /** Returns (d / outer)^tilt, where d is the distance of the point at an offset. */
  double power(double offset, double tilt) {
    return tilt == 0 ? 1 : Math.pow((inner + offset) / outer, tilt);
  }

  /** Returns ∫ (d / outer)^tilt dd over the heaviest stretch that is no longer than a reach. */
  double weight(double tilt, double reach) {
    double length = Math.min(width, reach);
    if (tilt == 0) {
      return length;
    }
    double start = tilt < 0 ? inner : inner + (width - length);
    double order = tilt + 1;
    if (start == 0) {
      return order > 0 ? outer * Math.pow(length / outer, order) / order : Double.POSITIVE_INFINITY;
    }
    double octaves = Math.log1p(length / start);
    double growth = order == 0 ? octaves : Math.expm1(order * octaves) / order;
    return start * (Math.pow(start / outer, tilt) * growth);
  }

  /** Returns a bound on the kernel, divided by the distance if it vanishes at the anchor. */
  double kernelFactor(double omega) {
    if (!arm.sine()) {
      return 1;
    }
    return arm.kernelOrder() == 1 ? omega : Math.min(1, omega * (Math.abs(near) + width));
  }

  /** Returns the same weight, but smaller where a sine kernel is small. */
  double weight(double tilt, double reach, double omega) {
    double plain = weight(tilt, reach);
    if (!arm.sine() || omega * Math.min(Math.abs(near), Math.abs(far)) >= 1) {
      return plain;
    }
    return Math.min(
        plain,
        arm.kernelOrder() == 1
            ? omega * outer * weight(tilt + 1, reach)
            : omega * Math.max(Math.abs(near), Math.abs(far)) * plain);
  }
}
