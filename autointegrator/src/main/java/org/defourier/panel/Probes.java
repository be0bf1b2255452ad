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

  /** After this many, a 0 or a NaN is put down to overflow in a formula such as 1/√(1+x²). */
  private static final int OVERFLOWING = 8;

  /** This many show whether f follows a power, and are heeded even if they are noisy. */
  private static final int FEWEST = 3;

  /** The closest distance from 0. Closer than this, powers of x leave the range of doubles. */
  private static final double CLOSEST = 1e-290;

  /** The closest distance from another anchor, in ulps. The anchor may itself be an ulp off. */
  private static final double CLOSEST_ULPS = 16;

  /** Noise is measured roughly, and may be this many times as large. */
  private static final double NOISE_MARGIN = 30;

  /** If the integral within a distance falls by this power of it, the usual probes leave 1e-12. */
  private static final double FADING = 0.4;

  /** Beside an anchor other than 0, a power has three digits, so this one may be −1. */
  private static final double POLE_POWER = -0.999;

  /** A pole is still this steep at the last probes, where a narrow peak has levelled off. */
  private static final double POLE_SLOPE = -0.8;

  /** A power, or a change of power, that is smaller than this may be a logarithm. */
  private static final double CREEPING = 0.1;

  /** No probe is close enough to tell a smaller power from a logarithm. */
  private static final double LEAST_ORDER = 1e-3;

  /** The drift of 1/(x ln x) is 1, and is measured up to a tenth too low. */
  private static final double LOG_DIVERGENT = 0.9;

  /** The drift is itself not steady, and the panel's power is not quite the last probe's. */
  private static final double DRIFT_MARGIN = 4;

  private final Arm arm;
  private final List<Sample> samples = new ArrayList<>();
  private double distance;

  /** The probes before this index have had their noise measured. */
  private int measured;

  /** The distance within which f is rounding noise. */
  private double garbled;

  /** The noise at that distance. */
  private double noise;

  /** Probes an arm inside a distance, and throws if the integral diverges at its anchor. */
  Probes(Arm arm, double outer) {
    this.arm = arm;
    distance = outer;
    boolean more = true;
    for (int step = STEP; more && (samples.size() < USUAL || stillMatters()); ) {
      step *= samples.size() < USUAL ? 1 : 2;
      more = add(step);
    }
    if (diverges(samples.size()) || creeps()) {
      measureNoise(outer);
      if (garbled == 0 || diverges(Math.max(FEWEST, measured - 1))) {
        throw Failure.divergent(
            arm.curve().place(arm.anchor()),
            Double.isFinite(arm.curve().place(arm.anchor()))
                ? "f grows too fast there"
                : "f decays too slowly");
      }
    }
  }

  /**
   * Returns the shortest open panel that has room for probes, and whose nodes are not all noise.
   */
  double shortestPanel() {
    return Math.max(Math.max(0x1p200 * CLOSEST, 0x1p20 * Math.ulp(arm.anchor())), 16 * garbled);
  }

  private boolean add(int octaves) {
    double closest = Math.max(CLOSEST, CLOSEST_ULPS * Math.ulp(arm.anchor()));
    if (distance < 4 * closest) {
      return false;
    }
    distance = Math.max(closest, Math.scalb(distance, -octaves));
    Sample sample = arm.curve().at(arm.point(distance));
    if (samples.size() >= OVERFLOWING && isLost(sample) && !isLost(last())) {
      distance = 0;
      return false;
    }
    samples.add(sample);
    return sample.isFinite();
  }

  /** Returns whether the integral is still gathering weight at the last probe. */
  private boolean stillMatters() {
    return order(samples.size() - 1) < FADING;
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
    if (arm.anchor() != 0) {
      // An anchor that is a few ulps off bends the last slopes, so the steadiest one decides.
      last -= count == samples.size() && !overflows ? 1 : 0;
      return last >= 1 && power() <= POLE_POWER && slope(last) <= POLE_SLOPE;
    }
    double limit = -1 - arm.kernelOrder() + 1e-9;
    return last >= 2 && slope(last) <= limit && slope(last - 1) <= limit;
  }

  /** Returns the power that f follows most steadily, or 0 if it follows none. */
  double power() {
    int steadiest = steadiest();
    return steadiest == 0 ? 0 : slope(steadiest);
  }

  /** Returns the probe whose slope differs least from the one before, or 0. */
  private int steadiest() {
    int steadiest = 0;
    double least = Double.POSITIVE_INFINITY;
    double before = Double.NaN;
    for (int i = 1;
        i < samples.size() && (i < FEWEST || arm.distance(samples.get(i).x()) > garbled);
        i++) {
      double slope = slope(i);
      if (Math.abs(slope - before) <= least && Double.isFinite(slope)) {
        least = Math.abs(slope - before);
        steadiest = i;
      }
      before = slope;
    }
    return steadiest;
  }

  /**
   * Returns the error of extending a power of the distance d from the last probe to the anchor,
   * divided by ω if the kernel vanishes there.
   *
   * <p>If the integral within d goes as d^q, it is d|f|/q. A logarithm in f makes q drift, and
   * changes that by the factor 1/(1 − r), where r is the rate at which 1/q grows with ln(1/d).
   */
  double unseen() {
    int steadiest = steadiest();
    if (!isPowerLike(steadiest) || garbled > 0) {
      return 0;
    }
    double d = arm.distance(last().x());
    double order = Math.max(LEAST_ORDER, Math.min(order(steadiest), order(samples.size() - 1)));
    double within = last().size() * d * (arm.kernelOrder() == 0 ? 1 : d) / order;
    double drift = drift(steadiest);
    return drift < LOG_DIVERGENT
        ? DRIFT_MARGIN * within * Math.abs(drift) / (1 - drift)
        : within / LEAST_ORDER;
  }

  /** Returns whether f stays near one power, from before its steadiest probe to the last. */
  private boolean isPowerLike(int steadiest) {
    return steadiest > 0
        && Math.abs(slope(steadiest) - slope(steadiest - 1)) < CREEPING
        && Math.abs(slope(steadiest) - slope(samples.size() - 1)) < CREEPING;
  }

  /** Returns the power of the distance that the integral within it follows, at probe i. */
  private double order(int i) {
    return slope(i) + 1 + arm.kernelOrder();
  }

  /** Returns the r of {@link #unseen}, from probe i and the two before. */
  private double drift(int i) {
    double ratio = arm.distance(samples.get(i - 2).x()) / arm.distance(samples.get(i).x());
    return (1 / order(i) - 1 / order(i - 1)) / (Math.log(ratio) / 2);
  }

  /** Returns whether the integral grows without bound, however slowly, as that of 1/(x ln x). */
  private boolean creeps() {
    int steadiest = steadiest();
    return isPowerLike(steadiest)
        && order(steadiest) > 0
        && order(steadiest) < CREEPING
        && drift(steadiest) >= LOG_DIVERGENT;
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

  /** Returns how far a right fit may miss a sample: by its noise, or by an anchor an ulp off. */
  double uncertainty(Sample sample) {
    double d = arm.distance(sample.x());
    double shift = arm.anchor() == 0 ? 0 : 2 * Math.ulp(arm.anchor()) / d;
    return (d > garbled ? 0 : NOISE_MARGIN * noise)
        + (sample.isFinite() ? shift * sample.size() : 0);
  }

  /** Returns whether f is likely to round badly here: x − anchor does, and so does 0 or 0/0. */
  boolean mayBeGarbled() {
    return arm.anchor() != 0 || isLost(last());
  }

  private Sample last() {
    return samples.get(samples.size() - 1);
  }

  private static boolean isLost(Sample sample) {
    return sample.size() == 0 || !sample.isFinite();
  }

  /** Looks within a distance for where cancellation ruins f, and returns whether it is news. */
  boolean measureNoise(double outer) {
    while (garbled == 0 && measured < Math.min(samples.size(), USUAL)) {
      Sample sample = samples.get(measured++);
      double d = arm.distance(sample.x());
      noise = d < outer ? Jitter.garbling(arm, sample) : 0;
      if (noise > 0) {
        garbled = d;
        return true;
      }
    }
    return false;
  }
}
