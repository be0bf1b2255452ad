package org.defourier.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Closes in on a breakpoint that f is not smooth up to. A {@link SingularChart} takes out a power
 * law next to it, and is made short enough that nothing else matters there.
 */
final class Singularities {
  /** Where the probes show only a power times a smooth f, a panel shrinks by this factor. */
  private static final double USUAL_DESCENT = 16;

  private Singularities() {}

  /** Fits the samples of a chart with the power that suits them best. */
  static Panel fit(
      SingularChart chart, Panel.Origin origin, Function<SingularChart, double[][]> values) {
    Panel best = null;
    double least = Double.POSITIVE_INFINITY;
    for (double power : powers(chart)) {
      SingularChart tried = new SingularChart(chart.probes(), chart.length(), power);
      Series series = new Series(values.apply(tried), true);
      Gap gap = Gap.of(tried, series);
      double badness = (series.tail + Panel.EPSILON * series.size + gap.error()) / tried.growth();
      if (best == null || badness < least / 2) {
        best = new Panel(tried, series, origin, new Panel.Testimony(0, null, gap));
        least = badness;
      }
    }
    return requireNonNull(best);
  }

  /** Returns the powers that are worth taking out of f, from 0 on. */
  private static List<Double> powers(SingularChart chart) {
    double power = chart.probes().law().power();
    // Probes beside a breakpoint other than 0 give few digits, and most powers are simple
    // fractions.
    double simple = Math.rint(12 * power) / 12;
    List<Double> powers = new ArrayList<>(List.of(0.0));
    for (double each : new double[] {simple, power}) {
      boolean whole = each > -1e-4 && Math.abs(each - Math.rint(each)) < 1e-4;
      boolean near = Math.abs(each - power) < 0.01;
      if (each + 1 + chart.ray().order() > 0
          && each < 9
          && near
          && !whole
          && !powers.contains(each)) {
        powers.add(each);
      }
    }
    return powers;
  }

  /** Returns whether a chart has room for a singular one at an end. */
  static boolean hasRoom(LinearChart chart, Ray ray, Band band) {
    double ulp = Math.ulp(ray.origin().at());
    return Layout.lastOctave(chart, ray) >= Math.max(0x1p20 * ulp, 1e-230)
        && band.still(ray.origin().at()) >= 0x1p11 * ulp;
  }

  /** Returns the charts that replace a plain one, whose trouble lies where a ray starts. */
  static List<Chart> open(Mesh mesh, LinearChart chart, Ray ray, Aim aim) {
    double longest = Math.min(Layout.lastOctave(chart, ray), mesh.band.still(ray.origin().at()));
    Probes probes = new Probes(mesh.samples, ray, longest);
    if (probes.endInLoss()) {
      probes.measureNoise(longest);
    }
    SingularChart first = new SingularChart(probes, longest, 0);
    // A smooth f has failed at this length already.
    boolean tried =
        powers(first).size() == 1 && probes.garbled() == 0 && 4 * longest >= chart.width();
    double length = Math.min(reach(first, aim), tried ? longest / USUAL_DESCENT : longest);
    length = Math.min(longest, Math.max(length, probes.shortestPanel()));
    return joined(
        new SingularChart(probes, length, 0),
        Layout.beyond(chart, ray, length, LogChart.WIDEST_STILL, mesh.band));
  }

  /**
   * Returns the charts that replace a singular panel: a shorter one, and the octaves it gives up.
   */
  static List<Chart> descend(Mesh mesh, SingularChart chart, Gap gap, Aim aim) {
    double length = Math.min(reach(chart, aim), chart.length() / USUAL_DESCENT);
    if (gap.deepest() > 0 && gap.worst() > 0 && chart.probes().law().power() == 0) {
      length = Math.min(length, Powers.above(Math.scalb(gap.deepest(), Probes.STEP)));
    }
    length = Math.max(length, chart.probes().shortestPanel());
    return joined(
        new SingularChart(chart.probes(), length, 0),
        Layout.octaves(chart.ray(), length, chart.length(), LogChart.WIDEST_STILL, mesh.band));
  }

  private static double reach(SingularChart chart, Aim aim) {
    double weight = chart.weight(aim.band(), aim.omega(), 0) * chart.growth();
    double negligible = aim.allowance() / weight;
    return Powers.below(chart.probes().law().reach(chart.length(), negligible));
  }

  private static List<Chart> joined(SingularChart end, List<Chart> others) {
    List<Chart> charts = new ArrayList<>(others);
    charts.add(end.ray().direction() > 0 ? 0 : charts.size(), end);
    return charts;
  }
}
