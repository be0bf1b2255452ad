package org.defourier.panel;

import java.util.ArrayList;
import java.util.List;
import org.defourier.sample.Failure;
import org.defourier.sample.Sample;

/**
 * Samples ever closer to an anchor, far inside the first node of any panel. They give the power of
 * a singularity, show one that cannot be integrated, and reveal a second, narrower scale.
 */
final class Probes {
  /** Each probe is this many octaves closer than the last. */
  private static final int STEP = 8;

  /** This many are always taken, down to 1e-29 of the first panel. */
  private static final int USUAL = 12;

  /** The closest distance from 0. Closer than this, powers of x leave the range of doubles. */
  private static final double CLOSEST = 1e-290;

  /** The closest distance from another anchor, in ulps. The anchor may itself be an ulp off. */
  private static final double CLOSEST_ULPS = 16;

  private final Arm arm;
  private final List<Sample> samples = new ArrayList<>();
  private double distance;

  /** The probes before this index have had their noise measured. */
  private int measured;

  /** The distance within which f is rounding noise. */
  private double garbled;

  /** Probes an arm inside a distance, and throws if the integral diverges at its anchor. */
  Probes(Arm arm, double outer) {
    this.arm = arm;
    distance = outer;
    boolean more = true;
    for (int step = STEP; more && (samples.size() < USUAL || stillMatters()); ) {
      step *= samples.size() < USUAL ? 1 : 2;
      more = add(step);
    }
    if (diverges(samples.size())) {
      measureNoise(outer);
      if (diverges(garbled > 0 ? measured - 1 : samples.size())) {
        throw Failure.divergent(
            arm.curve().place(arm.anchor()),
            Double.isFinite(arm.curve().place(arm.anchor()))
                ? "f grows too fast there"
                : "f decays too slowly");
      }
    }
  }

  /** Returns the shortest open panel that leaves room for probes inside its first node. */
  static double shortestPanel(Arm arm) {
    return Math.max(0x1p200 * CLOSEST, 0x1p20 * Math.ulp(arm.anchor()));
  }

  private boolean add(int octaves) {
    double closest = Math.max(CLOSEST, CLOSEST_ULPS * Math.ulp(arm.anchor()));
    if (distance < 4 * closest) {
      return false;
    }
    distance = Math.max(closest, Math.scalb(distance, -octaves));
    Sample sample = arm.curve().at(arm.point(distance));
    samples.add(sample);
    return sample.isFinite();
  }

  /** Returns whether the integral is still gathering weight at the last probe. */
  private boolean stillMatters() {
    int last = samples.size() - 1;
    double exponent = slope(last) + 1 + arm.kernelOrder();
    return exponent < 0.4;
  }

  /** Returns the power of the distance that |f| follows between probe i and the one before. */
  private double slope(int i) {
    Sample sample = samples.get(i);
    Sample before = samples.get(i - 1);
    return Math.log(sample.size() / before.size())
        / Math.log(arm.distance(sample.x()) / arm.distance(before.x()));
  }

  /** Returns whether the last finite ones of the first probes grow too fast to integrate. */
  private boolean diverges(int count) {
    int last = count - 1;
    boolean overflows = last >= 0 && Double.isInfinite(samples.get(last).size());
    last -= last >= 0 && !samples.get(last).isFinite() ? 1 : 0;
    // An anchor that is an ulp off bends the last slope.
    double limit = -1 - arm.kernelOrder() + (arm.anchor() == 0 ? 1e-9 : 1e-3);
    last -= arm.anchor() != 0 && count == samples.size() && !overflows ? 1 : 0;
    return last >= 2 && slope(last) <= limit && slope(last - 1) <= limit;
  }

  /** Returns the power that f follows most steadily, or 0 if it follows none. */
  double power() {
    double power = 0;
    double least = Double.POSITIVE_INFINITY;
    double before = Double.NaN;
    for (int i = 1; i < samples.size() && arm.distance(samples.get(i).x()) > garbled; i++) {
      double slope = slope(i);
      if (Math.abs(slope - before) <= least && Double.isFinite(slope)) {
        least = Math.abs(slope - before);
        power = slope;
      }
      before = slope;
    }
    return power;
  }

  /** Returns the probes within a distance, after taking more if there are too few. */
  List<Sample> within(double outer) {
    boolean more = garbled == 0;
    while (more && distance > Math.scalb(outer, -3 * STEP)) {
      distance = Math.min(distance, outer);
      more = add(STEP);
    }
    List<Sample> inside = new ArrayList<>();
    for (Sample sample : samples) {
      if (arm.distance(sample.x()) < outer) {
        inside.add(sample);
      }
    }
    return inside;
  }

  /** Returns the distance within which f is known to be rounding noise, or 0. */
  double garbled() {
    return garbled;
  }

  /** Looks within a distance for where cancellation ruins f, and returns whether it is news. */
  boolean measureNoise(double outer) {
    while (garbled == 0 && measured < Math.min(samples.size(), USUAL)) {
      Sample sample = samples.get(measured++);
      double d = arm.distance(sample.x());
      if (d < outer && Jitter.isGarbled(arm, sample)) {
        garbled = d;
        return true;
      }
    }
    return false;
  }
}
