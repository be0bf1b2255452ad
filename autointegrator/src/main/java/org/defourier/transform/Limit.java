package org.defourier.transform;

import static org.defourier.transform.TransformTuning.*;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;

/**
 * What an oscillating tail adds as its window widens without end.
 *
 * <p>A wave that beats against the kernel stops adding once the window spans a few dozen beats. One
 * in step with the kernel goes on adding a power of the width, which is extrapolated.
 *
 * @param value the sum of the steps, and of those still to come
 * @param error the error of that
 * @param trend how the last steps go
 */
public record Limit(Complex value, double error, Trend trend) {
  /** How the last steps go. */
  public enum Trend {
    /** They vanish, or follow no law yet. */
    NONE,
    /** They fall in a steady ratio. */
    FALLING,
    /** They keep a steady ratio that is not below 1, so their sum has no limit. */
    UNDIMINISHED
  }

  /** Sums the steps of a tail. A step below a quarter of the noise counts as none. */
  static Limit of(List<Sums> steps, Kernel kernel, double omega, double noise) {
    Complex[] own = steps.stream().map(step -> step.under(kernel)).toArray(Complex[]::new);
    Limit plain = summed(own, noise);
    if (plain.error == 0) {
      return plain;
    }
    // A beat longer than the window shows at first order only with both phases of the kernel.
    Limit forward = along(steps, 1, omega, noise);
    Limit backward = kernel == Kernel.EXP ? forward : along(steps, -1, omega, noise);
    double error = Math.max(forward.error, backward.error);
    Trend trend = trend(own) == Trend.NONE ? Trend.NONE : max(forward.trend, backward.trend);
    return error < plain.error
        ? new Limit(Sums.ofExponentials(forward.value, backward.value).under(kernel), error, trend)
        : new Limit(plain.value, plain.error, trend);
  }

  /** Returns whether the steps have no sum. */
  public boolean diverges() {
    return trend == Trend.UNDIMINISHED;
  }

  private static Trend max(Trend a, Trend b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  private static Limit summed(Complex[] steps, double noise) {
    Complex sum = Complex.ZERO;
    double error = 0;
    for (int k = 0; k < steps.length; k++) {
      sum = sum.add(steps[k]);
      error +=
          k >= steps.length - 2 && !(steps[k].abs() <= noise / 4)
              ? STEP_MARGIN * steps[k].abs()
              : 0;
    }
    return new Limit(sum, error, Trend.NONE);
  }

  private static Limit along(List<Sums> all, int sign, double omega, double noise) {
    Complex[] steps = all.stream().map(step -> step.exponential(sign)).toArray(Complex[]::new);
    Limit plain = summed(steps, noise);
    Trend trend = plain.error == 0 ? Trend.NONE : trend(steps);
    Limit best = new Limit(plain.value, plain.error, trend);
    if (plain.error == 0 || !isSteady(steps) || ratio(steps, 0).abs() > LEVEL_RATIO) {
      return best;
    }
    double ratio = ratio(steps, 0).abs();
    double rest = steps[steps.length - 1].abs() / (1 - ratio);
    for (int order = 1; order + 3 <= steps.length; order++) {
      Complex last = Levin.limit(steps, steps.length, order);
      Complex before = Levin.limit(steps, steps.length - 1, order);
      Complex earlier = Levin.limit(steps, steps.length - 2, order);
      double error = last.subtract(before).abs() + before.subtract(earlier).abs() + noise;
      error *= Math.max(STEP_MARGIN, 3 / (1 - ratio));
      error = omega == 0 ? error : allowingForBeats(error, rest, ratio);
      best = error < best.error ? new Limit(last, error, trend) : best;
    }
    return best;
  }

  /**
   * A beat too slow to see moves the limit by a power of what it adds so far: the power by which
   * the rest of the sum falls, if that is below 1.
   */
  private static double allowingForBeats(double error, double rest, double ratio) {
    double power = -2 * Math.log(ratio) / Math.log(2);
    return power < 1 && error < rest ? rest * Math.pow(error / rest, power) : error;
  }

  /** A slow beat or a late decay changes the ratio more and more, and a power less and less. */
  private static Trend trend(Complex[] steps) {
    if (!isSteady(steps)) {
      return Trend.NONE;
    }
    boolean settles = change(steps, 0) <= change(steps, 1) + RATIO_NOISE;
    return ratio(steps, 0).abs() <= LEVEL_RATIO
        ? Trend.FALLING
        : settles ? Trend.UNDIMINISHED : Trend.NONE;
  }

  private static boolean isSteady(Complex[] steps) {
    return steps.length >= 4 && ratio(steps, 0).real() > 0 && change(steps, 0) < STEADY;
  }

  private static double change(Complex[] steps, int back) {
    return ratio(steps, back).subtract(ratio(steps, back + 1)).abs();
  }

  private static Complex ratio(Complex[] steps, int back) {
    int k = steps.length - 1 - back;
    return steps[k].divide(steps[k - 1]);
  }
}
