package org.defourier.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.api.Feature;
import org.defourier.table.Variant.Extent;

/** Finds the x at which f reads each row of a table: the row's own, or another as in P(k/h). */
final class RowPlaces {
  private static final int PROBES = 8;

  private RowPlaces() {}

  /**
   * Returns those places, which ascend, or none if f at one x depends on rows that are far apart.
   *
   * @param step how far each row may be moved
   */
  static double[] of(Model model, IntToDoubleFunction step) {
    Table table = model.table();
    double[] x = table.curve.x;
    Variant plain = model.withLinesThrough(table.curve.y);
    if (TableIntegral.of(plain.integral).isPresent()) {
      return x;
    }
    List<double[]> guesses = new ArrayList<>(List.of(x));
    for (Feature feature : plain.integral.features()) {
      if (feature instanceof Feature.Knots knots && knots.points().length == x.length) {
        guesses.add(knots.points());
      }
    }
    for (double[] places : guesses) {
      // f must stay the same at a point when all but the rows nearest to it are changed.
      if (probes(places, plain.limits)
          .allMatch(
              point -> {
                int found = Arrays.binarySearch(places, point);
                int near = found >= 0 ? found : -found - 2;
                double[] y = table.curve.y.clone();
                Arrays.setAll(y, i -> y[i] + (Math.abs(i - near) > 1 ? step.applyAsDouble(i) : 0));
                return plain.changeAt(model.withLinesThrough(y), point) == 0;
              })) {
        return places;
      }
    }
    return new double[0];
  }

  /** Returns points spread over the rows, and over the limits as far as a span beyond those. */
  static DoubleStream probes(double[] places, Extent limits) {
    double first = places[0];
    double last = places[places.length - 1];
    double span = last - first;
    double from =
        Double.isFinite(limits.from()) ? limits.from() : Math.min(first, limits.to()) - span;
    double to = Double.isFinite(limits.to()) ? limits.to() : Math.max(last, from) + span;
    return IntStream.range(0, PROBES)
        .mapToDouble(k -> (k + Math.PI / 8) / PROBES)
        .flatMap(s -> DoubleStream.of(from + s * (to - from), places[(int) (s * places.length)]))
        .filter(point -> point > from && point < to);
  }
}
