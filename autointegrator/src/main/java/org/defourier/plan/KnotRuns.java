package org.defourier.plan;

import java.util.ArrayList;
import java.util.List;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;

/** Finds the parts of a range in which many knots, and nothing else, are stated. */
final class KnotRuns {
  /** With fewer knots, panels cost little, and look harder at what may lie between them. */
  private static final int FEWEST = 32;

  /** Panels take a feature with so many knots on either side, so that it is not at their end. */
  private static final int CLEARANCE = 2;

  /** A limit belongs to a run if it is within so many spacings of its outermost knots. */
  private static final double NEAR = 4;

  private KnotRuns() {}

  /** Returns the runs, in ascending order. */
  static List<Range> of(Range range) {
    List<Breakpoint> points = range.inside();
    if (points.size() < FEWEST || !range.periodic().isEmpty()) {
      return List.of();
    }
    List<Range> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < points.size(); start = ++end) {
      while (end < points.size() && points.get(end).kind() == Breakpoint.Kind.JOINT) {
        end++;
      }
      int first = start == 0 ? 0 : start + CLEARANCE - 1;
      int last = end == points.size() ? end - 1 : end - CLEARANCE;
      if (last - first >= FEWEST) {
        boolean fromLimit = start == 0 && adjoins(range.low(), points.get(0), points.get(1));
        boolean toLimit =
            end == points.size() && adjoins(range.high(), points.get(last), points.get(last - 1));
        runs.add(
            new Range(
                fromLimit ? range.low() : points.get(first).at(),
                toLimit ? range.high() : points.get(last).at(),
                points.subList(fromLimit ? first : first + 1, toLimit ? last + 1 : last),
                List.of()));
      }
    }
    return runs;
  }

  private static boolean adjoins(double limit, Breakpoint outer, Breakpoint inner) {
    return Math.abs(limit - outer.at()) <= NEAR * Math.abs(outer.at() - inner.at());
  }
}
