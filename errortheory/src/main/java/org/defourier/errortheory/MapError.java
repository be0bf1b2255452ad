package org.defourier.errortheory;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;

/**
 * The discretization error that a map causes by itself, for f = 1 and ω = 1. It is what remains
 * when the poles of f are far away, as they are at large ω.
 *
 * <p>It is measured, since the Abel sums of f = 1 are known: 0 for the cosine and 1 for the sine.
 * The two errors are the real and imaginary parts of one contour integral, so their hypotenuse does
 * not oscillate with h as each of them does.
 */
final class MapError {
  /** A measurement below this is mostly rounding. */
  private static final double MEASURABLE = 1e-13;

  /** Measuring starts at a step this coarse, so that a fine step costs no long sum. */
  private static final double COARSE_STEP = 1.0 / 12;

  private static final double NEGLIGIBLE_WEIGHT = 1e-16;

  /** Beyond this |ξ| a double exponential tail has long underflowed. */
  static final double TAIL_END = 32;

  private record Key(DeTransform transform, double h) {}

  /** A planner asks about the same few steps again and again. */
  private static final Cache<Key, Double> KEPT =
      CacheBuilder.newBuilder().maximumSize(4096).build();

  private MapError() {}

  static double of(DeTransform transform, double h) {
    Key key = new Key(transform, h);
    Double error = KEPT.getIfPresent(key);
    if (error == null) {
      error = compute(transform, h);
      KEPT.put(key, error);
    }
    return error;
  }

  private static double compute(DeTransform transform, double h) {
    // Halving h squares the error, which carries it below what can be measured.
    double squared = h < COARSE_STEP ? Math.pow(of(transform, 2 * h), 2) : 1;
    if (squared < MEASURABLE) {
      return squared;
    }
    double measured = measure(transform.map(h), h);
    return measured >= MEASURABLE
        ? measured
        : Math.min(MEASURABLE, Math.pow(of(transform, 2 * h), 2));
  }

  /** The nodes ξ = kh/2 are those of the sine rule for even k, and of the cosine rule for odd k. */
  private static double measure(DeMap map, double h) {
    double tau = Math.PI / h;
    double[] errors = {-1, 0};
    for (int direction = -1; direction <= 1; direction += 2) {
      double size = 1;
      for (int k = Math.max(0, direction);
          size > NEGLIGIBLE_WEIGHT && Math.abs(k * h / 2) < TAIL_END;
          k += direction) {
        double xi = k * h / 2;
        double slope = Math.PI * map.derivative(xi);
        double angle = tau * (k > 0 ? map.excess(xi) : map.value(xi));
        if (k > 0) {
          errors[k & 1] += ((k + 1) / 2 % 2 == 0 ? slope : -slope) * Math.sin(angle);
        } else {
          errors[k & 1] += slope * (k % 2 == 0 ? Math.sin(angle) : Math.cos(angle));
        }
        size = k > 0 ? angle : slope;
      }
    }
    return Math.hypot(errors[0], errors[1]);
  }
}
