package org.defourier.probe;

import java.util.ArrayList;
import java.util.List;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * Samples ever closer to a breakpoint, far inside the nodes of any panel. They give the power of a
 * singularity, show one that cannot be integrated, and reveal a second, narrower scale.
 */
public final class Probes {
  /** Each probe is this many octaves closer than the last. */
  public static final int STEP = 8;

  /** Over a longer step, a power could meet both probes and miss a logarithm between them. */
  private static final int LONGEST_STEP = 64;

  /** This many are always taken, down to 1e-29 of the first panel. */
  private static final int USUAL = 12;

  /** After this many, a 0 or a NaN is put down to overflow in a formula such as 1/√(1+x²). */
  private static final int OVERFLOWING = 8;

  /** The closest distance from 0. Closer than this, powers of x leave the range of doubles. */
  private static final double CLOSEST = 1e-290;

  /** Noise is measured roughly, and may be this many times as large. */
  private static final double NOISE_MARGIN = 30;

  /** Where noise is this share of f, no node may lie any closer. */
  private static final double LOUD = 1e-5;

  /** A panel this many times as long as a plateau has a few digits even at its nearest node. */
  private static final double CLEARANCE = 0x1p16;

  private final Samples samples;
  private final Ray ray;
  private final List<Sample> taken = new ArrayList<>();
  private final PowerLaw law;
  private double distance;

  /** The probes before this index have had their noise measured. */
  private int measured;

  /** The distance within which f is rounding noise, or 0. */
  private double garbled;

  /** The distance within which f may be lost to overflow, or 0. */
  private double overflowing;

  /** The noise where it is garbled. */
  private double noise;

  /** Whether that noise is {@link #LOUD}. */
  private boolean loud;

  /** The distance within which cancellation makes f infinite, if it does. */
  private double plateau = Double.POSITIVE_INFINITY;

  /** Probes a ray inside a distance, and throws if the integral diverges at its origin. */
  public Probes(Samples samples, Ray ray, double outer) {
    this.samples = samples;
    this.ray = ray;
    law = new PowerLaw(ray);
    distance = outer;
    boolean more = true;
    for (int step = STEP; more && (taken.size() < USUAL || law.stillMatters()); ) {
      // Beside a point other than 0 the probes soon end, and a long stride would hide a plateau.
      step *= taken.size() < USUAL || step >= LONGEST_STEP || ray.origin().at() != 0 ? 1 : 2;
      more = add(step);
    }
    if (law.diverges(taken.size()) || law.creeps()) {
      measureNoise(outer);
      if (garbled == 0 || law.diverges(Math.max(PowerLaw.FEWEST, measured - 1))) {
        double place = samples.curve().place(ray.origin().at());
        String reason = Double.isFinite(place) ? "f grows too fast there" : "f decays too slowly";
        throw new Failure(new Obstacle.Divergent(place, reason));
      }
    }
  }

  public Ray ray() {
    return ray;
  }

  /** Returns the power law that the probes follow. */
  public PowerLaw law() {
    return law;
  }

  private boolean add(int octaves) {
    double closest = Math.max(CLOSEST, Breakpoint.CLOSEST_ULPS * Math.ulp(ray.origin().at()));
    if (distance < 4 * closest) {
      return false;
    }
    distance = Math.max(closest, Math.scalb(distance, -octaves));
    Sample sample = samples.take(ray.point(distance));
    if (taken.size() >= OVERFLOWING && isLost(sample) && !isLost(last())) {
      overflowing = ray.distance(last().x());
      distance = 0;
      return false;
    }
    taken.add(sample);
    law.add(sample);
    return sample.isFinite();
  }

  /** Returns the shortest singular panel that has room for probes, and is not all noise. */
  public double shortestPanel() {
    double room = Math.max(0x1p200 * CLOSEST, 0x1p20 * Math.ulp(ray.origin().at()));
    double quiet = loud ? garbled * (1 << STEP) : 16 * garbled;
    return Powers.above(Math.max(room, Math.min(quiet, CLEARANCE * plateau)));
  }

  /** Takes more probes, if few lie within a distance. */
  public void deepen(double outer) {
    boolean more = garbled == 0;
    while (more && distance > Math.scalb(outer, -3 * STEP)) {
      distance = Math.min(distance, outer);
      more = add(STEP);
    }
  }

  /** Returns the probes within a distance, from the outside in. */
  public List<Sample> within(double outer) {
    int first = 0;
    while (first < taken.size() && ray.distance(taken.get(first).x()) >= outer) {
      first++;
    }
    return taken.subList(first, taken.size());
  }

  /** Returns the error of going on from the last probe, over length^(1 + the kernel's order). */
  public double beyond(double length) {
    return garbled > 0 ? 0 : law.errorOfExtending(length);
  }

  /** Returns the distance within which f is known to be rounding noise, or 0. */
  public double garbled() {
    return garbled;
  }

  /** Returns how far a right fit may miss a sample: by its noise, or by a breakpoint an ulp off. */
  public double uncertainty(Sample sample) {
    double d = ray.distance(sample.x());
    if (d < overflowing && isLost(sample)) {
      return Double.POSITIVE_INFINITY;
    }
    double shift = ray.origin().at() == 0 ? 0 : 2 * Math.ulp(ray.origin().at()) / d;
    // Noise from cancellation falls off as 1/d or 1/d².
    double fading = d > garbled ? garbled / d * Math.sqrt(garbled / d) : 1;
    return NOISE_MARGIN * noise * fading + shift * sample.finiteSize();
  }

  /** Returns whether f is likely to round badly here: x − origin does, and so does 0 or 0/0. */
  public boolean mayBeGarbled() {
    return !taken.isEmpty() && (ray.origin().at() != 0 || endInLoss());
  }

  /** Returns whether f is 0 or not finite at the last probe, as when a difference in it is 0. */
  public boolean endInLoss() {
    return !taken.isEmpty() && isLost(last());
  }

  private Sample last() {
    return taken.get(taken.size() - 1);
  }

  private static boolean isLost(Sample sample) {
    return sample.finiteSize() == 0;
  }

  /** Looks within a distance for where cancellation ruins f, and returns whether it is news. */
  public boolean measureNoise(double outer) {
    while (garbled == 0 && measured < Math.min(taken.size(), USUAL)) {
      Sample sample = taken.get(measured++);
      boolean infinite = Double.isInfinite(sample.size());
      if (infinite ? seekNoiseBefore(sample, outer) : seekNoiseAt(sample, outer)) {
        // A power is taken out exactly, but a logarithm needs as short a panel as it can have.
        plateau = Double.isInfinite(last().size()) && !law.isSteady() ? findPlateau() : plateau;
        return true;
      }
    }
    return false;
  }

  /** Returns the distance within which f is infinite, as it is at the last probe, to an octave. */
  private double findPlateau() {
    double inner = ray.distance(last().x());
    for (int octaves = STEP / 2; octaves > 0; octaves /= 2) {
      double further = Math.scalb(inner, octaves);
      inner = samples.take(ray.point(further)).isFinite() ? inner : further;
    }
    return 2 * inner;
  }

  /**
   * Looks for noise between the probes that lead to an infinite one. A difference has cancelled to
   * 0 there, as in log(1 + cos x), but its noise may show over fewer octaves than a step spans.
   */
  private boolean seekNoiseBefore(Sample infinite, double outer) {
    double inner = ray.distance(infinite.x());
    for (int octaves = 3 * STEP - 2; octaves > 0; octaves -= 2) {
      double d = Math.scalb(inner, octaves);
      if (d < outer && seekNoiseAt(samples.take(ray.point(d)), outer)) {
        return true;
      }
    }
    return false;
  }

  private boolean seekNoiseAt(Sample sample, double outer) {
    double d = ray.distance(sample.x());
    noise = d < outer ? Noise.measureCancellation(samples, sample, ray.direction() * d) : 0;
    if (noise > 0) {
      garbled = d;
      loud = noise > LOUD * sample.size();
      law.distrustWithin(d);
    }
    return noise > 0;
  }
}
