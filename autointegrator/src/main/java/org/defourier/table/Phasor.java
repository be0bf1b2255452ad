package org.defourier.table;

import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * exp(iωx), free of the error of rounding ωx, at a few nanoseconds a call. The angle is reduced in
 * double-double arithmetic to a step of a table and a small rest. It is set in place, so that inner
 * loops allocate nothing.
 */
final class Phasor {
  static final DD TWO_PI = DD.ofSum(2 * Math.PI, 2.4492935982947064e-16);

  private static final int STEPS = 512;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final DD STEPS_PER_RADIAN = DD.of(STEPS).divide(TWO_PI);
  private static final double HIGH = STEPS_PER_RADIAN.hi();
  private static final double LOW = STEPS_PER_RADIAN.lo();

  /** Past this many radians, the reduction would need more digits of π. */
  private static final double MAX_REDUCED = 1e11;

  private static final double[] SINES =
      IntStream.range(0, STEPS + STEPS / 4).mapToDouble(Phasor::sineOfStep).toArray();

  double cos;
  double sin;

  private static double sineOfStep(int step) {
    DD angle = TWO_PI.multiply((double) step / STEPS);
    return step % (STEPS / 2) == 0 ? 0 : Math.sin(angle.hi()) + angle.lo() * Math.cos(angle.hi());
  }

  /** Becomes exp(iω(x + rest)), where the rest is below the last digit of x. */
  void set(double omega, double x, double rest) {
    double angle = omega * x;
    double lost = Math.fma(omega, x, -angle) + omega * rest;
    if (Math.abs(angle) < MAX_REDUCED) {
      double steps = angle * HIGH;
      double whole = Math.rint(steps);
      setSteps((long) whole, (Math.fma(angle, HIGH, -whole) + angle * LOW) * STEP + lost);
    } else {
      rotate(Math.cos(angle), Math.sin(angle), Math.cos(lost), Math.sin(lost));
    }
  }

  /** Becomes exp(2πi·turns). */
  void setTurns(double turns) {
    double whole = Math.rint(turns * STEPS);
    setSteps((long) whole, (turns * STEPS - whole) * STEP);
  }

  private void setSteps(long steps, double rest) {
    int step = (int) steps & (STEPS - 1);
    double square = rest * rest;
    rotate(
        SINES[step + STEPS / 4],
        SINES[step],
        1 - square * (1.0 / 2 - square * (1.0 / 24)),
        rest - rest * square * (1.0 / 6 - square * (1.0 / 120)));
  }

  private void rotate(double cosA, double sinA, double cosB, double sinB) {
    cos = cosA * cosB - sinA * sinB;
    sin = sinA * cosB + cosA * sinB;
  }
}
