package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/**
 * Something about f that samples could miss, or would find only at a cost. A formula or a table
 * states its own, and a Java caller passes them to {@link Integral#withFeatures}.
 */
public sealed interface Feature {
  /**
   * A jump, a kink or a singularity.
   *
   * @param at where it is
   */
  record Break(double at) implements Feature {
    /** Refuses a place that is not finite. */
    public Break {
      checkPlace(at);
    }
  }

  /**
   * A peak, dip or steep edge that is smooth, but narrow beside its distance from 0.
   *
   * @param at its centre
   * @param width the distance over which f changes much, to within a factor of a few
   */
  record Peak(double at, double width) implements Feature {
    /** Refuses a place that is not finite, and a width that is not positive. */
    public Peak {
      checkPlace(at);
      checkLength("width", width);
    }
  }

  /**
   * A pole on the real axis. The integral diverges there unless the pole is simple and the {@link
   * Integral#principalValue principal value} is asked for.
   *
   * @param at where it is
   */
  record RealPole(double at) implements Feature {
    /** Refuses a place that is not finite. */
    public RealPole {
      checkPlace(at);
    }
  }

  /**
   * Jumps or kinks at {@code at + k * period} for every whole k, as in |sin x| or ⌊x⌋. They are
   * followed only as far as f matters.
   *
   * @param at one of them
   * @param period their distance apart
   */
  record Periodic(double at, double period) implements Feature {
    /** Refuses a place that is not finite, and a period that is not positive. */
    public Periodic {
      checkPlace(at);
      checkLength("period", period);
    }
  }

  /**
   * The joints of an interpolant inside f. They act as breaks, but the samples between them do not
   * count against the budget of evaluations.
   */
  final class Knots implements Feature {
    private final double[] points;

    /** Copies the points, which must be finite and may be in any order. */
    public Knots(double... points) {
      this.points = points.clone();
      Arrays.stream(this.points).forEach(Feature::checkPlace);
      Arrays.sort(this.points);
    }

    /** Returns a new array of the points, ascending. */
    public double[] points() {
      return points.clone();
    }

    /** Returns a new array of the points from one x to another, ascending. */
    public double[] between(double low, double high) {
      int from = Arrays.binarySearch(points, low);
      int to = Arrays.binarySearch(points, high);
      from = from < 0 ? -from - 1 : from;
      return Arrays.copyOfRange(points, from, Math.max(from, to < 0 ? -to - 1 : to + 1));
    }
  }

  private static void checkPlace(double at) {
    if (!Double.isFinite(at)) {
      throw new IllegalArgumentException("the place of a feature must be finite, not " + at);
    }
  }

  private static void checkLength(String name, double length) {
    checkArgument(
        length > 0 && Double.isFinite(length),
        "the %s of a feature must be positive and finite, not %s",
        name,
        length);
  }
}
