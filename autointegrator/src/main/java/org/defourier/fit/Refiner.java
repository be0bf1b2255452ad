package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.fit.Panel.Grade;
import org.defourier.sample.Sample;

/** Improves one panel: by more nodes, by accepting noise, by a cut at a feature, or by halving. */
final class Refiner {
  /** If the coefficients of a first panel fall by this factor, more nodes beat a cut. */
  private static final double WORTH_DOUBLING = 0.06;

  /** A panel is cut at its periodic corners once it holds no more than these. */
  static final int MOST_CORNERS = 32;

  /** Trouble this few nodes from a breakpoint is put down to the breakpoint. */
  private static final int NEAR_NODES = 2;

  /** Halves would all meet a table's rows at the same phases, and their errors would add up. */
  private static final double UNEVEN = 0.46353;

  /** The last doubling is tried if it is forecast to fall short by no more than this factor. */
  private static final double OPTIMISM = 20;

  private final Mesh mesh;
  private final Aim aim;
  private final List<Panel> out;

  /** Prepares to add the panels that replace others to a list. */
  Refiner(Mesh mesh, Aim aim, List<Panel> out) {
    this.mesh = mesh;
    this.aim = aim;
    this.out = out;
  }

  /** Adds what replaces a panel whose misfit should fall by a factor. */
  void improve(Panel panel, double factor) {
    double corners = mesh.lattice.count(panel.chart);
    if (corners > 0 && !(panel.chart instanceof SingularChart)) {
      replace(
          panel,
          corners > MOST_CORNERS
              ? halves(panel.chart)
              : mesh.lattice.cells(panel.chart, MOST_CORNERS));
    } else if (panel.chart instanceof SingularChart end && missesItsGap(panel)) {
      descend(panel, end, true);
    } else if (!acceptRounding(panel) && !doubleDegree(panel, factor)) {
      cut(panel);
    }
  }

  private static boolean missesItsGap(Panel panel) {
    return panel.isQuiet() && panel.testimony.gap().worst() > 8 * panel.degree() * panel.error;
  }

  /** Allows for the coarseness of the doubles, if that may be all that is wrong with a panel. */
  private boolean acceptRounding(Panel panel) {
    if (panel.degree() == 2 || panel.origin.noise() > 0 || !panel.isQuiet()) {
      return false;
    }
    double nearest = panel.chart instanceof LogChart log ? log.inner() : panel.chart.width();
    double coarseness = Math.ulp(panel.chart.high()) / nearest + Panel.EPSILON;
    if (panel.error > 0x1p12 * coarseness * panel.series.size) {
      return false;
    }
    double noise = Noise.ofRoundingX(mesh, panel);
    if (panel.error > Breakpoint.CLOSEST_ULPS * noise && !panel.chart.isDamped()) {
      return false;
    }
    Panel corrected = Mesh.refit(panel, Noise.correctForDisplacement(mesh, panel));
    if (corrected.error > 4 * noise
        || (corrected.grade == Grade.RESOLVED
            && corrected.degree() < corrected.chart.highestDegree())) {
      return false;
    }
    // Its witnesses may be off by all of that noise, but its error is what they show.
    out.add(corrected.withNoise(noise / 5));
    return true;
  }

  private boolean doubleDegree(Panel panel, double factor) {
    int n = panel.degree();
    if (panel.grade == Grade.NOISY
        || n == 2
        || n == panel.chart.highestDegree()
        || panel.isContradicted()) {
      return false;
    }
    // Twice the nodes continue the fall of the coefficients over two more halves.
    double decay = panel.series.decay();
    boolean promising =
        2 * n < panel.chart.highestDegree()
            ? decay < WORTH_DOUBLING
            : decay * decay < OPTIMISM * factor || decay < 1e-3;
    // Grain is told by 32 nodes, and a wave is cheapest with the most.
    boolean wave =
        panel.chart instanceof LinearChart && panel.grade == Grade.ROUGH && !panel.isQuiet();
    if (promising
        || n == 8
        || ((wave || (n == 16 && !panel.origin.amidGrain())) && panel.isWavy())) {
      out.add(mesh.doubled(panel));
      return true;
    }
    return false;
  }

  private void cut(Panel panel) {
    Roughness roughness = panel.degree() == 2 ? null : panel.series.roughness();
    boolean scattered = roughness != null && !roughness.isIsolated();
    if (panel.grade != Grade.NOISY && (scattered || (panel.isContradicted() && panel.isQuiet()))) {
      Panel explained = Noise.explain(mesh, panel);
      if (explained.grade == Grade.NOISY) {
        out.add(explained);
        return;
      }
    }
    if (panel.chart instanceof SingularChart end) {
      descend(panel, end, end.probes().mayBeGarbled());
      return;
    }
    boolean local = panel.isContradicted() || !scattered;
    double[] x = mesh.nodes(panel);
    int node = roughness == null ? 1 : panel.isContradicted() ? nodeNear(panel, x) : roughness.peak;
    if (local
        && panel.chart instanceof LinearChart chart
        && roughness != null
        && openEnd(panel, chart, node)) {
      return;
    }
    boolean searchable =
        local
            && (panel.grade != Grade.RESOLVED || roughness == null)
            && !(panel.chart instanceof LogChart log && log.octaves() > LogChart.WIDEST);
    Optional<Breakpoint> feature = searchable ? search(panel, x, node) : Optional.empty();
    if (feature.isPresent()) {
      mesh.found.add(feature.get().at());
      out.addAll(around(mesh, panel, feature.get()));
    } else if (panel.grade == Grade.GRAINY && panel.chart instanceof LinearChart chart) {
      replace(panel, chart.cut(UNEVEN));
    } else {
      replace(panel, halves(panel.chart));
    }
  }

  /** Returns the node that is nearest the sample that a panel misses most. */
  private static int nodeNear(Panel panel, double[] x) {
    Sample worst = panel.testimony.worst();
    int nearest = 0;
    for (int j = 1; worst != null && j < x.length; j++) {
      nearest = Math.abs(x[j] - worst.x()) < Math.abs(x[nearest] - worst.x()) ? j : nearest;
    }
    return nearest;
  }

  /** If the trouble lies at a breakpoint, replaces a panel by ones that narrow toward that. */
  private boolean openEnd(Panel panel, LinearChart chart, int node) {
    int end = node <= NEAR_NODES ? -1 : node >= panel.degree() - NEAR_NODES ? 1 : 0;
    Breakpoint point = end == 0 ? null : chart.beside(end);
    if (point == null) {
      return false;
    }
    Ray ray = Ray.from(point, -end, mesh.band);
    if (point.radius() > 0 && Layout.lastOctave(chart, ray) > point.radius()) {
      replace(panel, Layout.beyond(chart, ray, point.radius(), LogChart.WIDEST_STILL, mesh.band));
    } else if (point.radius() == 0 && Singularities.hasRoom(chart, ray, mesh.band)) {
      replace(panel, Singularities.open(mesh, chart, ray, aim));
    } else {
      replace(panel, chart.halves());
    }
    return true;
  }

  private void descend(Panel panel, SingularChart chart, boolean suspectNoise) {
    if (suspectNoise && chart.probes().measureNoise(chart.length())) {
      out.add(Mesh.refit(panel, panel.series));
    } else {
      replace(panel, Singularities.descend(mesh, chart, panel.testimony.gap(), aim));
    }
  }

  private Optional<Breakpoint> search(Panel panel, double[] x, int node) {
    int n = panel.degree();
    int spread = n == 2 ? 1 : 2;
    int centre = Math.max(spread, Math.min(n - spread, node));
    int up = x[n] > x[0] ? spread : -spread;
    Sample left = mesh.sampleAt(panel, x[centre - up], centre - up);
    Sample right = mesh.sampleAt(panel, x[centre + up], centre + up);
    Sample worst = panel.testimony.worst();
    boolean witnessed =
        panel.isContradicted() && worst != null && worst.x() > left.x() && worst.x() < right.x();
    Sample middle =
        witnessed && worst != null ? worst : FeatureSearch.between(mesh.samples, left, right);
    double negligible = aim.negligible() / mesh.band.bound(aim.omega(), left.x(), right.x());
    return FeatureSearch.in(
        mesh.samples, new FeatureSearch.Bracket(left, middle, right), panel.chart, negligible);
  }

  /** Returns the panels that replace one, on the two sides of a feature in it and across it. */
  static List<Panel> around(Mesh mesh, Panel panel, Breakpoint feature) {
    Chart chart = panel.chart;
    // A point next to an end would leave no room for a panel, so it is put on that end.
    double margin =
        feature.radius() == 0 ? Breakpoint.CLOSEST_ULPS / 2 * Math.ulp(feature.at()) : 0;
    double at =
        feature.at() - chart.low() <= margin
            ? chart.low()
            : chart.high() - feature.at() <= margin ? chart.high() : feature.at();
    Breakpoint point = new Breakpoint(at, feature.radius(), feature.kind());
    double low = Math.max(chart.low(), at - point.radius());
    double high = Math.min(chart.high(), at + point.radius());
    boolean grain = isAmidGrain(panel);
    List<Panel> panels = new ArrayList<>();
    if (low > chart.low()) {
      mesh.sample(
          Layout.widening(new LinearChart(chart.low(), low, chart.beside(-1), point), mesh.band),
          grain,
          panels);
    }
    if (high > low) {
      Chart across =
          new LinearChart(
              low,
              high,
              low == chart.low() ? chart.beside(-1) : null,
              high == chart.high() ? chart.beside(1) : null);
      panels.add(mesh.sample(across, point.isSteep() ? 32 : 2, false));
    }
    if (high < chart.high()) {
      mesh.sample(
          Layout.widening(new LinearChart(high, chart.high(), point, chart.beside(1)), mesh.band),
          grain,
          panels);
    }
    return panels;
  }

  private static List<Chart> halves(Chart chart) {
    return chart instanceof LogChart log ? log.halves() : ((LinearChart) chart).halves();
  }

  private void replace(Panel panel, List<Chart> charts) {
    mesh.sample(charts, isAmidGrain(panel), out);
  }

  private static boolean isAmidGrain(Panel panel) {
    return panel.grade == Grade.GRAINY;
  }
}
