package org.defourier.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses charts. Away from a breakpoint they widen by octaves, which is how most f vary. */
final class Layout {
  private Layout() {}

  /** Returns the first charts between two breakpoints. */
  static List<Chart> span(Breakpoint below, Breakpoint above, Band band) {
    return widening(
        new LinearChart(below.at() + below.radius(), above.at() - above.radius(), below, above),
        band);
  }

  /** Returns a chart, or if f is known to be steep at an end, charts that widen from there. */
  static List<Chart> widening(LinearChart chart, Band band) {
    List<Chart> charts = new ArrayList<>();
    LinearChart rest = chart;
    Breakpoint below = chart.below();
    if (below != null && below.isSteep()) {
      rest = peel(rest, Ray.from(below, 1, band), below.radius(), LogChart.WIDEST, band, charts);
    }
    Breakpoint above = chart.above();
    List<Chart> upper = new ArrayList<>();
    if (rest != null && above != null && above.isSteep()) {
      rest = peel(rest, Ray.from(above, -1, band), above.radius(), LogChart.WIDEST, band, upper);
    }
    if (rest != null) {
      charts.add(rest);
    }
    charts.addAll(upper);
    return charts;
  }

  /** Returns charts for all of one beyond a distance along a ray from one of its ends. */
  static List<Chart> beyond(LinearChart chart, Ray ray, double inner, int widest, Band band) {
    List<Chart> charts = new ArrayList<>();
    LinearChart rest = peel(chart, ray, inner, widest, band, charts);
    if (rest != null) {
      charts.add(ray.direction() > 0 ? charts.size() : 0, rest);
    }
    return charts;
  }

  /**
   * Returns the last power of two along a ray that leaves a fair part of a chart, or none of it.
   */
  static double lastOctave(LinearChart chart, Ray ray) {
    double length = ray.distance(ray.direction() > 0 ? chart.high() : chart.low());
    if (chart.beside(ray.direction()) != null) {
      return Powers.below(length / 2);
    }
    return Powers.below(length) == length ? length : Powers.below(length / 1.25);
  }

  /** Adds the whole octaves of a chart from a distance along a ray, and returns what is left. */
  private static @Nullable LinearChart peel(
      LinearChart chart, Ray ray, double inner, int widest, Band band, List<Chart> charts) {
    double outer = Math.max(inner, lastOctave(chart, ray));
    charts.addAll(octaves(ray, inner, outer, widest, band));
    double edge = ray.point(outer);
    LinearChart rest =
        ray.direction() > 0
            ? new LinearChart(edge, chart.high(), null, chart.above())
            : new LinearChart(chart.low(), edge, chart.below(), null);
    return rest.width() > 0 ? rest : null;
  }

  /**
   * Returns ascending charts between two powers of two along a ray.
   *
   * @param widest the most octaves of a chart in which the kernel is still
   */
  static List<Chart> octaves(Ray ray, double inner, double outer, int widest, Band band) {
    List<Chart> charts = new ArrayList<>();
    double turn = Math.max(inner, Math.min(outer, band.still(ray.origin().at())));
    // One chart is cheaper than two.
    turn = turn < outer && outer <= inner * (1 << LogChart.WIDEST) ? inner : turn;
    addEvenly(ray, inner, turn, widest, true, charts);
    addEvenly(ray, turn, outer, LogChart.WIDEST, false, charts);
    if (ray.direction() < 0) {
      Collections.reverse(charts);
    }
    return charts;
  }

  private static void addEvenly(
      Ray ray, double inner, double outer, int widest, boolean still, List<Chart> charts) {
    int left = Math.getExponent(outer) - Math.getExponent(inner);
    double start = inner;
    for (int count = (left + widest - 1) / widest; count > 0; count--) {
      int octaves = left / count;
      charts.add(LogChart.of(ray, start, octaves, still));
      start *= 1L << octaves;
      left -= octaves;
    }
  }
}
