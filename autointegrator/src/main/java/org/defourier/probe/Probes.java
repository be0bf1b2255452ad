package org.defourier.probe;

import static org.defourier.probe.ProbeTuning.*;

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

  private final Samples samples;
  private final Ray ray;
  private final List<Sample> taken = new ArrayList<>();
  private final PowerLaw law;

  /** The distance from which they start. */
  public final double outer;

  private double distance;

  /** The probes before this index have had their noise measured. */
  private int measured;

  /** The distance within which f is rounding noise, or 0. */
  private double garbled;

  /** The distance within which f may be lost to overflow, or 0. */
  private double overflowing;

  /** The noise where it is garbled. */
  private double noise;

  /** Whether that noise is so loud that no node may lie in it. */
  private boolean loud;

  /** The distance within which cancellation makes f infinite, if it does. */
  private double plateau = Double.POSITIVE_INFINITY;

  /** Probes a ray inside a distance, and throws if the integral diverges at its origin. */
  public Probes(Samples samples, Ray ray, double outer) {
    this.samples = samples;
    this.ray = ray;
    law = new PowerLaw(ray);
    this.outer = outer;
    distance = outer;
    boolean more = true;
    for (int step = STEP;
        more && (taken.size() < USUAL_PROBES || law.stillMatters() || isOutsideOrigin()); ) {
      // Beside a point other than 0 the probes soon end, and a long stride would hide a plateau.
      step *= taken.size() < USUAL_PROBES || step >= LONGEST_STEP || ray.origin().at() != 0 ? 1 : 2;
      more = add(step);
    }
    if (law.diverges(taken.size()) || law.creeps()) {
      measureNoise(outer);
      if (garbled == 0 || law.diverges(Math.max(FEWEST_PROBES, measured - 1))) {
        double place = samples.curve().place(ray.origin().at());
        String reason = Double.isFinite(place) ? "f grows too fast there" : "f decays too slowly";
        throw new Failure(Obstacle.divergent(place, reason));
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

  /** A breakpoint other than 0 is a length too, and f may well have that scale next to it. */
  private boolean isOutsideOrigin() {
    return ray.origin().at() != 0 && distance > Math.scalb(ray.origin().at(), -2 * STEP);
  }

  /**
   * Returns r, where f is a power times a series in d^r: 1/2 at a branch point, β for exp(−d^β), or
   * 1 if it shows no other. What f adds to its first term then falls as d^r from probe to probe.
   */
  public double root() {
    double half = Math.rint(2 * law.power()) / 2;
    double power = Math.abs(law.power() - half) <= 0.01 ? half : law.power();
    if (taken.size() < 3) {
      return 1;
    }
    double change = change(1, power);
    double root = PowerMath.between(change(0, power) / change, 1 << STEP);
    boolean branches = Math.abs(root - 0.5) < 0.05;
    double wobble = Double.POSITIVE_INFINITY;
    // Beside a point other than 0, the doubles are too coarse for the nodes of any other root.
    for (int i = 2; i + 1 < Math.min(taken.size(), USUAL_PROBES) && ray.origin().at() == 0; i++) {
      double before = change;
      change = change(i, power);
      double next = PowerMath.between(before / change, 1 << STEP);
      if (!(Math.abs(next - root) < wobble)) {
        break;
      }
      wobble = Math.abs(next - root);
      root = next;
    }
    if (!(wobble < STEADY_ROOT && root > LEAST_ROOT)) {
      return branches ? 0.5 : 1;
    }
    // Most roots are written with two decimals, or as simple fractions.
    double simple = Math.rint(SIMPLE_ROOTS * root) / SIMPLE_ROOTS;
    root = Math.abs(simple - root) <= 4 * wobble + ROUNDED_ROOT ? simple : root;
    return root % 1 == 0 ? 1 : root % 1 == 0.5 ? 0.5 : root;
  }

  /** Returns how much f, with a power taken out, changes from probe i to the next. */
  private double change(int i, double power) {
    Sample outer = taken.get(i);
    Sample inner = taken.get(i + 1);
    double a = PowerMath.of(ray.distance(outer.x()) / ray.distance(taken.get(0).x()), -power);
    double b = PowerMath.of(ray.distance(inner.x()) / ray.distance(taken.get(0).x()), -power);
    return Math.abs(a * outer.real() - b * inner.real())
        + Math.abs(a * outer.imaginary() - b * inner.imaginary());
  }

  private boolean add(int octaves) {
    double closest = Math.max(CLOSEST_PROBE, Breakpoint.CLOSEST_ULPS * Math.ulp(ray.origin().at()));
    if (distance < 4 * closest) {
      return false;
    }
    double before = distance;
    distance = Math.max(closest, Math.scalb(distance, -octaves));
    Sample sample = samples.take(ray.point(distance));
    // Under a kernel of high order, a power that can be integrated overflows within a few probes.
    int enough =
        ray.order() > 1 && Double.isInfinite(sample.size())
            ? FEWEST_PROBES
            : PROBES_BEFORE_OVERFLOW;
    if (taken.size() >= enough && isLost(sample) && !isLost(last())) {
      if (sample.size() == 0 && octaves > 1 && law.diverges(taken.size())) {
        // Overflow ends a power abruptly. The stride may instead have passed the top of a hump.
        distance = before;
        return add(octaves / 2);
      }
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
    double room = Math.max(0x1p200 * CLOSEST_PROBE, 0x1p20 * Math.ulp(ray.origin().at()));
    double quiet = loud ? garbled * (1 << STEP) : 16 * garbled;
    return PowerMath.above(Math.max(room, Math.min(quiet, PLATEAU_CLEARANCE * plateau)));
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
    while (garbled == 0 && measured < Math.min(taken.size(), USUAL_PROBES)) {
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
      loud = noise > LOUD_NOISE * sample.size();
      law.distrustWithin(d);
    }
    return noise > 0;
  }
}
