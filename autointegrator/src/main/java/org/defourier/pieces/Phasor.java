package org.defourier.pieces;

import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.defourier.transform.Phase;

/**
 * exp(iωx) at one x, free of the error of rounding ωx, at a few nanoseconds for each ω. The angle
 * is reduced in double-double arithmetic to a step of a table and a small rest. It is set in place,
 * so that inner loops allocate nothing.
 */
final class Phasor {
  private static final DD TWO_PI = DD.ofSum(2 * Math.PI, 2.4492935982947064e-16);

  private static final int STEPS = 512;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final DD STEPS_PER_RADIAN = DD.of(STEPS).divide(TWO_PI);

  /** Past this many steps, the reduction would need more digits of π. */
  private static final double MAX_REDUCED = 1e13;

  private static final double[] SINES =
      IntStream.range(0, STEPS + STEPS / 4).mapToDouble(Phasor::sineOfStep).toArray();

  double cos;
  double sin;

  private double x;
  private double rest;

  /** x in steps, as the sum of three parts. A product of the first two with half of ω is exact. */
  private double high;

  private double middle;
  private double low;

  private static double sineOfStep(int step) {
    DD angle = TWO_PI.multiply((double) step / STEPS);
    return step % (STEPS / 2) == 0 ? 0 : Math.sin(angle.hi()) + angle.lo() * Math.cos(angle.hi());
  }

  /**
   * Returns the first 26 bits of a number, for Dekker's exact product. {@link Math#fma} would be
   * shorter, but takes a microsecond on a processor that lacks the instruction.
   */
  private static double upperHalf(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -(1L << 27));
  }

  /** Moves to x + rest, where the rest is below the last digit of x. */
  void moveTo(double x, double rest) {
    this.x = x;
    this.rest = rest;
    DD steps = STEPS_PER_RADIAN.multiply(x);
    high = upperHalf(steps.hi());
    middle = steps.hi() - high;
    low = steps.lo() + STEPS_PER_RADIAN.hi() * rest;
  }

  /** Becomes exp(iωx). */
  void set(double omega) {
    double upper = upperHalf(omega);
    double lower = omega - upper;
    double steps = upper * high;
    double more = upper * middle + lower * high;
    if (Math.abs(steps) < MAX_REDUCED) {
      double whole = Math.rint(steps + more);
      double part =
          (steps - whole) + upper * middle + lower * high + (lower * middle + omega * low);
      setSteps((long) whole, part * STEP);
    } else {
      Complex far = Phase.of(omega, x);
      rotate(far.real(), far.imag(), Math.cos(omega * rest), Math.sin(omega * rest));
    }
  }

  /** Becomes exp(2πi·turns). */
  void setTurns(double turns) {
    double whole = Math.rint(turns * STEPS);
    setSteps((long) whole, (turns * STEPS - whole) * STEP);
  }

  private void setSteps(long steps, double angle) {
    int step = (int) steps & (STEPS - 1);
    double square = angle * angle;
    rotate(
        SINES[step + STEPS / 4],
        SINES[step],
        1 - square * (1.0 / 2 - square * (1.0 / 24)),
        angle - angle * square * (1.0 / 6 - square * (1.0 / 120)));
  }

  private void rotate(double cosA, double sinA, double cosB, double sinB) {
    cos = cosA * cosB - sinA * sinB;
    sin = sinA * cosB + cosA * sinB;
  }
}
