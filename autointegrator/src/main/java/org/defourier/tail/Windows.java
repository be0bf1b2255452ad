package org.defourier.tail;

import static org.defourier.tail.TailTuning.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.maths.Chebyshev;
import org.defourier.panel.Band;
import org.defourier.panel.ChebyshevSeries;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.probe.Ray;
import org.defourier.transform.Expansion;
import org.defourier.transform.Portion;

/**
 * Fades an oscillating f out, over the outer half of each of several widths. What a window removes
 * is smooth, so at a beat Δω its transform is about exp(−(Δω × width / 48)²). For an f that does
 * not decay, what is left tends to the Abel sum.
 */
final class Windows {
  /** Each window is this many times as wide as the one before. */
  static final double RATIO = Math.sqrt(2);

  private Windows() {}

  /**
   * Returns whether the fewest windows fit before a horizon, and are smooth on each singular panel.
   */
  static boolean haveRoom(Mesh mesh, Ray ray, double horizon) {
    return steps(mesh, ray, horizon) >= FEWEST_STEPS;
  }

  private static int steps(Mesh mesh, Ray ray, double horizon) {
    double start = Math.max(2 * ray.origin().radius(), Tail.shortest(ray));
    for (Panel panel : mesh.panels()) {
      double end = ray.distance(panel.high);
      if (panel.low == ray.origin().at()) {
        start = Math.max(start, end);
      } else if (panel.segment.isSingular()) {
        start = Math.max(start, Math.min(end, STEEPNESS / 2 * panel.segment.width()));
      }
    }
    return (int) Math.min(MOST_STEPS, Math.log(horizon / 2 / start) / Math.log(RATIO));
  }

  /** Returns f under the narrowest window, and what each wider one adds, up to a horizon. */
  static Expansion expand(Mesh mesh, Ray ray, double horizon) {
    int count = steps(mesh, ray, horizon);
    if (count < FEWEST_STEPS) {
      return mesh.expansion();
    }
    double narrowest = horizon / Math.pow(RATIO, count);
    int whole = mesh.indexOf(Math.nextUp(ray.point(narrowest / 2)));
    List<Portion> parts = mesh.parts(whole);
    DoubleUnaryOperator before = window(ray, narrowest);
    double start = mesh.panels().get(whole).segment.low();
    parts.addAll(pieces(mesh, start, ray.point(narrowest), before, narrowest));
    List<List<Portion>> steps = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      double width = horizon / Math.pow(RATIO, k);
      DoubleUnaryOperator narrower = before;
      DoubleUnaryOperator wider = window(ray, width);
      DoubleUnaryOperator added = x -> wider.applyAsDouble(x) - narrower.applyAsDouble(x);
      steps.add(pieces(mesh, ray.point(width / RATIO / 2), ray.point(width), added, width / RATIO));
      before = wider;
    }
    return new Expansion(mesh.sign, parts, steps);
  }

  private static DoubleUnaryOperator window(Ray ray, double width) {
    return x -> Erfc.value(STEEPNESS * (ray.distance(x) / width - 0.75)) / 2;
  }

  /** Returns the panels between two points times a weight, which is as smooth as a window. */
  private static List<Portion> pieces(
      Mesh mesh, double from, double to, DoubleUnaryOperator weight, double width) {
    List<Portion> pieces = new ArrayList<>();
    for (int p = Math.max(0, mesh.indexOf(Math.nextUp(from))); p <= mesh.indexOf(to); p++) {
      Panel panel = mesh.panels().get(p);
      Segment segment = panel.segment;
      if (segment.isSingular()) {
        addProduct(panel, segment, weight, mesh.band, pieces);
        continue;
      }
      double end = Math.min(to, panel.high);
      double longest = Math.min(width / STEEPNESS, segment.width() / (panel.degree() > 32 ? 2 : 1));
      for (double low = Math.max(from, panel.low), high;
          low < end && panel.series.size > 0;
          low = high) {
        double most = segment.suitsWaves() ? longest : Math.min(longest, segment.scaleAt(low) / 2);
        high = end - low < 1.01 * most ? end : Math.max(low + most, Math.nextUp(low));
        addProduct(panel, new LinearSegment(low, high), weight, mesh.band, pieces);
      }
    }
    return pieces;
  }

  /** Adds a panel times a weight: on a piece of its segment, or on all of one that is singular. */
  private static void addProduct(
      Panel panel, Segment onto, DoubleUnaryOperator weight, Band band, List<Portion> pieces) {
    int degree = panel.degree() > 16 ? Chebyshev.HIGHEST : 32;
    double[] x = new double[degree + 1];
    onto.placeNodes(degree, x);
    Segment own = panel.segment;
    double[] t = new double[x.length];
    for (int j = 0; j < t.length; j++) {
      double node = Chebyshev.ofDegree(degree).node(j);
      t[j] = own.isSingular() ? node : own.coordinate(onto.low(), onto.width() * (1 + node) / 2);
    }
    double[][] values = panel.series.at(t);
    for (int j = 0; j < t.length; j++) {
      double factor = weight.applyAsDouble(x[j]) / (own.isSingular() ? 1 : own.damping(x[j]));
      for (double[] part : values) {
        part[j] *= factor;
      }
    }
    onto.addParts(new ChebyshevSeries(values, false), band, pieces);
  }
}
