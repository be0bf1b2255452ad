package org.defourier.app.formula.plane;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a term's values over a cell of the plane. They lie in a box, and they are
 * exp(growth + rest), which holds their size and their angle.
 *
 * <p>The growth is exact, so it cancels in a ratio. That shows which term of a sum dominates, over
 * a cell that spans any number of decades.
 *
 * @param nonzero whether the term is known to have no zero in the cell
 */
record Enclosure(Box box, Growth growth, Box rest, boolean nonzero) {
  static final Enclosure ONE = of(Box.ONE);

  /** Any value at all. */
  static final Enclosure UNKNOWN = of(Box.ALL);

  /** Any value but 0. */
  static final Enclosure NONZERO = exp(Growth.NONE, Box.ALL);

  static Enclosure of(Box box) {
    return new Enclosure(box, Growth.NONE, box.log(), !box.hasZero());
  }

  static Enclosure exp(Growth growth, Box rest) {
    return within(Box.ALL, growth, rest, true);
  }

  private static Enclosure within(Box box, Growth growth, Box rest, boolean nonzero) {
    Box both = box.meet(growth.value().plus(rest).exp());
    return new Enclosure(both, growth, rest, nonzero || !both.hasZero());
  }

  /** Returns these values with the knowledge that their real part is at least so much. */
  Enclosure rightOf(double least) {
    Box half = new Box(new Extent(least, Double.POSITIVE_INFINITY), Extent.ALL);
    return new Enclosure(box.meet(half), growth, rest, nonzero);
  }

  Enclosure times(Enclosure other) {
    return within(
        box.times(other.box),
        growth.plus(other.growth, 1),
        rest.plus(other.rest),
        nonzero && other.nonzero);
  }

  Enclosure times(double re, double im) {
    return times(of(Box.of(re, im)));
  }

  Enclosure square() {
    return within(box.square(), growth.times(2), rest.times(2), nonzero);
  }

  /** Returns a whole power, or null if that may have a pole. */
  @Nullable Enclosure wholePower(double n) {
    return n >= 0 || nonzero ? within(Box.ALL, growth.times(n), rest.times(n), nonzero) : null;
  }

  /** Takes u + v as u (1 + v/u) with the greater for u, unless the sum of the boxes says more. */
  Enclosure plus(Enclosure other) {
    Enclosure plain = of(box.plus(other.box));
    Box ratio = other.growth.plus(growth, -1).value().plus(other.rest).plus(rest.negate());
    boolean leads = nonzero && (!other.nonzero || ratio.re().high() <= -ratio.re().low());
    Enclosure greater = leads ? this : other;
    Box factor = (leads ? ratio : ratio.negate()).logOfOnePlusExp();
    if (!greater.nonzero || factor == null) {
      return plain;
    }
    Box sum = greater.rest.plus(factor);
    return plain.nonzero && plain.rest.width() < sum.width()
        ? plain
        : within(plain.box, greater.growth, sum, true);
  }

  /**
   * Returns these values with growth + rest as their principal logarithm, or null if on its cut.
   */
  @Nullable Enclosure offCut() {
    Extent back = nonzero ? log().turnsToPrincipal() : null;
    if (back != null) {
      return new Enclosure(box, growth, rest.plus(new Box(Extent.ZERO, back)), true);
    }
    return box.avoidsCut() ? of(box) : null;
  }

  /** Returns a logarithm of the values. */
  Box log() {
    return growth.value().plus(rest);
  }

  /** Returns exp(p (growth + rest)), which after {@link #offCut} is the principal power. */
  Enclosure power(double p) {
    return exp(growth.times(p), rest.times(p));
  }
}
