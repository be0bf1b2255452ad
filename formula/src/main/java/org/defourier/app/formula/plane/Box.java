package org.defourier.app.formula.plane;

/** A rectangle of complex numbers. Each operation returns one that holds all of its results. */
record Box(Extent re, Extent im) {
  static final Box ZERO = of(0, 0);
  static final Box ONE = of(1, 0);
  static final Box ALL = new Box(Extent.ALL, Extent.ALL);
  static final Extent HALF_TURN = Extent.around(Math.PI, Math.PI);

  static Box of(double re, double im) {
    return new Box(Extent.of(re), Extent.of(im));
  }

  double width() {
    return re.width() + im.width();
  }

  boolean hasZero() {
    return re.hasZero() && im.hasZero();
  }

  /** Returns whether it keeps clear of (−∞, 0], the cut of the logarithm. */
  boolean avoidsCut() {
    return re.low() > 0 || !im.hasZero();
  }

  Box meet(Box other) {
    return new Box(re.meet(other.re), im.meet(other.im));
  }

  Box negate() {
    return new Box(re.negate(), im.negate());
  }

  Box plus(Box other) {
    return new Box(re.plus(other.re), im.plus(other.im));
  }

  Box times(double factor) {
    return new Box(re.times(factor), im.times(factor));
  }

  Box times(Box other) {
    return new Box(
        re.times(other.re).plus(im.times(other.im).negate()),
        re.times(other.im).plus(im.times(other.re)));
  }

  Box square() {
    return new Box(re.square().plus(im.square().negate()), re.times(im).times(2));
  }

  Box exp() {
    Extent size = re.exp();
    return new Box(size.times(im.cos()), size.times(im.sin()));
  }

  /** Returns a logarithm of each number: the principal one if the box avoids the cut. */
  Box log() {
    Extent size =
        Extent.around(
            Math.hypot(re.leastSize(), im.leastSize()),
            Math.hypot(re.greatestSize(), im.greatestSize()));
    return new Box(Extent.around(Math.log(size.low()), Math.log(size.high())), angle());
  }

  private Extent angle() {
    if (hasZero()) {
      return HALF_TURN.join(HALF_TURN.negate());
    } else if (!avoidsCut()) {
      return negate().angle().plus(HALF_TURN);
    }
    return angleAt(re.low()).join(angleAt(re.high()));
  }

  private Extent angleAt(double x) {
    return Extent.around(Math.atan2(im.low(), x), Math.atan2(im.high(), x));
  }
}
