package org.defourier.table;

import static org.defourier.table.TableTuning.NEGLIGIBLE_CHANGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.api.Feature;
import org.defourier.api.Integral;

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

  /** Those strictly between the limits, ascending. */
  private final double[] knots;

  private final Integral withoutKnots;
  private final double[] poles;

  Variant(Integral integral) {
    this.integral = integral;
    limits =
        new Extent(
            Math.min(integral.from(), integral.to()), Math.max(integral.from(), integral.to()));
    List<Feature> others = new ArrayList<>();
    DoubleStream points = DoubleStream.empty();
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.Knots more) {
        points = DoubleStream.concat(points, Arrays.stream(more.points()));
      } else {
        others.add(feature);
      }
    }
    knots = points.filter(x -> x > limits.from && x < limits.to).sorted().toArray();
    withoutKnots = TableIntegrands.withOnly(integral, others);
    poles =
        others.stream()
            .flatMapToDouble(
                f ->
                    f instanceof Feature.RealPole pole
                        ? DoubleStream.of(pole.at())
                        : DoubleStream.empty())
            .toArray();
  }

  /** Returns the part of the integral over a range, at a cost that other knots do not add to. */
  Integral over(Extent range) {
    double[] within = within(knots, range.from, range.to).toArray();
    return withoutKnots.between(range.from, range.to).withFeatures(new Feature.Knots(within));
  }

  /** Returns how many of some ascending points lie below x. */
  static int indexOf(double[] points, double x) {
    int found = Arrays.binarySearch(points, x);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns those of some ascending points that lie from one x on, and below another. */
  static DoubleStream within(double[] points, double from, double to) {
    return Arrays.stream(points, indexOf(points, from), indexOf(points, to));
  }

  /** Returns the ends of a range, and the knots and some more points inside it, ascending. */
  double[] edges(Extent range, double[] more) {
    double[] all =
        DoubleStream.concat(
                DoubleStream.concat(
                    within(knots, range.from, range.to), DoubleStream.of(range.from, range.to)),
                within(more, range.from, range.to))
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] > all[i - 1])
        .mapToDouble(i -> all[i])
        .toArray();
  }

  /** Returns where f has a break, a peak or a pole. */
  DoubleStream features() {
    DoubleStream.Builder places = DoubleStream.builder();
    integral.breaks().forEach(places::add);
    Arrays.stream(poles).forEach(places);
    for (Feature feature : integral.features()) {
      if (feature instanceof Feature.Break point) {
        places.add(point.at());
      } else if (feature instanceof Feature.Peak peak) {
        places.add(peak.at());
      }
    }
    return places.build();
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
    boolean atPole = Arrays.stream(poles).anyMatch(pole -> Math.abs(pole - x) < Math.abs(step) / 8);
    return atPole ? pastPoles(x + step / 4, step) : x;
  }

  /** Returns the ranges outside which f is much the same as in another variant. */
  List<Extent> differingFrom(Variant other) {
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
    changes[0] = changesBeyond(other, knots[0], limits.from) ? Double.POSITIVE_INFINITY : 0;
    changes[knots.length] =
        changesBeyond(other, knots[knots.length - 1], limits.to) ? Double.POSITIVE_INFINITY : 0;
    List<Extent> ranges = new ArrayList<>();
    for (int first = 0, end = 1; first < changes.length; first = end++) {
      if (changes[first] > least) {
        while (end < changes.length
            && (changes[end] > least || changes[Math.min(end + 1, knots.length)] > least)) {
          end++;
        }
        double from = first == 0 ? limits.from : knots[first - 1];
        double to = end == changes.length ? limits.to : knots[end - 1];
        ranges.add(usable(from, to, spacingAt(first)));
      }
    }
    return ranges;
  }

  private double spacingAt(int cell) {
    int from = Math.max(0, cell - 3);
    int to = Math.min(knots.length - 1, cell + 2);
    return (knots[to] - knots[from]) / (to - from);
  }

  private boolean changesBeyond(Variant other, double knot, double limit) {
    double span = knots[knots.length - 1] - knots[0];
    double unit = Double.isFinite(limit) ? limit - knot : Math.copySign(span, limit);
    return Arrays.stream(OUTPOSTS).anyMatch(share -> changeAt(other, knot + share * unit) > 0);
  }

  /** Returns how much f differs at a point, or 0 if it has no finite value there. */
  double changeAt(Variant other, double x) {
    double change = integral.integrand().at(x).subtract(other.integral.integrand().at(x)).abs();
    return Double.isFinite(change) ? change : 0;
  }
}
