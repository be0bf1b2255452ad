package org.defourier.app.formula.plane;

import org.jspecify.annotations.Nullable;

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

  /** Returns the multiple of 2π that brings every imaginary part within (−π, π), or null. */
  @Nullable Extent turnsToPrincipal() {
    double turns = Math.rint((im.low() + im.high()) / (4 * Math.PI));
    if (!Double.isFinite(turns)) {
      return null;
    }
    Extent back = HALF_TURN.times(-2 * turns);
    return im.plus(back).greatestSize() < Math.PI ? back : null;
  }

  /**
   * Returns a logarithm of 1 + w for w = exp(z), or null if that may be 0. If the angle α of w is
   * less than π in size, that of the sum lies between 0 and α, and its size is at least cos(α/2).
   */
  @Nullable Box logOfOnePlusExp() {
    Box sum = ONE.plus(exp());
    Extent back = turnsToPrincipal();
    if (back == null) {
      return sum.hasZero() ? null : sum.log();
    }
    Extent angle = im.plus(back).join(Extent.ZERO);
    double least = Math.log(angle.times(0.5).cos().low()) + Math.max(0, re.low());
    Box sector = new Box(Extent.around(least, Math.log(2) + Math.max(0, re.high())), angle);
    return sum.avoidsCut() ? sector.meet(sum.log()) : sector;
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
