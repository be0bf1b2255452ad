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
  private static final int BATCH = 40;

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
    Testimony[] testimonies = new Testimony[panels.size()];
    try (Scratch scratch = Scratch.borrow()) {
      for (int from = 0, to; from < samples.count(); from = to) {
        to = from + 1;
        int p = mesh.indexOf(samples.x(from));
        Panel panel = p < 0 ? null : panels.get(p);
        if (panel != null
            && samples.x(from) > hearsFrom(panel, -1)
            && samples.x(from) < hearsFrom(panel, 1)) {
          // Samples come in runs, which mostly lie in one panel.
          boolean own = from >= panel.origin.first() && mesh.isNode(from);
          to = endOfRun(panel, from, own);
          if (!own && to > since[p] && couldMatter(panel, from, to)) {
            Testimony before = testimonies[p] == null ? panel.testimony : testimonies[p];
            testimonies[p] = compare(panel, before, Math.max(from, since[p]), to, scratch);
          }
        }
      }
    }
    boolean worse = judge(testimonies);
    heardPanels = mesh.panels();
    heardSamples = samples.count();
    return worse;
  }

  /** Returns the end of a run of samples in a panel, which are all its own nodes or all not. */
  private int endOfRun(Panel panel, int from, boolean own) {
    Samples samples = mesh.samples;
    int end =
        own
            ? mesh.nextWitness(from, from + BATCH)
            : mesh.nextNode(Math.max(from, panel.origin.first()));
    end = Math.min(end, Math.min(samples.count(), from + BATCH));
    double low = hearsFrom(panel, -1);
    double high = hearsFrom(panel, 1);
    int to = from + 1;
    while (to < end && samples.x(to) > low && samples.x(to) < high) {
      to++;
    }
    return to;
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
  private boolean judge(Testimony[] testimonies) {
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

  private Testimony compare(Panel panel, Testimony before, int from, int to, Scratch scratch) {
    double[] misses = misses(panel, from, to - from, scratch);
    Samples samples = mesh.samples;
    // Evaluating the polynomial has rounding errors of its own.
    double worst = Math.max(before.miss(), 2 * panel.error + 4 * Panel.EPSILON * panel.series.size);
    int culprit = -1;
    Gap gap = before.gap();
    SingularChart end = panel.chart instanceof SingularChart singular ? singular : null;
    double nearest = end == null ? 0 : end.gap(panel.degree());
    for (int i = from; i < to; i++) {
      double miss = misses[2 * BATCH + i - from];
      if (end != null && end.ray().distance(samples.x(i)) < nearest) {
        // Its miss may begin right after the probe before it.
        double reach = end.ray().distance(samples.x(i)) * (1 << Probes.STEP);
        gap = gap.atLeast(end, samples.get(i), miss, Math.min(reach, nearest));
      } else if (miss > worst) {
        worst = miss;
        culprit = i;
      }
    }
    return culprit >= 0
        ? new Testimony(worst, samples.get(culprit), gap)
        : end == null ? before : new Testimony(before.miss(), before.worst(), gap);
  }

  /** Returns an array with a panel's misses of some samples, from the index 2 × {@link #BATCH}. */
  private double[] misses(Panel panel, int from, int count, Scratch scratch) {
    Samples samples = mesh.samples;
    Chart chart = panel.chart;
    int terms = panel.series.terms();
    double[] t = scratch.first;
    double[] y = scratch.second;
    for (int k = 0; k < count; k++) {
      t[k] = chart.coordinate(samples.x(from + k));
      t[2 * BATCH + k] = 0;
    }
    boolean damped = chart.isDamped();
    for (int part = 0; part < panel.series.coefficients.length; part++) {
      ArrayMath.INSTANCE.chebyshev(panel.series.coefficients[part], terms, t, y, count);
      for (int k = 0; k < count; k++) {
        double value = samples.part(part, from + k);
        value =
            damped || !Double.isFinite(value)
                ? Mesh.damped(chart, samples.x(from + k), value)
                : value;
        t[2 * BATCH + k] += Math.abs(value - y[k]);
      }
    }
    return t;
  }
}
