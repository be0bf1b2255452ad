package org.defourier.app.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.defourier.app.cli.ErrorCurve.RuleErrors;
import org.defourier.app.plot.Axis;
import org.defourier.app.plot.Chart;
import org.defourier.app.plot.Series;
import org.defourier.app.plot.Series.Style;

/** The plot of {@code convergence}. A transform's colour follows from its name. */
final class ErrorChart {
  /** These have the first colours, and plugins the rest. */
  private static final List<String> BUILT_IN = List.of("phi1", "phi2");

  private ErrorChart() {}

  static Chart of(String title, List<ErrorCurve> curves) {
    List<Series> series = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (ErrorCurve curve : curves) {
      int colour = colour(curve.transform(), taken);
      taken.add(colour);
      series.add(series(curve, "true", Style.LINE, colour, RuleErrors::error));
      series.add(series(curve, "predicted", Style.DASHED, colour, RuleErrors::predicted));
      series.add(series(curve, "corrected", Style.POINTS, colour, RuleErrors::corrected));
    }
    return new Chart(title, new Axis("nodes", false), new Axis("absolute error", true), series);
  }

  /** Of two plugins whose names pick one colour, the later moves on to a free one. */
  private static int colour(String name, Set<Integer> taken) {
    if (BUILT_IN.contains(name)) {
      return BUILT_IN.indexOf(name);
    }
    int spare = Series.DISTINCT_COLOURS - BUILT_IN.size();
    int first = Math.floorMod(name.hashCode(), spare);
    for (int step = 0; ; step++) {
      int colour = BUILT_IN.size() + (first + step) % spare;
      if (step == spare || !taken.contains(colour)) {
        return colour;
      }
    }
  }

  private static Series series(
      ErrorCurve curve, String kind, Style style, int colour, ToDoubleFunction<RuleErrors> error) {
    return Series.of(
        curve.transform() + ", " + kind,
        style,
        colour,
        curve.points().stream().mapToDouble(point -> point.rule().size()).toArray(),
        curve.points().stream().mapToDouble(error).toArray());
  }
}
