package org.defourier.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/**
 * The slots of a {@link Stencil} next to 0, where the kernel is still. They close in on 0 in fixed
 * steps, until a plain panel fits what is left, or f has too little weight there to matter.
 */
final class Head {
  /** The octaves of each step. Most f are smooth after the narrow ones, or not at all. */
  private static final int[] STEPS = {3, 3, 10, 32, 32, 32};

  /** A plain panel is tried before each narrow step, and after the last of them. */
  private static final int PLAIN_TRIES = 3;

  /** Inside the last step, f is probed at these shares of where that starts. */
  private static final double[] PROBES = {0x1p-8, 0x1p-24, 0x1p-56};

  /** The probes must show the weight of f falling by at least this power of x. */
  private static final double LEAST_GROWTH = 0.25;

  /** They may lie this many times above that power. */
  private static final double SLACK = 2;

  /** A slot with its panel. */
  record Filled(Slot slot, Panel panel) {}

  private final Ray ray;
  private final List<Slot> plain = new ArrayList<>();
  private final List<Slot> steps = new ArrayList<>();

  /** Prepares the slots up to a length, each from its chart and its degree. */
  Head(Ray ray, double length, BiFunction<Chart, Integer, Slot> slots) {
    this.ray = ray;
    double outer = length;
    for (int octaves : STEPS) {
      if (plain.size() < PLAIN_TRIES) {
        plain.add(slots.apply(new LinearChart(0, outer, ray.origin(), null), 16));
      }
      outer = Math.scalb(outer, -octaves);
      steps.add(slots.apply(new LogChart(ray, outer, octaves, true), octaves > 16 ? 64 : 32));
    }
  }

  /** Adds slots that cover the head to a list, and says if the innermost misses at most so much. */
  boolean fill(Samples samples, Band band, double allowed, List<Filled> out) {
    for (int i = 0; i < steps.size(); i++) {
      Panel end = i < plain.size() ? plainPanel(plain.get(i), samples) : null;
      if (end != null && end.misfit(band, band.highest()) <= allowed) {
        return out.add(new Filled(plain.get(i), end));
      }
      Slot slot = steps.get(i);
      Panel panel = slot.sample(samples);
      // ∫ f dx within the chart is at most p at its inner end, over the least growth.
      double rest = SLACK * panel.series.size(0) / LEAST_GROWTH / (Powers.LN2 * STEPS[i]);
      if (i + 1 >= plain.size() && rest * panel.weight(band, band.highest()) <= allowed) {
        out.add(
            new Filled(slot, panel.after(new Panel.Testimony(0, null, new Gap(rest, 0, 0, 0, 0)))));
        return fades(panel, samples);
      }
      out.add(new Filled(slot, panel));
    }
    return false;
  }

  /** Samples a plain slot, and compares it with the glances between 0 and its nodes. */
  private static Panel plainPanel(Slot slot, Samples samples) {
    Panel panel = slot.sample(samples);
    double[] points = new double[Mesh.GLANCES.length];
    double[] t = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = Mesh.GLANCES[i] * panel.high;
      t[i] = 2 * Mesh.GLANCES[i] - 1;
    }
    int first = samples.take(points, points.length);
    double miss = 0;
    for (int part = 0; part < panel.series.coefficients.length; part++) {
      double[] y = Chebyshev.values(panel.series.coefficients[part], t);
      for (int i = 0; i < y.length; i++) {
        miss = Math.max(miss, Math.abs(y[i] - samples.part(part, first + i)));
      }
    }
    return miss <= 2 * panel.error ? panel : panel.after(new Panel.Testimony(miss, null, Gap.NONE));
  }

  /** Returns whether the weight of f goes on falling between a panel and 0. */
  private boolean fades(Panel panel, Samples samples) {
    Sample[] probes =
        samples.take(Arrays.stream(PROBES).map(share -> ray.point(share * panel.low)).toArray());
    for (int i = 0; i < probes.length; i++) {
      double limit = SLACK * panel.series.size(0) * Math.pow(PROBES[i], LEAST_GROWTH);
      if (!(probes[i].size() * panel.chart.damping(probes[i].x()) <= limit)) {
        return false;
      }
    }
    return true;
  }
}
