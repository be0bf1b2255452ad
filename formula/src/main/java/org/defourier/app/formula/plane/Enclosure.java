package org.defourier.app.formula.plane;

import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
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
record Enclosure(Rectangle box, Growth growth, Rectangle rest, boolean nonzero) {
  static final Enclosure ONE = of(Rectangle.ONE);

  /** Any value at all. */
  static final Enclosure UNKNOWN = of(Rectangle.ALL);

  /** Any value but 0. */
  static final Enclosure NONZERO = exp(Growth.NONE, Rectangle.ALL);

  static Enclosure of(Rectangle box) {
    return new Enclosure(box, Growth.NONE, box.log(), !box.hasZero());
  }

  static Enclosure exp(Growth growth, Rectangle rest) {
    return within(Rectangle.ALL, growth, rest, true);
  }

  private static Enclosure within(Rectangle box, Growth growth, Rectangle rest, boolean nonzero) {
    Rectangle both = box.meet(growth.value().plus(rest).exp());
    return new Enclosure(both, growth, rest, nonzero || !both.hasZero());
  }

  /** Returns these values with the knowledge that their real part is at least so much. */
  Enclosure rightOf(double least) {
    Rectangle half = new Rectangle(new Bounds(least, Double.POSITIVE_INFINITY), Bounds.ALL);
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
    return times(of(Rectangle.of(re, im)));
  }

  Enclosure square() {
    return within(box.square(), growth.times(2), rest.times(2), nonzero);
  }

  /** Returns a whole power, or null if that may have a pole. */
  @Nullable Enclosure wholePower(double n) {
    return n >= 0 || nonzero
        ? within(Rectangle.ALL, growth.times(n), rest.times(n), nonzero)
        : null;
  }

  /** Takes u + v as u (1 + v/u) with the greater for u, unless the sum of the boxes says more. */
  Enclosure plus(Enclosure other) {
    Enclosure plain = of(box.plus(other.box));
    Rectangle ratio = other.growth.plus(growth, -1).value().plus(other.rest).plus(rest.negate());
    boolean leads = nonzero && (!other.nonzero || ratio.re().high() <= -ratio.re().low());
    Enclosure greater = leads ? this : other;
    Rectangle factor = logOfOnePlusExp(leads ? ratio : ratio.negate());
    if (!greater.nonzero || factor == null) {
      return plain;
    }
    Rectangle sum = greater.rest.plus(factor);
    return plain.nonzero && plain.rest.width() < sum.width()
        ? plain
        : within(plain.box, greater.growth, sum, true);
  }

  /**
   * Returns a logarithm of 1 + w for w = exp(z), or null if that may be 0. If the angle α of w is
   * less than π in size, that of the sum lies between 0 and α, and its size is at least cos(α/2).
   */
  private static @Nullable Rectangle logOfOnePlusExp(Rectangle z) {
    Rectangle sum = Rectangle.ONE.plus(z.exp());
    Bounds back = turnsToPrincipal(z.im());
    if (back == null) {
      return sum.hasZero() ? null : sum.log();
    }
    Bounds angle = z.im().plus(back).hull(Bounds.ZERO);
    double least = Math.log(angle.times(0.5).cos().low()) + Math.max(0, z.re().low());
    Rectangle sector =
        new Rectangle(Bounds.around(least, Math.log(2) + Math.max(0, z.re().high())), angle);
    return sum.avoidsCut() ? sector.meet(sum.log()) : sector;
  }

  /** Returns the multiple of 2π that brings some angles within (−π, π), or null. */
  private static @Nullable Bounds turnsToPrincipal(Bounds angles) {
    double turns = Math.rint((angles.low() + angles.high()) / (4 * Math.PI));
    if (!Double.isFinite(turns)) {
      return null;
    }
    Bounds back = Rectangle.HALF_TURN.times(-2 * turns);
    return angles.plus(back).abs().high() < Math.PI ? back : null;
  }

  /**
   * Returns these values with growth + rest as their principal logarithm, or null if on its cut.
   */
  @Nullable Enclosure offCut() {
    Bounds back = nonzero ? turnsToPrincipal(log().im()) : null;
    if (back != null) {
      return new Enclosure(box, growth, rest.plus(new Rectangle(Bounds.ZERO, back)), true);
    }
    return box.avoidsCut() ? of(box) : null;
  }

  /** Returns a logarithm of the values. */
  Rectangle log() {
    return growth.value().plus(rest);
  }

  /** Returns exp(p (growth + rest)), which after {@link #offCut} is the principal power. */
  Enclosure power(double p) {
    return exp(growth.times(p), rest.times(p));
  }
}
