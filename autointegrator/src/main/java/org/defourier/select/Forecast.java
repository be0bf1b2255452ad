package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import org.defourier.api.HalfLine;
import org.defourier.api.Tolerance;
import org.defourier.probe.PowerMath;

/**
 * Guesses from the scout's samples which rule will meet the tolerance. A wrong guess costs samples,
 * never accuracy. The rates were measured with φ2, and include the ladder's margins. Binary
 * exponents of ratios stand in for logarithms: they are quick, and depend on no units.
 */
final class Forecast {
  /** The base-2 logarithm of the phase at which that bend is measured. */
  private static final double BEND_OCTAVE = Math.log(Scout.PHASES[Scout.NEAR + 1]) / Math.log(2);

  private static final double LOG2_SIX = 2.5;

  private Forecast() {}

  /** Returns about how large f is where most of the terms are. */
  static double size(double[] scouted) {
    return Math.abs(scouted[Scout.UNIT]) + Math.abs(scouted[Scout.NEAR]);
  }

  /** Returns the bits of Σ|terms| that the tolerance asks for, if the terms cancel little. */
  static int bits(HalfLine line, double[] scouted) {
    Tolerance tolerance = line.tolerance();
    double relative = tolerance.relative();
    double absolute = tolerance.absolute() * line.omega();
    double size = size(scouted);
    int bits = -Math.getExponent(absolute > relative * size ? absolute / size : relative);
    return Math.max(FEWEST_BITS, Math.min(bits, MOST_BITS));
  }

  /** Returns the rung to start from, which may be above the highest. */
  static int firstRung(double[] scouted, int bits) {
    return Rungs.withSteps(bits * stepsPerBit(scouted));
  }

  private static double stepsPerBit(double[] scouted) {
    double first = Scout.step(scouted, Scout.NEAR + 1);
    double second = Scout.step(scouted, Scout.NEAR + 2);
    double third = Scout.step(scouted, Scout.NEAR + 3);
    double bend = Math.abs(second - first);
    double next = Math.abs(third - second);
    if (second > STEEPEST_STEP && next > LEAST_BEND && next < bend) {
      double resonance = third > second ? ofResonance(scouted, first, second) : Double.NaN;
      return resonance > 0 ? resonance : ofApproach(bend, next);
    }
    if (second > STEEPEST_STEP && bend <= LEAST_BEND && departure(scouted) < 0) {
      return OF_POWER;
    }
    double atUnit = lost(scouted, Scout.UNIT);
    if (!(first > STEEPEST_STEP)) {
      double near = lost(scouted, Scout.NEAR);
      if (scouted[Scout.NEAR + 1] == 0
          ? atUnit < EARLY_UNDERFLOW_BITS
          : near > PLUNGE_BITS && lost(scouted, Scout.NEAR + 1) > STEEPENING * near) {
        // It is taken for exp(−(x/s)²), where s² is about 1/atUnit.
        return ofSingularity(
            GAUSSIAN, -GAUSSIAN * (1 + PowerMath.log2(Math.max(atUnit, 0.25)) / 2));
      }
    }
    // A narrow f is taken for exp(−x/s), which is as hard as a pole at is.
    if (atUnit > PLUNGE_BITS) {
      return ofSingularity(2, 2 - 2 * Math.getExponent(atUnit));
    }
    return isStretched(second, third) ? OF_POWER : TYPICAL;
  }

  /** Returns the bits by which a sample lies below the power of x that f starts with. */
  private static double lost(double[] scouted, int i) {
    return PowerMath.log2(Math.abs(scouted[2]))
        + Scout.innerPower(scouted) * (PowerMath.log2(Scout.PHASES[i]) - Scout.LOG2_INNER[2])
        - PowerMath.log2(Math.abs(scouted[i]));
  }

  /**
   * If f nears a power law like (s/x)^p, it is a function of x^p, and so has a singularity about s
   * from 0, at an angle of π/p or less. The bend is about (s/x)^p / 6, so it falls by RATIO^p in
   * each step, which gives p. Then log₂ s^p = log₂ bend + log₂ 6 + p log₂ x.
   */
  private static double ofApproach(double bend, double nextBend) {
    int p = 0;
    for (double next = nextBend * Math.sqrt(Scout.RATIO); next < bend; next *= Scout.RATIO) {
      p++;
    }
    return p == 0
        ? OF_POWER
        : ofSingularity(p, Math.getExponent(bend) + LOG2_SIX + p * BEND_OCTAVE);
  }

  /**
   * An f that nears x^−q from above is taken for the flank of ((x − c)² + w²)^(−q/2). Then f^(−2/q)
   * is a parabola, and three samples give its zeros c ± iw. Returns NaN if they are real, or lie
   * further out than the samples.
   */
  private static double ofResonance(double[] scouted, double firstStep, double secondStep) {
    double x0 = Scout.PHASES[Scout.NEAR];
    double x1 = Scout.PHASES[Scout.NEAR + 1];
    double x2 = Scout.PHASES[Scout.NEAR + 2];
    double exponent = 2 / Scout.lastPower(scouted);
    double y1 = Math.pow(firstStep, exponent);
    double y2 = y1 * Math.pow(secondStep, exponent);
    double slope = (y1 - 1) / (x1 - x0);
    double curvature = ((y2 - y1) / (x2 - x1) - slope) / (x2 - x0);
    double centre = (x0 + x1 - slope / curvature) / 2;
    double square = (1 - x0 * slope) / curvature + x0 * x1;
    // Cusa's 3 sin θ / (2 + cos θ) is within 5% of an acute angle θ.
    double angle = 3 * Math.sqrt(square - centre * centre) / (2 * Math.sqrt(square) + centre);
    double p = Math.PI / angle;
    return exponent < 0 && centre > 0 && square < x0 * x0 && p > 0
        ? ofSingularity(p, p * (Math.getExponent(square) + 0.5) / 2)
        : Double.NaN;
  }

  /**
   * Returns whether two steps fall as those of exp(−x^p) with p below 0.8, where each is the one
   * before to a power below 5/4. Such an f decays in so wide a sector that it is as easy as a
   * power.
   */
  private static boolean isStretched(double step, double next) {
    double ratio = next / step;
    return step < STRETCHED_STEP && ratio < 1 && ratio * ratio * (ratio * ratio) > step;
  }

  /** Takes the angle π/p, and the binary exponent of the p-th power of the singularity's phase. */
  private static double ofSingularity(double p, double exponent) {
    double steps = (exponent < 0 ? p - THINNING * exponent : p) * OF_SINGULARITY;
    return steps > TYPICAL ? steps : TYPICAL;
  }

  /** Returns the rung whose error will be a target, if that of rung k is an error. */
  static int rungAfter(int k, double error, double target, double mass) {
    int reached = Math.getExponent(mass / error) + MARGIN_BITS;
    int needed = Math.getExponent(mass / target) + MARGIN_BITS + SAFETY_BITS;
    return Rungs.withSteps(Rungs.steps(k) * needed / Math.max(reached, 1));
  }

  /** Returns p, if cutting the inner tail at a phase loses about that phase to the power p. */
  static double innerOrder(double kernelPower, double[] scouted) {
    double order = 1 + kernelPower + departure(scouted);
    return order > 0.05 ? order : 0.05;
  }

  /** Returns the power of x by which f departs from its value at 0, or grows toward 0. */
  private static double departure(double[] scouted) {
    double ratio = scouted[1] / scouted[2];
    double power =
        Math.abs(ratio - 1) < 0.75
            ? Math.getExponent(ratio - 1) * (1 / Scout.LOG2_INNER[2])
            : Scout.innerPower(scouted);
    return power < 2 && Double.isFinite(ratio) ? power : 2;
  }
}
