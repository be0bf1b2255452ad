package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import org.defourier.fit.Panel.Testimony;
import org.defourier.sample.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Compares each panel with its witnesses: every sample ever taken inside it that is not one of its
 * nodes. So a feature that was seen once is never lost. Only the panels that survive refinement are
 * compared, and each with a witness only once.
 */
final class Witnesses {
  /** A panel's own nodes are passed over at most this many at a time. */
  private static final int RUN = 33;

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
    int[] since = unheardFrom(panels);
    boolean worse;
    try (Hearing hearing = new Hearing(samples, panels)) {
      int p = -1;
      double low = 0;
      double high = 0;
      for (int from = 0, to; from < samples.count(); from = to) {
        to = from + 1;
        double x = samples.x(from);
        if (!(x > low && x < high)) {
          p = mesh.indexOf(x);
          low = p < 0 ? 0 : hearsFrom(panels.get(p), -1);
          high = p < 0 ? 0 : hearsFrom(panels.get(p), 1);
        }
        if (x > low && x < high) {
          // Samples come in runs, which mostly lie in one panel.
          Panel panel = panels.get(p);
          boolean own = from >= panel.origin.first() && mesh.isNode(from);
          int end =
              own
                  ? mesh.nextWitness(from, from + RUN)
                  : mesh.nextNode(Math.max(from, panel.origin.first()));
          end = Math.min(end, samples.count());
          while (to < end && samples.x(to) > low && samples.x(to) < high) {
            to++;
          }
          if (!own && to > since[p] && couldMatter(panel, from, to)) {
            hearing.call(p, Math.max(from, since[p]), to);
          }
        }
      }
      worse = judge(hearing.finish());
    }
    heardPanels = mesh.panels();
    heardSamples = samples.count();
    return worse;
  }

  /** A panel whose misfit is already more than all of it can only be told of something larger. */
  private boolean couldMatter(Panel panel, int from, int to) {
    boolean matters = panel.misfit <= 4 * panel.series.size || panel.chart.isDamped();
    for (int i = from; i < to && !matters; i++) {
      matters = !(mesh.samples.size(i) <= panel.series.size);
    }
    return matters;
  }

  /** Replaces the panels that fared worse, and returns whether there were any. */
  private boolean judge(@Nullable Testimony[] testimonies) {
    List<Panel> judged = null;
    for (int p = 0; p < testimonies.length; p++) {
      Panel panel = mesh.panels().get(p);
      Testimony testimony = testimonies[p];
      if (testimony != null
          && (testimony.miss() > 2 * panel.error
              || testimony.gap().error() > panel.testimony.gap().error())) {
        judged = judged == null ? new ArrayList<>(mesh.panels()) : judged;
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
