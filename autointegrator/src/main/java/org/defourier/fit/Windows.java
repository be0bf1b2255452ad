package org.defourier.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.maths.Chebyshev;
import org.defourier.transform.Expansion;
import org.defourier.transform.Part;

/**
 * Fades an oscillating f out, over the outer half of each of several widths. What a window removes
 * is smooth, so at a beat Δω its transform is about exp(−(Δω × width / 48)²). For an f that does
 * not decay, what is left tends to the Abel sum.
 */
final class Windows {
  /** Each window is this many times as wide as the one before. */
  static final double RATIO = Math.sqrt(2);

  /** erfc(6) is below the precision of a double. */
  private static final double STEEPNESS = 24;

  private static final int FEWEST_STEPS = 2;
  private static final int MOST_STEPS = 9;

  private Windows() {}

  /**
   * Returns whether the fewest windows fit before a horizon, and are smooth on each singular panel.
   */
  static boolean haveRoom(Mesh mesh, Ray ray, double horizon) {
    return steps(mesh, ray, horizon) >= FEWEST_STEPS;
  }

  private static int steps(Mesh mesh, Ray ray, double horizon) {
    double start = Math.max(2 * ray.origin().radius(), Horizon.shortest(ray));
    for (Panel panel : mesh.panels()) {
      double end = ray.distance(panel.high);
      if (panel.low == ray.origin().at()) {
        start = Math.max(start, end);
      } else if (panel.chart instanceof SingularChart chart) {
        start = Math.max(start, Math.min(end, STEEPNESS / 2 * chart.length()));
      }
    }
    return (int) Math.min(MOST_STEPS, Math.log(horizon / 2 / start) / Math.log(RATIO));
  }

  /** Returns f under the narrowest window, and what each wider one adds, up to a horizon. */
  static Expansion expand(Mesh mesh, Ray ray, double horizon, int sign) {
    int count = steps(mesh, ray, horizon);
    if (count < FEWEST_STEPS) {
      return new Tail.None(mesh).expand(sign);
    }
    double narrowest = horizon / Math.pow(RATIO, count);
    int whole = mesh.indexOf(Math.nextUp(ray.point(narrowest / 2)));
    List<Part> parts = mesh.parts(whole);
    DoubleUnaryOperator before = window(ray, narrowest);
    double start = mesh.panels().get(whole).chart.low();
    parts.addAll(pieces(mesh, start, ray.point(narrowest), before, narrowest));
    List<List<Part>> steps = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      double width = horizon / Math.pow(RATIO, k);
      DoubleUnaryOperator narrower = before;
      DoubleUnaryOperator wider = window(ray, width);
      DoubleUnaryOperator added = x -> wider.applyAsDouble(x) - narrower.applyAsDouble(x);
      steps.add(pieces(mesh, ray.point(width / RATIO / 2), ray.point(width), added, width / RATIO));
      before = wider;
    }
    return new Expansion(sign, parts, steps);
  }

  private static DoubleUnaryOperator window(Ray ray, double width) {
    return x -> Erfc.value(STEEPNESS * (ray.distance(x) / width - 0.75)) / 2;
  }

  /** Returns the panels between two points times a weight, which is as smooth as a window. */
  private static List<Part> pieces(
      Mesh mesh, double from, double to, DoubleUnaryOperator weight, double width) {
    List<Part> pieces = new ArrayList<>();
    for (int p = Math.max(0, mesh.indexOf(Math.nextUp(from))); p <= mesh.indexOf(to); p++) {
      Panel panel = mesh.panels().get(p);
      Chart chart = panel.chart;
      if (chart instanceof SingularChart) {
        addWhole(panel, weight, mesh.band, pieces);
        continue;
      }
      double end = Math.min(to, chart.high());
      double longest = Math.min(width / STEEPNESS, chart.width() / (panel.degree() > 32 ? 2 : 1));
      for (double low = Math.max(from, chart.low()), high;
          low < end && panel.series.size > 0;
          low = high) {
        // A polynomial in ln d is smooth only over an octave or so of d.
        double most =
            chart instanceof LogChart log
                ? Math.min(longest, log.ray().distance(low) / 2)
                : longest;
        high = end - low < 1.01 * most ? end : Math.max(low + most, Math.nextUp(low));
        addPiece(panel, new LinearChart(low, high), weight, mesh.band, pieces);
      }
    }
    return pieces;
  }

  private static void addPiece(
      Panel panel, LinearChart piece, DoubleUnaryOperator weight, Band band, List<Part> pieces) {
    int degree = degreeOfProduct(panel);
    double[] x = new double[degree + 1];
    piece.placeNodes(degree, x);
    Chart chart = panel.chart;
    double[] t = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      // Rounding x would blur a fast wave, so a plain chart goes by the offset.
      double offset = piece.width() * (1 + Chebyshev.ofDegree(degree).node(j)) / 2;
      t[j] =
          chart instanceof LinearChart
              ? chart.coordinate(piece.low()) + 2 * offset / chart.width()
              : chart.coordinate(x[j]);
      x[j] = weight.applyAsDouble(x[j]) / chart.damping(x[j]);
    }
    addProduct(panel, t, x, piece, band, pieces);
  }

  /** A singular panel cannot be cut, so its polynomial takes the weight on its own chart. */
  private static void addWhole(
      Panel panel, DoubleUnaryOperator weight, Band band, List<Part> pieces) {
    int degree = degreeOfProduct(panel);
    double[] weights = new double[degree + 1];
    panel.chart.placeNodes(degree, weights);
    Arrays.setAll(weights, j -> weight.applyAsDouble(weights[j]));
    double[] t = new double[degree + 1];
    Arrays.setAll(t, Chebyshev.ofDegree(degree)::node);
    addProduct(panel, t, weights, panel.chart, band, pieces);
  }

  private static int degreeOfProduct(Panel panel) {
    return panel.degree() > 16 ? Chebyshev.HIGHEST : 32;
  }

  /** Adds a panel's values at some t, times weights, as the polynomial of another chart. */
  private static void addProduct(
      Panel panel, double[] t, double[] weights, Chart onto, Band band, List<Part> pieces) {
    double[][] values = new double[panel.series.coefficients.length][];
    for (int part = 0; part < values.length; part++) {
      values[part] = Chebyshev.values(panel.series.coefficients[part], t);
      for (int j = 0; j < t.length; j++) {
        values[part][j] *= weights[j];
      }
    }
    Series product = new Series(values, false);
    onto.addParts(product.coefficients, product.terms(), band, pieces);
  }
}
