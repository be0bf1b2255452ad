package org.defourier.fit;

import java.util.Arrays;
import java.util.List;
import org.defourier.fit.Panel.Testimony;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.sample.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Compares panels with samples that come in any order. They are queued by panel, since a polynomial
 * is evaluated at many points in little more time than at one.
 */
final class Hearing implements AutoCloseable {
  /** The most samples that are compared at a time. */
  private static final int BATCH = 128;

  /** Where the misses and the indices of a batch lie in the work arrays, past its padded values. */
  private static final int ASIDE = 2 * BATCH;

  private final Samples samples;
  private final List<Panel> panels;
  private final @Nullable Testimony[] testimonies;

  /** For each panel, 1 + the last place in the queue that is its own, or 0. */
  private final int[] lasts;

  /**
   * At every other place: the ends of a run of samples, and 1 + the same panel's place before it.
   */
  private final Scratch queue = Scratch.borrow();

  private final Scratch work = Scratch.borrow();
  private int queued;

  Hearing(Samples samples, List<Panel> panels) {
    this.samples = samples;
    this.panels = panels;
    testimonies = new Testimony[panels.size()];
    lasts = new int[panels.size()];
  }

  /** Queues some samples for panel p. */
  void call(int p, int from, int to) {
    if (queued == Scratch.LENGTH) {
      finish();
    }
    queue.first[queued] = from;
    queue.first[queued + 1] = to;
    queue.second[queued] = lasts[p];
    lasts[p] = queued + 1;
    queued += 2;
  }

  /** Compares all that are queued, and returns the testimony on each panel that had any. */
  @Nullable Testimony[] finish() {
    for (int p = 0; p < lasts.length; p++) {
      int count = 0;
      for (int place = lasts[p]; place > 0; place = (int) queue.second[place - 1]) {
        for (int i = (int) queue.first[place - 1], to = (int) queue.first[place]; i < to; i++) {
          work.second[ASIDE + count++] = i;
          if (count == BATCH) {
            compare(p, count);
            count = 0;
          }
        }
      }
      if (count > 0) {
        compare(p, count);
      }
    }
    Arrays.fill(lasts, 0);
    queued = 0;
    return testimonies;
  }

  private int index(int k) {
    return (int) work.second[ASIDE + k];
  }

  private void compare(int p, int count) {
    Panel panel = panels.get(p);
    Testimony earlier = testimonies[p];
    Testimony before = earlier == null ? panel.testimony : earlier;
    measure(panel, count);
    // Evaluating the polynomial has rounding errors of its own.
    double worst = Math.max(before.miss(), 2 * panel.error + 4 * Panel.EPSILON * panel.series.size);
    int culprit = -1;
    Gap gap = before.gap();
    SingularChart end = panel.chart instanceof SingularChart singular ? singular : null;
    double nearest = end == null ? 0 : end.gap(panel.degree());
    for (int k = count - 1; k >= 0; k--) {
      double miss = work.first[ASIDE + k];
      if (end != null && end.ray().distance(samples.x(index(k))) < nearest) {
        // Its miss may begin right after the probe before it.
        double reach = end.ray().distance(samples.x(index(k))) * (1 << Probes.STEP);
        gap = gap.atLeast(end, samples.get(index(k)), miss, Math.min(reach, nearest));
      } else if (miss > worst) {
        worst = miss;
        culprit = index(k);
      }
    }
    testimonies[p] =
        culprit >= 0
            ? new Testimony(worst, samples.get(culprit), gap)
            : end == null ? before : new Testimony(before.miss(), before.worst(), gap);
  }

  /** Sets aside how far a panel misses each sample of the batch. */
  private void measure(Panel panel, int count) {
    Chart chart = panel.chart;
    double[] t = work.first;
    double[] y = work.second;
    for (int k = 0; k < count; k++) {
      t[k] = chart.coordinate(samples.x(index(k)));
      t[ASIDE + k] = 0;
    }
    boolean damped = chart.isDamped();
    for (int part = 0; part < panel.series.coefficients.length; part++) {
      ArrayMath.INSTANCE.chebyshev(
          panel.series.coefficients[part], panel.series.terms(), t, y, count);
      for (int k = 0; k < count; k++) {
        double value = samples.part(part, index(k));
        value =
            damped || !Double.isFinite(value)
                ? Mesh.damped(chart, samples.x(index(k)), value)
                : value;
        t[ASIDE + k] += Math.abs(value - y[k]);
      }
    }
  }

  @Override
  public void close() {
    work.close();
    queue.close();
  }
}
