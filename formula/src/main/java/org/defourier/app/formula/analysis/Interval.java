package org.defourier.app.formula.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An open interval of the variable. */
record Interval(double from, double to) {
  boolean contains(double x) {
    return x > from && x < to;
  }

  boolean meets(Interval other) {
    return from < other.to && other.from < to;
  }

  static boolean anyContains(List<Interval> intervals, double x) {
    for (Interval interval : intervals) {
      if (interval.contains(x)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the intervals ascending, with those that meet joined. */
  static List<Interval> union(List<Interval> intervals) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.sort(Comparator.comparingDouble(Interval::from));
    List<Interval> joined = new ArrayList<>();
    for (Interval next : sorted) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from <= joined.get(last).to) {
        joined.set(
            last, new Interval(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }
}
