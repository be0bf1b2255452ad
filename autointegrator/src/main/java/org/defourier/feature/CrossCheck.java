package org.defourier.feature;

import java.util.ArrayList;
import java.util.List;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Scratch;
import org.defourier.panel.Gap;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Panel.Misses;
import org.defourier.panel.Segment;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Samples;

/**
 * Compares each panel with every sample ever taken inside it that is not one of its nodes. So a
 * feature that was seen once is never lost. Only the panels that survive refinement are compared,
 * and each with a sample only once.
 */
public final class CrossCheck {
  /** A polynomial is evaluated at so many points in little more time than at one. */
  private static final int BATCH = 256;

  /** Where the misses of a batch lie in a work array, past its padded points. */
  private static final int MISSES = 2 * BATCH;

  private final Mesh mesh;
  private final Samples samples;
  private List<Panel> checkedPanels = List.of();
  private int checkedSamples;

  public CrossCheck(Mesh mesh) {
    this.mesh = mesh;
    samples = mesh.samples;
  }

  /** Compares the panels with the samples that are new to them, and says if any fared worse. */
  public boolean run() {
    List<Panel> panels = mesh.panels();
    if (panels.equals(checkedPanels) && checkedSamples == samples.count()) {
      return false;
    }
    int[] earlier = new int[samples.count()];
    int[] lasts = queue(panels, earlier);
    List<Panel> checked = new ArrayList<>(panels);
    try (Scratch work = Scratch.borrow()) {
      for (int p = 0; p < lasts.length; p++) {
        Panel panel = panels.get(p);
        Misses misses = lasts[p] < 0 ? panel.misses : compare(panel, lasts[p], earlier, work);
        if (misses.largest() > 2 * panel.error
            || misses.gap().error() > panel.misses.gap().error()) {
          checked.set(p, panel.after(misses));
        }
      }
    }
    mesh.setPanels(checked);
    checkedPanels = checked;
    checkedSamples = samples.count();
    return !checked.equals(panels);
  }

  /**
   * Chains the samples that are new to each panel, through the index of the one before. Returns the
   * last of each chain, or −1.
   */
  private int[] queue(List<Panel> panels, int[] earlier) {
    int[] lasts = new int[panels.size()];
    int[] since = new int[lasts.length];
    for (int p = 0, old = 0; p < lasts.length; p++) {
      while (old < checkedPanels.size() && checkedPanels.get(old).low < panels.get(p).low) {
        old++;
      }
      boolean same = old < checkedPanels.size() && checkedPanels.get(old).equals(panels.get(p));
      since[p] = same ? checkedSamples : 0;
      lasts[p] = -1;
    }
    Panel panel = panels.get(0);
    for (int i = 0, p = 0; i < earlier.length; i++) {
      double x = samples.x(i);
      // Samples come in runs, which mostly lie in one panel.
      if (x <= panel.low || x > panel.high) {
        p = Math.max(0, mesh.indexOf(x));
        panel = panels.get(p);
      }
      if (i >= panel.origin.first() && mesh.isNode(i)) {
        i = Math.max(i, panel.origin.end() - 1);
      } else if (i >= since[p] && x < panel.high) {
        earlier[i] = lasts[p];
        lasts[p] = i;
      }
    }
    return lasts;
  }

  /** Returns the misses of a panel, with those of a chain of samples. */
  private Misses compare(Panel panel, int last, int[] earlier, Scratch work) {
    double low = innerEnd(panel, -1);
    double high = innerEnd(panel, 1);
    double ignored = ignored(panel);
    Misses misses = panel.misses;
    for (int i = last; i >= 0; ) {
      int count = 0;
      for (; i >= 0 && count < BATCH; i = earlier[i]) {
        if (samples.x(i) > low && samples.x(i) < high && !(samples.size(i) <= ignored)) {
          work.indices[count++] = i;
        }
      }
      misses = count == 0 ? misses : compareBatch(panel, misses, work, count);
    }
    return misses;
  }

  /** Returns one end of a panel, less the few ulps that may belong to the other side of it. */
  private static double innerEnd(Panel panel, int end) {
    Breakpoint point = panel.segment.beside(end);
    double edge = end < 0 ? panel.low : panel.high;
    return point == null || edge == 0 ? edge : edge - end * point.inset(panel.high - panel.low);
  }

  /**
   * Returns the size up to which a sample tells a panel nothing, or −1. One that is 0, or whose
   * misfit is already more than all of it, can only be told of something larger.
   */
  private static double ignored(Panel panel) {
    double size = panel.series.size;
    return (size == 0 || panel.misfit > 4 * size) && !panel.segment.isDamped() ? size : -1;
  }

  /** Returns the misses of a panel, with those of a batch of samples. */
  private Misses compareBatch(Panel panel, Misses before, Scratch work, int count) {
    Segment segment = panel.segment;
    int[] batch = work.indices;
    double[] t = work.first;
    for (int k = 0; k < count; k++) {
      t[k] = samples.x(batch[k]);
      t[MISSES + k] = 0;
    }
    segment.toCoordinates(t, count);
    boolean damped = segment.isDamped();
    double[][] coefficients = panel.series.coefficients;
    for (int part = 0; part < coefficients.length; part++) {
      ArrayMath.INSTANCE.chebyshev(coefficients[part], panel.series.terms(), t, work.second, count);
      for (int k = 0; k < count; k++) {
        double value = samples.part(part, batch[k]);
        value =
            damped || !Double.isFinite(value) ? segment.damped(samples.x(batch[k]), value) : value;
        t[MISSES + k] += Math.abs(value - work.second[k]);
      }
    }
    // Evaluating the polynomial has rounding errors of its own.
    double expected = 2 * panel.error + 4 * Panel.EPSILON * panel.series.size;
    double firstNode = segment.isSingular() ? Chebyshev.ofDegree(panel.degree()).node(1) : -2;
    Misses misses = before;
    for (int k = count - 1; k >= 0; k--) {
      double miss = t[MISSES + k];
      if (t[k] < firstNode) {
        if (!(miss <= misses.gap().error())) {
          Gap gap = segment.gapAfter(misses.gap(), panel.degree(), samples.get(batch[k]), miss);
          misses = new Misses(misses.largest(), misses.worst(), gap);
        }
      } else if (miss > expected && miss > misses.largest()) {
        misses = new Misses(miss, samples.get(batch[k]), misses.gap());
      }
    }
    return misses;
  }
}
