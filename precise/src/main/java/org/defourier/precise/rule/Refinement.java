package org.defourier.precise.rule;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Quadrature.Total;
import org.jspecify.annotations.Nullable;

/**
 * Applies ever finer rules to a portion, until two of different step and precision agree.
 *
 * <p>The value is that of the finer one, and the error is several times that of the coarser. The
 * bits that a rule gets grow in proportion to 1/h, so one pair of rules tells the step that the
 * next needs. All sizes and errors here are logarithms to base 2.
 */
public final class Refinement {
  /** The steps are 2^(−level/4), so that integrals share their rules. */
  private static final double LEVELS_PER_OCTAVE = 4;

  private static final int LEAST_LEVEL = 12;
  private static final double PILOT_STEP = 0.25;
  private static final int PILOT_BITS = 16;

  /** The error is put at 2^this times the distance between the rules. */
  private static final int SAFETY = 3;

  /** The bits that the rounding of a sum is given, beyond those that the value needs. */
  private static final int GUARD = 16;

  /** The tanh-sinh rule resolves this many radians for each unit of 1/h. */
  private static final double RADIANS = 7;

  /** A forecast from one pair of rules is trusted to this factor in the step. */
  private static final double MOST_GROWTH = 3;

  /** Two sums of terms at random agree to fewer bits than these. */
  private static final int NOISE = 9;

  /** Rules that gain this many times more slowly than on an easy integrand are given up. */
  private static final double SLOWEST = 80;

  /** Rules that agree to rounding raise the rate by this factor, to at most its square. */
  private static final double HOPE = 1.2;

  private final Quadrature quadrature;
  private final double leastRate;
  private final double greatestRate;

  /** The 1/h below which a rule sees nothing but the oscillation. */
  private double idle;

  private double rate;
  private double mass;
  private Ball value;
  private int level;
  private @Nullable Ball finest;

  /** Starts with a coarse rule, which finds the mass and vouches for nothing. */
  public Refinement(Subintegral portion, Meter meter) {
    quadrature = new Quadrature(portion, meter);
    rate = portion.family().rate();
    leastRate = rate / SLOWEST;
    greatestRate = HOPE * HOPE * rate;
    idle = portion.radians() / RADIANS;
    Total pilot =
        quadrature.sum(PILOT_STEP, Arithmetic.DOUBLE_DOUBLE, NEGATIVE_INFINITY, -PILOT_BITS);
    mass = pilot.mass();
    value = pilot.value().unknown();
  }

  /** Takes over the rate that a like portion has shown. */
  public void learnFrom(Refinement other) {
    rate = other.rate;
  }

  /** Returns the integral of the modulus, roughly. */
  public double mass() {
    return mass;
  }

  /** Returns the integral, with a radius that is below the target. */
  public Ball reach(double target) {
    for (int round = 0; value.radius() > target; round++) {
      // The rounding of a caller's function shows only in rules that disagree.
      int guard = GUARD * (quadrature.isOpaque() || round > 2 ? 1 + 2 * round : 1);
      double needed = Math.max(0, mass - target) + SAFETY + 1;
      int wanted = levelOf(idle + needed / rate);
      Ball coarse = finest;
      if (coarse == null || level < wanted || coarse.radius() > target - SAFETY - 2) {
        level = Math.max(level, wanted);
        coarse = apply(Arithmetic.withBits(needed + guard), target);
      }
      Arithmetic enough = Arithmetic.withBits(needed + guard);
      level++;
      Ball fine =
          apply(
              enough == coarse.arithmetic() ? Arithmetic.withBits(enough.bits() + 1) : enough,
              target);
      compare(coarse, fine);
      finest = fine;
      if (value.radius() > target && rate < leastRate) {
        throw new Meter.Halt(Ending.UNSETTLED);
      }
    }
    return value;
  }

  private void compare(Ball coarse, Ball fine) {
    Ball distance = fine.subtract(coarse);
    value = fine.widen(Ball.sum(distance.size() + SAFETY, distance.radius()));
    double shown = (mass - distance.bound()) / Math.max(1, 1 / stepOf(level - 1) - idle);
    if (distance.isNearZero()) {
      // The coarser rule was better than it had to be, so any deeper pass may try a longer step.
      rate = Math.min(greatestRate, HOPE * rate);
    } else if (mass - distance.size() < NOISE && level > LEAST_LEVEL + 1) {
      // Both rules are blind, as they are to a wave that nothing has announced.
      idle = 1.5 / stepOf(level);
    } else {
      rate = Math.max(rate / MOST_GROWTH, Math.min(rate, 0.95 * shown));
    }
  }

  private Ball apply(Arithmetic arithmetic, double target) {
    Total total = quadrature.sum(stepOf(level), arithmetic, target - SAFETY - 3, NEGATIVE_INFINITY);
    mass = total.mass();
    return total.value();
  }

  private static int levelOf(double density) {
    return Math.max(
        LEAST_LEVEL, (int) Math.ceil(LEVELS_PER_OCTAVE * Math.log(density) / Math.log(2)));
  }

  private static double stepOf(int level) {
    return StrictMath.pow(2, -level / LEVELS_PER_OCTAVE);
  }
}
