package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.panel.Allowance;
import org.defourier.panel.Band;
import org.defourier.panel.Layout;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.LogSegment;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Panel.Grade;
import org.defourier.panel.Segment;
import org.defourier.panel.SingularSegment;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;

/** Improves panels: by more nodes, by accepting noise, by a cut at a feature, or by a split. */
public final class Refiner {
  private final Mesh mesh;
  private final Allowance allowed;

  /** The misfit of each panel over what all of its kind may have, or 0 if those have no more. */
  private final double[] excesses;

  private Refiner(Mesh mesh, Allowance allowed) {
    this.mesh = mesh;
    this.allowed = allowed;
    excesses = new double[mesh.panels().size()];
    double forMisfit = allowed.misfit();
    double forDetail = allowed.detail();
    for (int i = 0; i < excesses.length; i++) {
      Panel panel = mesh.panels().get(i);
      boolean detail = panel.grade == Grade.DETAILED && !mesh.oscillates();
      double limit = detail ? forDetail : forMisfit;
      boolean over = (detail ? allowed.errors().detail() : allowed.errors().misfit()) > limit;
      double misfit = over && panel.canImprove() ? panel.misfit(mesh.band, allowed.omega()) : 0;
      excesses[i] = misfit == 0 ? 0 : misfit / limit;
    }
  }

  /** Improves the worst panels of some meshes, and returns whether there were any to improve. */
  public static boolean improveWorst(List<Mesh> meshes, Allowance allowed) {
    List<Refiner> refiners = new ArrayList<>(meshes.size());
    double worst = 0;
    int count = 0;
    for (Mesh mesh : meshes) {
      Refiner refiner = new Refiner(mesh, allowed);
      refiners.add(refiner);
      count += refiner.excesses.length;
      for (double excess : refiner.excesses) {
        worst = excess > worst ? excess : worst;
      }
    }
    double worthwhile =
        Math.max(ROUND_SHARE * worst, Math.max(1.0 / count, Math.min(worst, 1) / 4));
    for (int i = 0; i < refiners.size() && worst > 0; i++) {
      refiners.get(i).improveFrom(Math.min(worst, worthwhile));
    }
    return worst > 0;
  }

  private void improveFrom(double leastExcess) {
    List<Panel> improved = new ArrayList<>(excesses.length + 8);
    for (int i = 0; i < excesses.length; i++) {
      Panel panel = mesh.panels().get(i);
      if (excesses[i] >= leastExcess) {
        improved.addAll(improve(panel, 1 / (2 * excesses[i])));
      } else {
        improved.add(panel);
      }
    }
    mesh.setPanels(improved);
  }

  /** Returns what replaces a panel whose misfit should fall by a factor. */
  private List<Panel> improve(Panel panel, double factor) {
    double corners = panel.segment.isSingular() ? 0 : mesh.lattice.count(panel.segment);
    if (corners > 0) {
      return corners > MOST_CORNERS
          ? split(panel)
          : sample(mesh, panel, mesh.lattice.cells(panel.segment, MOST_CORNERS));
    }
    if (panel.grade == Grade.NOISY && panel.isLopsided(mesh.band, allowed.omega())) {
      return split(panel);
    }
    if (missesItsGap(panel)) {
      return descend(panel, true);
    }
    Panel rounded = Scatter.allowForRounding(panel);
    if (rounded != null) {
      return List.of(rounded);
    }
    return needsMoreNodes(panel, factor) ? List.of(mesh.doubled(panel)) : cut(panel);
  }

  private static boolean missesItsGap(Panel panel) {
    return panel.isQuiet() && panel.misses.gap().worst() > 8 * panel.degree() * panel.error;
  }

  private static boolean needsMoreNodes(Panel panel, double factor) {
    int n = panel.degree();
    int highest = panel.segment.highestDegree();
    if (panel.grade == Grade.NOISY || n == 2 || n == highest || panel.isContradicted()) {
      return false;
    }
    // Twice the nodes continue the fall of the coefficients over two more halves.
    double decay = panel.series.decay();
    boolean converging =
        2 * n < highest
            ? decay < WORTH_DOUBLING
            : decay * decay < OPTIMISM * factor || decay < 1e-3;
    boolean tooFewToJudge = n == 8;
    // A wave is cheapest with the most nodes, and small detail is told from one by 33.
    boolean mayBeWave =
        panel.segment.suitsWaves() && panel.grade == Grade.ROUGH && !panel.isQuiet();
    boolean mayBeDetail = n == 16 && !panel.origin.amidDetail();
    return converging || tooFewToJudge || ((mayBeWave || mayBeDetail) && panel.isWavy());
  }

  /** Finds what is wrong with a panel that more nodes would not mend, and replaces it. */
  private List<Panel> cut(Panel panel) {
    boolean bracket = panel.degree() == 2;
    boolean scattered = !bracket && !panel.series.roughness().isIsolated();
    if (panel.grade != Grade.NOISY && (scattered || (panel.isContradicted() && panel.isQuiet()))) {
      Panel measured = Scatter.measure(mesh, panel);
      if (measured.grade == Grade.NOISY) {
        return List.of(measured);
      }
    }
    if (panel.segment.isSingular()) {
      return descend(panel, false);
    }
    if (scattered && !panel.isContradicted()) {
      return split(panel);
    }
    double[] x = panel.nodes();
    int node =
        bracket ? 1 : panel.isContradicted() ? nodeNear(panel, x) : panel.series.roughness().peak;
    int end = bracket ? 0 : node <= NEAR_NODES ? -1 : node >= panel.degree() - NEAR_NODES ? 1 : 0;
    Breakpoint point = end == 0 ? null : panel.segment.beside(end);
    if (point != null) {
      return narrowToward(panel, mesh.band.ray(point, -end));
    }
    boolean searchable = (panel.grade != Grade.RESOLVED || bracket) && panel.segment.suitsSearch();
    Optional<Breakpoint> feature = searchable ? search(panel, x, node) : Optional.empty();
    feature.ifPresent(found -> mesh.found.add(found.at()));
    return feature.isPresent() ? around(mesh, panel, feature.get()) : split(panel);
  }

  /** Returns the node that is nearest the sample that a panel misses most. */
  private static int nodeNear(Panel panel, double[] x) {
    Sample worst = panel.misses.worst();
    int nearest = 0;
    for (int j = 1; worst != null && j < x.length; j++) {
      nearest = Math.abs(x[j] - worst.x()) < Math.abs(x[nearest] - worst.x()) ? j : nearest;
    }
    return nearest;
  }

  /** Returns panels that narrow toward the breakpoint at which the trouble in one lies. */
  private List<Panel> narrowToward(Panel panel, Ray ray) {
    Segment segment = panel.segment;
    Band band = mesh.band;
    double radius = ray.origin().radius();
    if (radius > 0 && Layout.lastOctave(segment, ray) > radius) {
      return sample(
          mesh, panel, Layout.beyond(segment, ray, radius, LogSegment.WIDEST_STILL, band));
    }
    return radius == 0 && SingularSegment.fitsIn(segment, ray, band)
        ? sample(mesh, panel, SingularSegment.open(segment, ray, mesh.samples, allowed, band))
        : split(panel);
  }

  private List<Panel> descend(Panel panel, boolean suspectNoise) {
    return panel.segment.probeNoise(suspectNoise)
        ? List.of(panel.refit(panel.series))
        : split(panel);
  }

  private Optional<Breakpoint> search(Panel panel, double[] x, int node) {
    int n = panel.degree();
    int spread = n == 2 ? 1 : 2;
    int centre = Math.max(spread, Math.min(n - spread, node));
    int up = x[n] > x[0] ? spread : -spread;
    Sample left = panel.sampleAt(x[centre - up], centre - up);
    Sample right = panel.sampleAt(x[centre + up], centre + up);
    Sample worst = panel.misses.worst();
    boolean seen =
        panel.isContradicted() && worst != null && worst.x() > left.x() && worst.x() < right.x();
    Sample middle =
        seen && worst != null ? worst : FeatureSearch.between(mesh.samples, left, right);
    double negligible =
        allowed.negligible() / mesh.band.bound(allowed.omega(), left.x(), right.x());
    return FeatureSearch.in(
        mesh.samples, new FeatureSearch.Bracket(left, middle, right), panel.segment, negligible);
  }

  /** Returns the panels that replace one, on the two sides of a feature in it and across it. */
  static List<Panel> around(Mesh mesh, Panel panel, Breakpoint feature) {
    Segment segment = panel.segment;
    // A point next to an end would leave no room for a panel, so it is put on that end.
    double margin =
        feature.radius() == 0 ? Breakpoint.CLOSEST_ULPS / 2 * Math.ulp(feature.at()) : 0;
    double at =
        feature.at() - panel.low <= margin
            ? panel.low
            : panel.high - feature.at() <= margin ? panel.high : feature.at();
    Breakpoint point = new Breakpoint(at, feature.radius(), feature.kind());
    double low = Math.max(panel.low, at - point.radius());
    double high = Math.min(panel.high, at + point.radius());

    List<Panel> panels = new ArrayList<>();
    if (low > panel.low) {
      LinearSegment below = new LinearSegment(panel.low, low, segment.beside(-1), point);
      panels.addAll(sample(mesh, panel, Layout.widening(below, mesh.band)));
    }
    if (high > low) {
      Segment across =
          new LinearSegment(
              low,
              high,
              low == panel.low ? segment.beside(-1) : null,
              high == panel.high ? segment.beside(1) : null);
      panels.add(mesh.sample(across, point.isSteep() ? 32 : 2, false));
    }
    if (high < panel.high) {
      LinearSegment above = new LinearSegment(high, panel.high, point, segment.beside(1));
      panels.addAll(sample(mesh, panel, Layout.widening(above, mesh.band)));
    }
    return panels;
  }

  private List<Panel> split(Panel panel) {
    return sample(mesh, panel, panel.segment.split(panel, allowed, mesh.band));
  }

  private static List<Panel> sample(Mesh mesh, Panel replaced, List<Segment> segments) {
    return mesh.sample(segments, replaced.grade == Grade.DETAILED);
  }
}
