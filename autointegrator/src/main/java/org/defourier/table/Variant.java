package org.defourier.table;

import static org.defourier.table.TableTuning.NEGLIGIBLE_CHANGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;

/** An integral made from altered tables, which can be cut to the ranges where that matters. */
final class Variant {
  /** An ascending range of x. */
  record Extent(double from, double to) {
    boolean isEmpty() {
      return from >= to;
    }
  }

  /** Where beyond the knots f is looked at, in units of their span or of the gap to the limit. */
  private static final double[] OUTPOSTS = {1e-9, 1e-6, 1e-3, 0.01, 0.1, 0.3, 0.6, 0.9};

  final Integral integral;
  final Extent limits;

  Variant(Integral integral) {
    this.integral = integral;
    Range range = Range.ofLimits(integral);
    limits = new Extent(range.low(), range.high());
  }

  /** Returns the part of the integral over a range. */
  Integral over(Extent range) {
    return integral.between(range.from, range.to);
  }

  /**
   * Returns a range that is within the limits, and a little wider if it would end at a pole: that
   * has a principal value only from both sides.
   */
  Extent usable(double from, double to, double step) {
    return new Extent(
        Math.max(limits.from, pastPoles(from, -step)), Math.min(limits.to, pastPoles(to, step)));
  }

  private double pastPoles(double x, double step) {
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.RealPole pole
          && Math.abs(pole.at() - x) < Math.abs(step) / 8) {
        return pastPoles(x + step / 4, step);
      }
    }
    return x;
  }

  /** Returns the ranges outside which f is much the same as in another variant. */
  List<Extent> differingFrom(Variant other) {
    double[] knots =
        Range.of(integral).inside().stream()
            .filter(point -> point.kind() == Breakpoint.Kind.JOINT)
            .mapToDouble(Breakpoint::at)
            .toArray();
    if (knots.length < 2) {
      return List.of(limits);
    }
    // Cell c ends at knot c. The first and the last reach the limits.
    double[] changes = new double[knots.length + 1];
    for (int c = 1; c < knots.length; c++) {
      changes[c] = changeAt(other, knots[c - 1] + 0.4 * (knots[c] - knots[c - 1]));
    }
    double least = NEGLIGIBLE_CHANGE * Arrays.stream(changes).max().orElseThrow();
    // However slight a change is out there, it may last long enough to count.
    double span = knots[knots.length - 1] - knots[0];
    changes[0] = changeBeyond(other, knots[0], limits.from, span);
    changes[knots.length] = changeBeyond(other, knots[knots.length - 1], limits.to, span);
    List<Extent> ranges = new ArrayList<>();
    for (int first = 0, end = 1; first < changes.length; first = end++) {
      if (changes[first] > least) {
        while (end < changes.length
            && (changes[end] > least || changes[Math.min(end + 1, knots.length)] > least)) {
          end++;
        }
        double from = first == 0 ? limits.from : knots[first - 1];
        double to = end == changes.length ? limits.to : knots[end - 1];
        ranges.add(usable(from, to, spacingAt(knots, first)));
      }
    }
    return ranges;
  }

  private static double spacingAt(double[] knots, int cell) {
    int from = Math.max(0, cell - 3);
    int to = Math.min(knots.length - 1, cell + 2);
    return (knots[to] - knots[from]) / (to - from);
  }

  private double changeBeyond(Variant other, double knot, double limit, double span) {
    double unit = Double.isFinite(limit) ? limit - knot : Math.copySign(span, limit);
    boolean any =
        Arrays.stream(OUTPOSTS).anyMatch(share -> changeAt(other, knot + share * unit) > 0);
    return any ? Double.POSITIVE_INFINITY : 0;
  }

  /** Returns how much f differs at a point, or 0 if it has no finite value there. */
  double changeAt(Variant other, double x) {
    double change = integral.integrand().at(x).subtract(other.integral.integrand().at(x)).abs();
    return Double.isFinite(change) ? change : 0;
  }
}
