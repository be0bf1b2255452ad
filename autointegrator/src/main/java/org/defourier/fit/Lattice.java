package org.defourier.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.defourier.api.Feature;

/**
 * The corners of f(sign × x) that repeat for ever. A panel is cut at them only when it must be
 * improved, so they cost nothing where f no longer matters.
 */
record Lattice(List<Feature.Periodic> periodic, int sign) {
  static final Lattice NONE = new Lattice(List.of(), 1);

  /** A corner this few ulps from the end of a panel is on that end. */
  private static final double NEAR_ULPS = 8;

  /** Returns about how many corners lie inside a chart. */
  double count(Chart chart) {
    double count = 0;
    for (int i = 0; i < periodic.size(); i++) {
      count += last(periodic.get(i), chart.high()) - first(periodic.get(i), chart.low()) + 1;
    }
    return count;
  }

  /**
   * Returns the cells between the corners in a chart, or between the first so many of each kind.
   */
  List<Chart> cells(Chart chart, int most) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (Feature.Periodic each : periodic) {
      double first = first(each, chart.low());
      for (int k = 0; k < most && first + k <= last(each, chart.high()); k++) {
        all.add(Math.fma(first + k, each.period(), sign * each.at()));
      }
    }
    double[] corners = all.build().toArray();
    Arrays.sort(corners);
    List<Chart> cells = new ArrayList<>();
    double low = chart.low();
    Breakpoint below = atEnd(chart, -1);
    for (double corner : corners) {
      if (corner - low > NEAR_ULPS * Math.ulp(corner)) {
        Breakpoint above = Breakpoint.of(corner, Breakpoint.Kind.CORNER);
        cells.add(new LinearChart(low, corner, below, above));
        low = corner;
        below = above;
      }
    }
    cells.add(new LinearChart(low, chart.high(), below, atEnd(chart, 1)));
    return cells;
  }

  /** Returns the breakpoint at one end of a chart. Any end may lie on a corner. */
  private static Breakpoint atEnd(Chart chart, int end) {
    Breakpoint own = chart.beside(end);
    return own != null
        ? own
        : Breakpoint.of(end < 0 ? chart.low() : chart.high(), Breakpoint.Kind.CORNER);
  }

  private double first(Feature.Periodic each, double low) {
    return Math.floor((low + NEAR_ULPS * Math.ulp(low) - sign * each.at()) / each.period()) + 1;
  }

  private double last(Feature.Periodic each, double high) {
    return Math.ceil((high - NEAR_ULPS * Math.ulp(high) - sign * each.at()) / each.period()) - 1;
  }
}
