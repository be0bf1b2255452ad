package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import org.defourier.probe.PowerMath;

/**
 * What a rule loses when its first sample, the <em>edge</em>, stands for all the nodes before it.
 * The scout's three samples next to 0 show whether f levels off there, follows a power of x, or has
 * a second, narrower scale.
 */
final class InnerTail {
  /** The index of the scout's sample that lies nearest to the rules. */
  private static final int PROBE = Scout.UNIT - 1;

  private InnerTail() {}

  /** Returns a bound on the loss, which is infinite if the samples give none. */
  static double loss(Rung rung, double[] values, int edge, double[] scouted) {
    double value = values[edge];
    int probe = rung.phases[edge - 1] > Scout.PHASES[PROBE] ? PROBE : PROBE - 1;
    double departure = Math.abs(value - scouted[probe]);
    boolean levelsOff =
        rung.phases[edge - 1] > Scout.PHASES[probe]
            && departure <= 2 * Math.abs(values[edge + 1] - value) + PROBE_NOISE * Math.abs(value);
    return levelsOff
        ? rung.weightsBefore[edge] * (departure + strayInside(rung, edge, probe, scouted))
        : lossOfPower(rung, values, edge, scouted);
  }

  /** Bounds the mean, weighted by K, of how far f strays from a probe inside it. */
  private static double strayInside(Rung rung, int edge, int probe, double[] scouted) {
    double mean = 0;
    for (int i = 0; i < probe; i++) {
      double stray = Math.abs(scouted[i] - scouted[probe]);
      double share = Scout.PHASES[i + 1] / rung.phases[edge - 1];
      double weight = rung.growth < 0 ? Math.pow(share, 1 + rung.growth) : share;
      mean += stray < Double.POSITIVE_INFINITY ? weight * stray : 0;
    }
    return mean;
  }

  /** The terms of a power law fall ever faster, so a geometric series bounds them. */
  private static double lossOfPower(Rung rung, double[] values, int edge, double[] scouted) {
    double size = Math.abs(values[edge]);
    double growth = size == 0 ? 0 : size / Math.abs(values[edge + 1]);
    double last = rung.weights[edge] * size;
    double ratio = growth * rung.weights[edge] / rung.weights[edge + 1];
    if (!(ratio < 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double loss = last * ratio / (1 - ratio) + rung.weightsBefore[edge] * size;
    double octave = rung.log2Phases[edge];
    double slope =
        growth > 1
            ? SLACK_SHARE * PowerMath.roughly(1, growth, rung.log2Phases[edge + 1] - octave)
            : 0;
    double allowed = PowerMath.log2(size) + SLACK_BITS;
    for (int i = 0; i <= PROBE && Scout.LOG2_INNER[i] < octave; i++) {
      double probe = Math.abs(scouted[i]);
      if (PowerMath.log2(probe) > allowed + slope * (octave - Scout.LOG2_INNER[i])
          && probe < Double.POSITIVE_INFINITY) {
        loss += rung.weightsBefore[edge] * probe;
      }
    }
    return loss;
  }
}
