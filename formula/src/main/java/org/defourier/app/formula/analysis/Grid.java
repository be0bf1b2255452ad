package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.GRID_GROWTH;
import static org.defourier.app.formula.analysis.Tuning.GRID_MARGIN;
import static org.defourier.app.formula.analysis.Tuning.GRID_STEP;
import static org.defourier.app.formula.analysis.Tuning.LAST_DECADE;
import static org.defourier.app.formula.analysis.Tuning.PERIOD_STEPS;

import java.util.ArrayList;
import java.util.List;

/** The points at which a search starts. It adds more around whatever it finds. */
final class Grid {

  private final double[] points;

  private Grid(double[] points) {
    this.points = points;
  }

  /** Covers the whole line, in whatever units the formula's constants suggest. */
  static Grid logarithmic(Graph graph) {
    double dense = decades(graph);
    List<Double> exponents = new ArrayList<>();
    double step = GRID_STEP;
    // The offset keeps the points off round numbers, where features like to be.
    for (double exponent = 0.237; exponent < LAST_DECADE; exponent += step) {
      exponents.add(exponent);
      step *= exponent > dense ? GRID_GROWTH : 1;
    }
    int n = exponents.size();
    double[] points = new double[4 * n + 1];
    for (int i = 0; i < n; i++) {
      double large = Math.pow(10, exponents.get(i));
      points[3 * n + 1 + i] = large;
      points[3 * n - i] = 1 / large;
      points[n + i] = -1 / large;
      points[n - 1 - i] = -large;
    }
    return new Grid(points);
  }

  /** Covers a range evenly. */
  static Grid window(double from, double to) {
    double[] points = new double[PERIOD_STEPS + 1];
    for (int i = 0; i < points.length; i++) {
      points[i] = from + (to - from) * i / PERIOD_STEPS;
    }
    return new Grid(points);
  }

  /** Returns how many decades from 1 the formula's features are likely to be, at most. */
  static double decades(Graph graph) {
    double decades = 0;
    for (Subterm term : graph.parts()) {
      if (term.constant != null && term.constant.isFinite() && term.constant.size() > 0) {
        decades = Math.max(decades, Math.abs(Math.log10(term.constant.size())));
      }
    }
    return decades + GRID_MARGIN;
  }

  /** Returns the points, ascending. The caller must not change them. */
  double[] points() {
    return points;
  }

  boolean covers(double x) {
    return x >= points[0] && x <= points[points.length - 1];
  }

  /** Returns how many steps from one double to the next lead from a up to b, and at least 1. */
  static double doublesBetween(double a, double b) {
    long from = Double.doubleToLongBits(Math.abs(a));
    long to = Double.doubleToLongBits(Math.abs(b));
    return Math.max(1, a < 0 && b > 0 ? (double) from + (double) to : (double) Math.abs(to - from));
  }

  /** Returns the double halfway in rank between two, or 0 if that is between them. */
  static double between(double a, double b) {
    if ((a < 0 && b > 0) || (a > 0 && b < 0)) {
      return 0;
    }
    long sum = Double.doubleToLongBits(Math.abs(a)) + Double.doubleToLongBits(Math.abs(b));
    return Math.copySign(Double.longBitsToDouble(sum >>> 1), a + b);
  }
}
