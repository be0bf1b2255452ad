package org.defourier.app.formula.analysis;

import static java.util.Objects.requireNonNull;
import static org.defourier.app.formula.analysis.Tuning.FOLLOWED_KNOTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.defourier.api.Feature;

/** Carries the features of a function of the user's from its argument over to the variable. */
final class TableFeatures {

  private TableFeatures() {}

  /** Returns the features that a call gives the formula. */
  static List<Feature> featuresOf(Graph graph, Subterm call, Locator locator) {
    Subterm argument = graph.re(call.left);
    Affine line = argument.shape.trend().isLine() ? new Affine(graph, argument) : null;
    Function<double[], double[]> places =
        levels ->
            line != null
                ? Arrays.stream(levels).map(line::solve).filter(Double::isFinite).toArray()
                : locator.crossings(argument, levels).stream().mapToDouble(x -> x).toArray();
    List<Feature> features = new ArrayList<>();
    for (Feature feature : stated(call)) {
      if (feature instanceof Feature.Knots knots) {
        features.add(new Feature.Knots(places.apply(knots.points())));
      } else if (feature instanceof Feature.Periodic corners && line != null) {
        double period = corners.period() / Math.abs(line.slope());
        features.add(new Feature.Periodic(line.solve(corners.at()), period));
      } else {
        for (double x : places.apply(levels(feature))) {
          features.add(new Feature.Break(x));
        }
      }
    }
    return features;
  }

  /** A pole of the function need not be one of the formula, and a peak may change its width. */
  private static double[] levels(Feature feature) {
    if (feature instanceof Feature.Peak peak) {
      return Arrays.stream(new double[] {-32, -8, -2, 0, 2, 8, 32})
          .map(widths -> peak.at() + widths * peak.width())
          .toArray();
    } else if (feature instanceof Feature.RealPole pole) {
      return new double[] {pole.at()};
    }
    return feature instanceof Feature.Break corner ? new double[] {corner.at()} : new double[0];
  }

  /** Returns points spread over the table, for the searches of the terms that enclose a call. */
  static List<Double> someKnots(Graph graph, Subterm call) {
    List<Double> points = new ArrayList<>();
    if (!call.left.shape.trend().isLine()) {
      return points;
    }
    Affine line = new Affine(graph, call.left);
    for (Feature feature : stated(call)) {
      double[] knots = feature instanceof Feature.Knots all ? all.points() : new double[0];
      int count = Math.min(knots.length, FOLLOWED_KNOTS);
      for (long k = 0; k < count; k++) {
        points.add(line.solve(knots[(int) (k * (knots.length - 1) / Math.max(1, count - 1))]));
      }
    }
    return points;
  }

  private static List<Feature> stated(Subterm call) {
    return requireNonNull(call.node.function()).features();
  }
}
