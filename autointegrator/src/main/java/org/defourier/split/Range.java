package org.defourier.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.defourier.api.Feature;
import org.defourier.api.Integral;

/**
 * The limits of an integral in ascending order, with the user's break points.
 *
 * @param low the lower limit, which may be −∞
 * @param high the upper limit, which may be ∞
 * @param breaks the break points, of which those outside the limits are ignored
 */
public record Range(double low, double high, List<Double> breaks) {
  /** Returns the range of an integral, whichever way round its limits are. */
  public static Range of(Integral integral) {
    return new Range(
        Math.min(integral.from(), integral.to()) + 0.0,
        Math.max(integral.from(), integral.to()) + 0.0,
        breaksOf(integral));
  }

  private static List<Double> breaksOf(Integral integral) {
    List<Double> points = new ArrayList<>(integral.breaks());
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.Break point) {
        points.add(point.at());
      } else if (feature instanceof Feature.Peak peak) {
        points.add(peak.at());
      } else if (feature instanceof Feature.RealPole pole) {
        points.add(pole.at());
      } else if (feature instanceof Feature.Knots knots) {
        Arrays.stream(knots.points()).forEach(points::add);
      }
    }
    return points;
  }

  /** Returns whether the range has no length. */
  public boolean isEmpty() {
    return low == high;
  }

  /** Returns whether both limits are finite. */
  public boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /**
   * Returns the finite limits and the points that divide the range, ascending. Zero is one of them,
   * because whatever the limits, that is where most functions have their features.
   */
  public List<Double> finitePoints() {
    TreeSet<Double> points = new TreeSet<>(breaks);
    points.addAll(List.of(low, 0.0, high));
    points.removeIf(x -> x < low || x > high || x.isInfinite());
    return new ArrayList<>(points);
  }
}
