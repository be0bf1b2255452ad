package org.defourier.fit;

import java.util.function.DoublePredicate;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/** Samples far beyond the horizon of a tail, which keep watch for a feature out there. */
final class Scouts {
  /** The scouts lie this factor apart. */
  private static final double STRIDE = 16;

  /** Two lie inside the first horizon, one on it, and the last at ωx = 1e12. */
  private static final int COUNT = 10;

  /** From scout to scout, the ratio of a settling f changes by less than this factor. */
  private static final double SHARPEST_BEND = 1.32;

  /** An f that grows faster than this power of x toward the horizon is only just starting. */
  private static final double STEEPEST_GROWTH = 8;

  /** An f that grows by a smaller power than this is level. */
  private static final double LEAST_GROWTH = 0.02;

  /** A growing f may go on with a power that is this much larger, as x ln x does. */
  private static final double GROWTH_SLACK = 0.25;

  private final Samples samples;
  private final Ray ray;
  private final Sample[] scouts;

  Scouts(Samples samples, Ray ray, double horizon) {
    this.samples = samples;
    this.ray = ray;
    double[] points = new double[COUNT];
    double distance = horizon / (STRIDE * STRIDE);
    for (int i = 0; i < COUNT; i++, distance *= STRIDE) {
      points[i] = ray.point(distance);
    }
    scouts = samples.take(points);
  }

  /** Returns the largest size of f between two distances. */
  double largest(double inner, double outer) {
    return samples.largest(ray.point(inner), ray.point(outer));
  }

  /**
   * Returns whether some sample beyond a horizon is far above what f does inside it.
   *
   * @param excused whether the sample at an x is not to be believed
   */
  boolean seeRise(Holes holes, double horizon, double negligible, DoublePredicate excused) {
    double level = largest(horizon / 2, horizon);
    double before = level == 0 ? 0 : largest(horizon / 8, horizon / 4);
    double growth = level > before ? Math.log(level / before) / Math.log(4) : 0;
    if (growth > STEEPEST_GROWTH && level * horizon > negligible) {
      return true;
    }
    double power = growth > LEAST_GROWTH ? growth + GROWTH_SLACK : 0;
    double edge = ray.point(horizon);
    for (int i = samples.count() - 1; i >= 0; i--) {
      if (samples.x(i) > edge) {
        double distance = ray.distance(samples.x(i));
        double size = samples.size(i);
        if (!Double.isFinite(size)) {
          holes.excuse(samples.get(i), negligible);
        } else if (size * distance > negligible
            && !(size <= 8 * level * Powers.of(distance / horizon, power))
            && !excused.test(samples.x(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether each from the last inside the horizon is 0, or below the one before. */
  boolean fall() {
    for (int i = 2; i < COUNT; i++) {
      if (!(scouts[i].size() == 0 || scouts[i].size() < 0.999 * scouts[i - 1].size())) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether cancellation ruins f on the way to an x, as in √(x²+1) − x. */
  boolean isGarbledBefore(double x) {
    for (Sample scout : scouts) {
      if (scout.x() <= x && Noise.ofCancellation(samples, scout, ray.distance(scout.x())) > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether beyond a horizon they tend to one power of x, or stray by less than a level.
   */
  boolean settle(double horizon, double level) {
    if (scouts[3].size() == 0
        && largest(0.9 * ray.distance(scouts[2].x()), Double.POSITIVE_INFINITY) <= level) {
      return true;
    }
    double allowed = SHARPEST_BEND;
    for (int i = 2; i < COUNT; i++) {
      Sample before = scouts[i - 1];
      Sample scout = scouts[i];
      double expected =
          before.size() == 0 ? 0 : before.size() * (before.size() / scouts[i - 2].size());
      double size = scout.finiteSize();
      double bend = size > expected ? size / expected : expected / size;
      boolean turns = scout.real() * before.real() + scout.imaginary() * before.imaginary() < 0;
      if (ray.distance(scout.x()) > 1.5 * horizon
          && (turns || !(bend <= allowed + 3e-12))
          && (size == 0 ? sizeUpTo(before) : Math.abs(turns ? size + expected : size - expected))
              > level) {
        return isGarbledBefore(scout.x());
      }
      allowed = bend < SHARPEST_BEND ? bend : SHARPEST_BEND;
    }
    return true;
  }

  /** Returns the size of f just before a scout, which may itself lie where f ends. */
  private double sizeUpTo(Sample scout) {
    double distance = ray.distance(scout.x());
    return largest(0.9 * distance, distance);
  }

  /** Returns whether f drops to 0 for good beyond half a horizon, without dying away first. */
  boolean seeAbruptEnd(Holes holes, double horizon, double negligible) {
    int last = COUNT - 1;
    while (last >= 0 && scouts[last].size() == 0) {
      last--;
    }
    if (last < 0 || last == COUNT - 1) {
      return false;
    }
    Sample edge = holes.liveEdge(scouts[last], scouts[last + 1], s -> s.size() != 0, negligible);
    return edge != null && ray.distance(edge.x()) > horizon / 2;
  }

  /** Returns whether the last finds f x^−decay as large as the one before. */
  boolean seeNoDecay(double decay) {
    double size = scouts[COUNT - 1].finiteSize();
    return size > 0 && size >= 0.999 * Powers.of(STRIDE, decay) * scouts[COUNT - 2].size();
  }

  /**
   * Returns the largest size of f at the last three, under a kernel that decays from a horizon on.
   */
  double farthest(double horizon, double decay) {
    double fall = Powers.of(horizon / ray.distance(scouts[COUNT - 1].x()), decay);
    return fall * largest(0.9 * ray.distance(scouts[COUNT - 3].x()), Double.POSITIVE_INFINITY);
  }
}
