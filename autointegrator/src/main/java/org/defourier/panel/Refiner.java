package org.defourier.panel;

import java.util.List;
import java.util.OptionalDouble;
import org.defourier.filon.Chebyshev;
import org.defourier.panel.Panel.Grade;
import org.defourier.sample.Sample;

/** Decides how to improve a panel: more nodes, a split, a new anchor, or acceptance as noise. */
public final class Refiner {
  /** A panel with fewer doubles across it than this has nodes that coincide. */
  private static final double NARROWEST_ULPS = 0x1p11;

  /** An open panel gives up twice as many octaves each time, but at most this many. */
  private static final int LONGEST_DESCENT = 32;

  /** If the coefficients of a first panel fall by this factor, more nodes beat a split. */
  private static final double WORTH_DOUBLING = 0.06;

  /** Noise is measured in steps this many times finer than the nodes, where any wave is smooth. */
  private static final double JITTER_STEPS = 1500;

  private Refiner() {}

  /** Returns whether a panel can be improved. */
  public static boolean canImprove(Panel panel) {
    return panel.probes == null ? panel.chart.ulps() > NARROWEST_ULPS : !panel.isShortest();
  }

  /** Returns what replaces a panel whose misfit should fall by a factor. */
  public static List<Panel> improve(Panel panel, double factor) {
    Probes probes = panel.probes;
    if (probes != null && panel.isQuiet() && panel.gap.worst() > 8 * panel.degree() * panel.error) {
      return descendUnlessGarbled(panel, probes);
    }
    if (gainsFromDoubling(panel, factor)) {
      return List.of(Panels.doubled(panel));
    }
    if (acceptAsNoise(panel)) {
      return List.of(panel);
    }
    if (probes != null) {
      return probes.mayBeGarbled() ? descendUnlessGarbled(panel, probes) : descend(panel, probes);
    }
    if (panel.grade == Grade.ROUGH && panel.streak >= 2) {
      OptionalDouble feature = Zoom.find(panel);
      if (feature.isPresent()) {
        return Panels.anchored(panel, feature.getAsDouble());
      }
      panel.streak = 0;
    }
    return halve(panel);
  }

  private static boolean gainsFromDoubling(Panel panel, double factor) {
    int n = panel.degree();
    if (panel.grade == Grade.NOISY
        || n == Chebyshev.HIGHEST
        || panel.error > 2 * panel.series.tail) {
      return false;
    }
    // Twice the nodes continue the fall of the coefficients over two more halves.
    double decay = panel.series.decay();
    boolean promising =
        n == Chebyshev.LOWEST
            ? decay < WORTH_DOUBLING
            : decay * decay < 10 * factor || decay < 1e-3;
    return promising
        || (panel.isWavy() && !panel.chart.isOpen() && panel.chart.span == 0 && !panel.isQuiet());
  }

  /** Accepts a rough panel if f jitters by as much as the panel misses it, and says if it did. */
  public static boolean acceptAsNoise(Panel panel) {
    boolean falls = panel.series.decay() < 0.1 && panel.error <= 2 * panel.series.tail;
    if (panel.grade != Grade.ROUGH || !panel.isQuiet() || falls) {
      return false;
    }
    Chart chart = panel.chart;
    int n = panel.degree();
    for (int j : new int[] {1, n - 1}) {
      Sample node = panel.nodes[j];
      double step = (panel.nodes[j + 1].x() - node.x()) / JITTER_STEPS;
      double power = chart.power(chart.offset(node.x()), panel.series.tilt);
      if (Jitter.near(chart.curve(), node, step) / power > panel.error / 20) {
        panel.grade = Grade.NOISY;
        return true;
      }
    }
    return false;
  }

  private static List<Panel> descendUnlessGarbled(Panel panel, Probes probes) {
    return probes.measureNoise(panel.chart.outer)
        ? List.of(Panels.successor(panel, panel.nodes, panel.witnesses))
        : descend(panel, probes);
  }

  /** Shortens an open panel, and covers what it gives up with a logarithmic one. */
  private static List<Panel> descend(Panel panel, Probes probes) {
    Chart chart = panel.chart;
    int octaves = Math.min(2 << Math.min(panel.streak, 8), LONGEST_DESCENT);
    double length = Math.max(Math.scalb(chart.outer, -octaves), probes.shortestPanel());
    double edge = chart.arm.point(length);
    List<Sample> known = panel.samples();
    known.addAll(probes.within(chart.outer));
    known.removeIf(sample -> chart.offset(sample.x()) <= probes.garbled());
    Panel outer = Panels.closed(chart.arm, edge, chart.far, known);
    known = panel.samples();
    known.add(outer.nodes[0]);
    Panel inner = Panels.sample(new Chart(chart.arm, chart.near, edge), known, probes);
    inner.streak = panel.streak + 1;
    return List.of(inner, outer);
  }

  private static List<Panel> halve(Panel panel) {
    Chart chart = panel.chart;
    double middle = chart.middle();
    List<Sample> known = panel.samples();
    Panel inner = Panels.closed(chart.arm, chart.near, middle, known);
    known.add(inner.nodes[inner.degree()]);
    Panel outer = Panels.closed(chart.arm, middle, chart.far, known);
    boolean innerIsWorse = trouble(inner) > trouble(outer);
    Panel worse = innerIsWorse ? inner : outer;
    Panel better = innerIsWorse ? outer : inner;
    if (better.isSmooth() || trouble(better) < 1e-3 * trouble(worse)) {
      worse.streak = panel.streak + 1;
    }
    return List.of(inner, outer);
  }

  private static double trouble(Panel panel) {
    return panel.error * panel.chart.weight(panel.series.tilt, Double.POSITIVE_INFINITY);
  }
}
