package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import org.defourier.fit.Panel.Testimony;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.sample.Samples;

/**
 * Compares each panel with its witnesses: every sample ever taken inside it that is not one of its
 * nodes. So a feature that was seen once is never lost. Only the panels that survive refinement are
 * compared, and each with a witness only once.
 */
final class Witnesses {
  /** The most witnesses that are compared at a time. */
  private static final int BATCH = 64;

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
    List<Panel> judged = new ArrayList<>(panels);
    int[][] witnesses = byPanel(panels);
    boolean worse = false;
    try (Scratch scratch = Scratch.borrow()) {
      for (int p = 0; p < panels.size(); p++) {
        Panel panel = panels.get(p);
        Testimony testimony = panel.testimony;
        for (int from = witnesses[0][p]; from < witnesses[0][p + 1]; from += BATCH) {
          int count = Math.min(BATCH, witnesses[0][p + 1] - from);
          testimony = compare(panel, testimony, witnesses[1], from, count, scratch);
        }
        if (testimony.miss() > 2 * panel.error
            || testimony.gap().error() > panel.testimony.gap().error()) {
          judged.set(p, panel.after(testimony));
          worse = true;
        }
      }
    }
    mesh.setPanels(judged);
    heardPanels = judged;
    heardSamples = samples.count();
    return worse;
  }

  /** Returns where each panel's unheard witnesses start, and the indices of them all. */
  private int[][] byPanel(List<Panel> panels) {
    Samples samples = mesh.samples;
    int[] since = unheardFrom(panels);
    int[] owners = new int[samples.count()];
    int[] starts = new int[panels.size() + 2];
    int p = -1;
    double low = 0;
    double high = 0;
    for (int i = 0; i < owners.length; i++) {
      double x = samples.x(i);
      if (!(x > low && x < high)) {
        p = mesh.indexOf(x);
        low = p < 0 ? 0 : hearsFrom(panels.get(p).chart, -1);
        high = p < 0 ? 0 : hearsFrom(panels.get(p).chart, 1);
      }
      if (x > low && x < high && i >= since[p] && !mesh.isNodeOf(panels.get(p), i)) {
        owners[i] = p + 1;
        starts[p + 2]++;
      }
    }
    for (int q = 2; q < starts.length; q++) {
      starts[q] += starts[q - 1];
    }
    int[] indices = new int[starts[starts.length - 1]];
    for (int i = 0; i < owners.length; i++) {
      if (owners[i] > 0) {
        indices[starts[owners[i]]++] = i;
      }
    }
    return new int[][] {starts, indices};
  }

  /** Returns the index of the first sample that each panel has not been compared with. */
  private int[] unheardFrom(List<Panel> panels) {
    int[] since = new int[panels.size()];
    for (int p = 0, old = 0; p < since.length && old < heardPanels.size(); p++) {
      while (old + 1 < heardPanels.size()
          && heardPanels.get(old).chart.low() < panels.get(p).chart.low()) {
        old++;
      }
      since[p] = heardPanels.get(old).equals(panels.get(p)) ? heardSamples : 0;
    }
    return since;
  }

  /** Returns one end of a chart, less the few ulps that may belong to the other side of it. */
  private static double hearsFrom(Chart chart, int end) {
    Breakpoint point = chart.beside(end);
    double edge = end < 0 ? chart.low() : chart.high();
    return point == null || edge == 0 ? edge : edge - end * point.inset(chart.width());
  }

  private Testimony compare(
      Panel panel, Testimony before, int[] indices, int from, int count, Scratch scratch) {
    Samples samples = mesh.samples;
    Chart chart = panel.chart;
    double[] t = scratch.first;
    double[] y = scratch.second;
    // The misses lie in the second half of t, past the padding of the first.
    int misses = 2 * BATCH;
    for (int k = 0; k < count; k++) {
      t[k] = chart.coordinate(samples.x(indices[from + k]));
      t[misses + k] = 0;
    }
    int terms = panel.series.terms();
    for (int part = 0; part < panel.series.coefficients.length; part++) {
      ArrayMath.INSTANCE.chebyshev(panel.series.coefficients[part], terms, t, y, count);
      for (int k = 0; k < count; k++) {
        int i = indices[from + k];
        t[misses + k] += Math.abs(Mesh.damped(chart, samples.x(i), samples.part(part, i)) - y[k]);
      }
    }
    double worst = before.miss();
    int culprit = -1;
    Gap gap = before.gap();
    for (int k = 0; k < count; k++) {
      int i = indices[from + k];
      double miss = t[misses + k];
      if (chart instanceof SingularChart end
          && end.ray().distance(samples.x(i)) < end.gap(panel.degree())) {
        // Its miss may begin right after the probe before it.
        double reach = Math.scalb(end.ray().distance(samples.x(i)), Probes.STEP);
        gap = gap.atLeast(end, samples.get(i), miss, Math.min(reach, end.gap(panel.degree())));
      } else if (miss > worst) {
        worst = miss;
        culprit = i;
      }
    }
    return new Testimony(worst, culprit < 0 ? before.worst() : samples.get(culprit), gap);
  }
}
