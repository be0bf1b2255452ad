package org.defourier.app.formula.plane;

import java.util.function.DoubleUnaryOperator;
import org.defourier.api.internal.Analytic;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
import org.defourier.app.formula.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link Analytic#boundBeyond} of a folded formula with real constants, from one cell that
 * reaches past the doubles. It is worked out for an octave of the radius when that is first asked.
 */
public final class Sector implements DoubleUnaryOperator {
  /** No bound is sought for a radius that is more octaves than these from 1. */
  private static final int OCTAVES = 64;

  /** The cell reaches out to this ln |z|. */
  private static final double OUTERMOST = 750;

  /** f decays if its bound from this ln |z| on is below this share of the one further in. */
  private static final double FAR_OUT = 700;

  private static final double DECAYED = 1e-20;

  /** The lower half of the sector has the conjugate values. */
  private static final Bounds ANGLES = Bounds.around(0, Analytic.ANGLE);

  private final Expression formula;

  /** Threads may race to fill it, with the same values. */
  private final @Nullable Double[] bounds = new Double[2 * OCTAVES];

  /** Works nothing out yet. */
  public Sector(Expression formula) {
    this.formula = formula;
  }

  @Override
  public double applyAsDouble(double radius) {
    int octave = Math.getExponent(radius);
    if (octave < -OCTAVES || octave >= OCTAVES) {
      return Double.POSITIVE_INFINITY;
    }
    Double bound = bounds[OCTAVES + octave];
    if (bound == null) {
      bound = boundFrom(octave * Math.log(2));
      // Only samples can tell the user that an integral is an Abel sum.
      if (bound < Double.POSITIVE_INFINITY
          && boundFrom(FAR_OUT) > DECAYED * bound + Double.MIN_NORMAL) {
        bound = Double.POSITIVE_INFINITY;
      }
      bounds[OCTAVES + octave] = bound;
    }
    return bound;
  }

  private double boundFrom(double logRadius) {
    Rectangle cell = new Rectangle(Bounds.around(logRadius, OUTERMOST), ANGLES);
    Growth log = Growth.of(Growth.LOG_OF_VARIABLE, cell);
    Enclosure f = Holomorphy.enclose(formula, new Enclosure(cell.exp(), log, Rectangle.ZERO, true));
    double bound = f == null ? Double.NaN : f.box().re().abs().high() + f.box().im().abs().high();
    return bound >= 0 ? bound : Double.POSITIVE_INFINITY;
  }
}
