package org.defourier.tail;

import static org.defourier.tail.TailTuning.*;

import org.defourier.feature.Holes;
import org.defourier.probe.Noise;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.probe.Stride;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/** Samples far beyond the horizon of a tail, which keep watch for a feature out there. */
final class FarSamples {
  /** They lie this factor apart. */
  private static final Stride STRIDE = new Stride(16);

  /** Two lie inside the first horizon, one on it, and the last at ωx = 1e12. */
  private static final int COUNT = 10;

  private final Holes holes;
  private final Samples samples;
  private final Ray ray;
  private final Sample[] far;

  FarSamples(Holes holes, Ray ray, double horizon) {
    this.holes = holes;
    samples = holes.mesh.samples;
    this.ray = ray;
    double[] points = new double[COUNT];
    double distance = horizon / (STRIDE.ratio() * STRIDE.ratio());
    for (int i = 0; i < COUNT; i++, distance *= STRIDE.ratio()) {
      points[i] = ray.point(distance);
    }
    far = samples.take(points);
  }

  /** Returns the largest size of f between two distances. */
  double largest(double inner, double outer) {
    return samples.largest(ray.point(inner), ray.point(outer));
  }

  /**
   * Judges the samples beyond a horizon, and says if one is far above what f does inside it.
   *
   * @param mayCancel whether a rise may be put down to cancellation in f
   */
  boolean findRise(double horizon, double negligible, boolean mayCancel) {
    double level = 0;
    double before = 0;
    int first = samples.count();
    int last = -1;
    double inner = ray.point(horizon / 8);
    double edge = ray.point(horizon);
    for (int i = 0; i < samples.count(); i++) {
      double x = samples.x(i);
      if (x > edge) {
        first = Math.min(first, i);
        last = i;
      } else if (x > inner) {
        level = x > ray.point(horizon / 2) ? Math.max(level, samples.finiteSize(i)) : level;
        before = x <= ray.point(horizon / 4) ? Math.max(before, samples.finiteSize(i)) : before;
      }
    }
    double growth = level > before ? PowerMath.between(level / before, 4) : 0;
    if (growth > STEEPEST_GROWTH && level * horizon > negligible) {
      return true;
    }
    double power = growth > LEAST_GROWTH ? growth + GROWTH_SLACK : 0;
    for (int i = last; i >= first; i--) {
      if (samples.x(i) > edge) {
        double distance = ray.distance(samples.x(i));
        double size = samples.size(i);
        if (!Double.isFinite(size)) {
          holes.excuse(samples.get(i), negligible);
        } else if (size * distance > negligible
            && !(size <= 8 * level * PowerMath.of(distance / horizon, power))
            && !(mayCancel && findCancellationBefore(samples.x(i)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Measures whether cancellation ruins f on the way to an x, as in √(x²+1) − x. */
  private boolean findCancellationBefore(double x) {
    for (Sample sample : far) {
      if (sample.x() <= x
          && Noise.measureCancellation(samples, sample, ray.distance(sample.x())) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Looks beyond a horizon for where f leaves one power of x, by more than a level. */
  boolean findBend(double horizon, double level) {
    if (far[3].size() == 0
        && largest(0.9 * ray.distance(far[2].x()), Double.POSITIVE_INFINITY) <= level) {
      return false;
    }
    double bendBefore = Double.POSITIVE_INFINITY;
    for (int i = 2; i < COUNT; i++) {
      Sample before = far[i - 1];
      double expected =
          before.size() == 0 ? 0 : before.size() * (before.size() / far[i - 2].size());
      double size = far[i].finiteSize();
      double bend = (size > expected ? size / expected : expected / size) - 1;
      boolean turns = far[i].real() * before.real() + far[i].imaginary() * before.imaginary() < 0;
      if (ray.distance(far[i].x()) > 1.5 * horizon
          && (turns || !STRIDE.settles(bend, bendBefore, 3e-12))
          && (size == 0 ? sizeUpTo(before) : Math.abs(turns ? size + expected : size - expected))
              > level) {
        return !findCancellationBefore(far[i].x());
      }
      bendBefore = Double.isNaN(bend) ? Double.POSITIVE_INFINITY : bend;
    }
    return false;
  }

  /** Returns the size of f just before one of them, which may itself lie where f ends. */
  private double sizeUpTo(Sample sample) {
    double distance = ray.distance(sample.x());
    return largest(0.9 * distance, distance);
  }

  /** Looks beyond half a horizon for where f drops to 0 for good, without dying away first. */
  boolean findAbruptEnd(double horizon, double negligible) {
    int last = COUNT - 1;
    while (last >= 0 && far[last].size() == 0) {
      last--;
    }
    if (last < 0 || last == COUNT - 1) {
      return false;
    }
    Sample edge = holes.findLiveEdge(far[last], far[last + 1], s -> s.size() != 0, negligible);
    return edge != null && ray.distance(edge.x()) > horizon / 2;
  }

  /** Returns whether the integrand is as large at the last as at the one before. */
  boolean persist() {
    double decay = holes.mesh.band.envelope().decay();
    return STRIDE.persists(far[COUNT - 2].size(), far[COUNT - 1].size(), decay);
  }

  /**
   * Returns the largest size of f at the last three, under a kernel that decays from a horizon on.
   */
  double farthest(double horizon, double decay) {
    double fall = PowerMath.of(horizon / ray.distance(far[COUNT - 1].x()), decay);
    return fall * largest(0.9 * ray.distance(far[COUNT - 3].x()), Double.POSITIVE_INFINITY);
  }
}
