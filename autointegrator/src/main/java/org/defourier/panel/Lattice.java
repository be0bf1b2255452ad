package org.defourier.panel;

import static org.defourier.panel.PanelTuning.CORNER_ULPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.defourier.api.Feature;
import org.defourier.range.Breakpoint;

/**
 * The corners of f(sign × x) that repeat for ever. A panel is cut at them only when it must be
 * improved, so they cost nothing where f no longer matters.
 */
public record Lattice(List<Feature.Periodic> periodic, int sign) {

  /** Returns about how many corners lie inside a segment. */
  public double count(Segment segment) {
    double count = 0;
    for (int i = 0; i < periodic.size(); i++) {
      count += last(periodic.get(i), segment.high()) - first(periodic.get(i), segment.low()) + 1;
    }
    return count;
  }

  /**
   * Returns the cells between the corners in a segment, or between the first so many of each kind.
   */
  public List<Segment> cells(Segment segment, int most) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (Feature.Periodic each : periodic) {
      double first = first(each, segment.low());
      for (int k = 0; k < most && first + k <= last(each, segment.high()); k++) {
        all.add(DD.ofProduct(first + k, each.period()).add(sign * each.at()).hi());
      }
    }
    double[] corners = all.build().toArray();
    Arrays.sort(corners);
    List<Segment> cells = new ArrayList<>();
    double low = segment.low();
    Breakpoint below = atEnd(segment, -1);
    for (double corner : corners) {
      if (corner - low > CORNER_ULPS * Math.ulp(corner)) {
        Breakpoint above = Breakpoint.of(corner, Breakpoint.Kind.CORNER);
        cells.add(new LinearSegment(low, corner, below, above));
        low = corner;
        below = above;
      }
    }
    cells.add(new LinearSegment(low, segment.high(), below, atEnd(segment, 1)));
    return cells;
  }

  /** Returns the breakpoint at one end of a segment. Any end may lie on a corner. */
  private static Breakpoint atEnd(Segment segment, int end) {
    Breakpoint own = segment.beside(end);
    return own != null
        ? own
        : Breakpoint.of(end < 0 ? segment.low() : segment.high(), Breakpoint.Kind.CORNER);
  }

  private double first(Feature.Periodic each, double low) {
    return Math.floor((low + CORNER_ULPS * Math.ulp(low) - sign * each.at()) / each.period()) + 1;
  }

  private double last(Feature.Periodic each, double high) {
    return Math.ceil((high - CORNER_ULPS * Math.ulp(high) - sign * each.at()) / each.period()) - 1;
  }
}
