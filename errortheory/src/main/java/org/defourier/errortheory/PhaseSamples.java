package org.defourier.errortheory;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The values of f seen so far, against the phase p = ωx. Working in phases, with relative
 * thresholds, makes all that follows independent of the units of x and f.
 */
final class PhaseSamples {
  private static final double RATIO = 4;

  /** Not a round number, so that no sample falls on a user's removable singularity. */
  private static final double START = 1.0905077326652577;

  /** The scan always covers this many ratios below and above the phase 1. */
  private static final int LEAST_DOWN = 3;

  private static final int LEAST_UP = 6;

  /** 4^26 is about 1/ε: further out, f is lost beside whatever happens at the phase 1. */
  private static final int MOST_STEPS = 26;

  /** f has settled when it changes by this share of its largest change. */
  private static final double SETTLED = 1e-2;

  /** One last sample this much nearer to 0 guards against a second, narrower scale. */
  private static final double LAST_LEAP = 4096;

  private final DoubleUnaryOperator f;
  private final double omega;
  private final NavigableMap<Double, Double> values = new TreeMap<>();
  private double undefinedAt = Double.POSITIVE_INFINITY;
  private double largestChange;

  private PhaseSamples(DoubleUnaryOperator f, double omega) {
    this.f = f;
    this.omega = omega;
  }

  /**
   * Samples at a fixed ratio, outward in both directions until f settles to its limits.
   *
   * @param f the function of the phase
   * @throws NoPlanException if f does not settle
   */
  static PhaseSamples of(DoubleUnaryOperator f, double omega) {
    PhaseSamples samples = new PhaseSamples(f, omega);
    samples.at(START);
    boolean below = false;
    boolean above = false;
    // A side that has seen only a constant cannot tell yet, so the two take turns.
    for (int k = 1; k <= MOST_STEPS && !(below && above); k++) {
      below = below || (samples.settles(samples.values.firstKey(), 1 / RATIO) && k >= LEAST_DOWN);
      above = above || (samples.settles(samples.values.lastKey(), RATIO) && k >= LEAST_UP);
    }
    if (samples.largestChange == 0) {
      throw samples.refusal("f is the same at every sample, so it shows no poles.");
    }
    if (!below || !above) {
      throw samples.refusal(
          "Within 15 decades of 1/omega, f shows no limit "
              + (below ? "at infinity" : "at the end point")
              + ", and the theory needs a bounded f with poles.");
    }
    samples.at(samples.values.firstKey() / LAST_LEAP);
    return samples;
  }

  private boolean settles(double edge, double ratio) {
    double change = Math.abs(at(edge * ratio) - at(edge));
    largestChange = Math.max(largestChange, change);
    return change < SETTLED * largestChange;
  }

  /**
   * Returns f at a phase, evaluating it at most once. What is not finite counts as 0. That is right
   * for a formula that overflows after it has died away, and elsewhere makes a jump that no fit
   * accepts.
   */
  double at(double phase) {
    return values.computeIfAbsent(
        phase,
        unused -> {
          double value = f.applyAsDouble(phase);
          if (Double.isFinite(value)) {
            return value;
          }
          undefinedAt = Math.min(undefinedAt, phase);
          return 0.0;
        });
  }

  NavigableMap<Double, Double> values() {
    return Collections.unmodifiableNavigableMap(values);
  }

  /** Returns the largest |f|, after two more samples beside the largest so far. */
  double peak() {
    double top = Collections.max(values.keySet(), (a, b) -> Double.compare(size(a), size(b)));
    return Math.max(size(top), Math.max(size(top / 2), size(top * 2)));
  }

  private double size(double phase) {
    return Math.abs(at(phase));
  }

  /** Returns the exception for a reason, naming where f was not finite if that may be the cause. */
  NoPlanException refusal(String reason) {
    if (Double.isInfinite(undefinedAt)) {
      return new NoPlanException(reason);
    }
    String place =
        " It is not finite at " + MessageNumbers.of(undefinedAt / omega) + " from the end point.";
    return new NoPlanException(reason + place, true);
  }
}
