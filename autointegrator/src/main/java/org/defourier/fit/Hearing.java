package org.defourier.fit;

import java.util.Arrays;
import org.defourier.fit.Panel.Testimony;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.sample.Samples;

/**
 * Compares panels with samples that come in any order. They are queued by panel, since a polynomial
 * is evaluated at many points in little more time than at one.
 */
final class Hearing implements AutoCloseable {
  /** The most samples that are compared at a time. */
  private static final int BATCH = 256;

  /** Where the misses of a batch lie in a work array, past its padded points. */
  private static final int MISSES = 2 * BATCH;

  private static final int NONE = -1;

  private final Samples samples;
  private final Scratch queue = Scratch.borrow();
  private final Scratch work = Scratch.borrow();

  /** For each panel, the last sample that was called for it. */
  private final int[] lasts;

  /** For each sample, the one that was called before it for the same panel. */
  private final int[] earlier;

  /** The samples that are being compared. */
  private final int[] batch = work.indices;

  Hearing(Samples samples, int panels) {
    this.samples = samples;
    lasts = new int[panels];
    Arrays.fill(lasts, NONE);
    earlier = samples.count() <= Scratch.LENGTH ? queue.indices : new int[samples.count()];
  }

  /** Queues sample i for panel p. */
  void call(int p, int i) {
    earlier[i] = lasts[p];
    lasts[p] = i;
  }

  /** Returns the testimony on panel p, with that of the samples that were called for it. */
  Testimony on(int p, Panel panel) {
    Testimony testimony = panel.testimony;
    for (int i = lasts[p]; i != NONE; ) {
      int count = 0;
      for (; i != NONE && count < BATCH; i = earlier[i]) {
        work.first[count] = samples.x(i);
        batch[count++] = i;
      }
      measure(panel, count);
      testimony =
          panel.chart instanceof SingularChart end
              ? weighGap(end, panel.degree(), count, testimony)
              : testimony;
      testimony = weigh(panel, count, testimony);
    }
    return testimony;
  }

  /** Sets aside how far a panel misses each sample of the batch. */
  private void measure(Panel panel, int count) {
    Chart chart = panel.chart;
    double[] t = work.first;
    double[] y = work.second;
    chart.toCoordinates(t, count);
    boolean damped = chart.isDamped();
    int terms = panel.series.terms();
    for (int part = 0; part < panel.series.coefficients.length; part++) {
      ArrayMath.INSTANCE.chebyshev(panel.series.coefficients[part], terms, t, y, count);
      for (int k = 0; k < count; k++) {
        double value = samples.part(part, batch[k]);
        if (damped || !Double.isFinite(value)) {
          value = Mesh.damped(chart, samples.x(batch[k]), value);
        }
        t[MISSES + k] = (part == 0 ? 0 : t[MISSES + k]) + Math.abs(value - y[k]);
      }
    }
  }

  /** Moves the misses that lie between a breakpoint and the nearest node to the gap. */
  private Testimony weighGap(SingularChart end, int degree, int count, Testimony before) {
    double nearest = end.gap(degree);
    Gap gap = before.gap();
    for (int k = count - 1; k >= 0; k--) {
      double distance = end.ray().distance(samples.x(batch[k]));
      if (distance < nearest) {
        // Its miss may begin right after the probe before it.
        double reach = Math.min(distance * (1 << Probes.STEP), nearest);
        gap = gap.atLeast(end, samples.get(batch[k]), work.first[MISSES + k], reach);
        work.first[MISSES + k] = 0;
      }
    }
    return new Testimony(before.miss(), before.worst(), gap);
  }

  private Testimony weigh(Panel panel, int count, Testimony before) {
    // Evaluating the polynomial has rounding errors of its own.
    double worst = Math.max(before.miss(), 2 * panel.error + 4 * Panel.EPSILON * panel.series.size);
    int culprit = NONE;
    for (int k = count - 1; k >= 0; k--) {
      if (work.first[MISSES + k] > worst) {
        worst = work.first[MISSES + k];
        culprit = batch[k];
      }
    }
    return culprit == NONE ? before : new Testimony(worst, samples.get(culprit), before.gap());
  }

  @Override
  public void close() {
    work.close();
    queue.close();
  }
}
