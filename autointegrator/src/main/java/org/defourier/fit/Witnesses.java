package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import org.defourier.fit.Panel.Testimony;
import org.defourier.sample.Samples;

/**
 * Compares each panel with its witnesses: every sample ever taken inside it that is not one of its
 * nodes. So a feature that was seen once is never lost. Only the panels that survive refinement are
 * compared, and each with a witness only once.
 */
final class Witnesses {
  private final Mesh mesh;
  private List<Panel> heardPanels = List.of();
  private int heardSamples;

  Witnesses(Mesh mesh) {
    this.mesh = mesh;
  }

  /** Hears the witnesses that are new to each panel, and returns whether any panel fared worse. */
  boolean hear() {
    List<Panel> panels = mesh.panels();
    Samples samples = mesh.samples;
    if (panels.equals(heardPanels) && heardSamples == samples.count()) {
      return false;
    }
    boolean worse;
    try (Hearing hearing = new Hearing(samples, panels.size())) {
      summon(hearing, panels);
      worse = judge(hearing, panels);
    }
    heardPanels = mesh.panels();
    heardSamples = samples.count();
    return worse;
  }

  /** Calls each sample for the panel that it lies in, if it is news to that. */
  private void summon(Hearing hearing, List<Panel> panels) {
    Samples samples = mesh.samples;
    int[] since = unheardFrom(panels);
    double[] lows = new double[panels.size()];
    double[] highs = new double[panels.size()];
    for (int p = 0; p < lows.length; p++) {
      lows[p] = hearsFrom(panels.get(p), -1);
      highs[p] = hearsFrom(panels.get(p), 1);
    }
    for (int i = 0, p = 0; i < samples.count(); ) {
      p = lastBelow(lows, samples.x(i), p);
      Panel panel = panels.get(p);
      double ignored = ignored(panel);
      int start = i;
      // Samples come in runs, which mostly lie in one panel.
      for (; i < samples.count() && samples.x(i) > lows[p] && samples.x(i) < highs[p]; i++) {
        boolean own = i >= panel.origin.first() && mesh.isNode(i);
        if (!own && i >= since[p] && !(samples.size(i) <= ignored)) {
          hearing.call(p, i);
        }
      }
      i = Math.max(i, start + 1);
    }
  }

  /** Returns the last index whose value is below x, or else 0. It is often near a guess. */
  private static int lastBelow(double[] ascending, double x, int guess) {
    int low = guess;
    int high = guess + 1;
    for (int step = 1; low > 0 && ascending[low] >= x; step *= 2) {
      high = low;
      low = Math.max(0, low - step);
    }
    for (int step = 1; high < ascending.length && ascending[high] < x; step *= 2) {
      low = high;
      high = Math.min(ascending.length, high + step);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns the size up to which a sample tells a panel nothing, or −1. One that is 0, or whose
   * misfit is already more than all of it, can only be told of something larger.
   */
  private static double ignored(Panel panel) {
    double size = panel.series.size;
    return (size == 0 || panel.misfit > 4 * size) && !panel.chart.isDamped() ? size : -1;
  }

  /** Replaces the panels that fared worse, and returns whether there were any. */
  private boolean judge(Hearing hearing, List<Panel> panels) {
    List<Panel> judged = null;
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      Testimony testimony = hearing.on(p, panel);
      if (testimony.miss() > 2 * panel.error
          || testimony.gap().error() > panel.testimony.gap().error()) {
        judged = judged == null ? new ArrayList<>(panels) : judged;
        judged.set(p, panel.after(testimony));
      }
    }
    if (judged != null) {
      mesh.setPanels(judged);
    }
    return judged != null;
  }

  /** Returns the index of the first sample that each panel has not been compared with. */
  private int[] unheardFrom(List<Panel> panels) {
    int[] since = new int[panels.size()];
    for (int p = 0, old = 0; p < since.length && old < heardPanels.size(); p++) {
      while (old + 1 < heardPanels.size() && heardPanels.get(old).low < panels.get(p).low) {
        old++;
      }
      since[p] = heardPanels.get(old).equals(panels.get(p)) ? heardSamples : 0;
    }
    return since;
  }

  /** Returns one end of a panel, less the few ulps that may belong to the other side of it. */
  private static double hearsFrom(Panel panel, int end) {
    Breakpoint point = panel.chart.beside(end);
    double edge = end < 0 ? panel.low : panel.high;
    return point == null || edge == 0 ? edge : edge - end * point.inset(panel.high - panel.low);
  }
}
