package org.defourier.fit;

import java.util.Arrays;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/**
 * Follows each faint spike among the samples to its top, where the panels must then heed it. A
 * distant Gaussian may show as 1e-200 at one node, which no error estimate would.
 */
final class Spikes {
  /** A sample this many times larger than others on both sides may be the trace of a peak. */
  private static final double SPIKE = 50;

  /** If one neighbour is this many times nearer than the other, it need only be smaller. */
  private static final double LOPSIDED = 8;

  private Spikes() {}

  /**
   * Climbs the spikes of a mesh.
   *
   * @param faint the integral below which the panels have ignored a spike
   */
  static void climb(Mesh mesh, double faint) {
    Samples samples = mesh.samples;
    int[] order = dimSamples(mesh, faint);
    double[] sizes = new double[order.length];
    for (int i = 0; i < sizes.length; i++) {
      double size = samples.size(order[i]);
      sizes[i] = Double.isFinite(size) ? size : 0;
    }
    for (int i = 1; i + 1 < sizes.length; i++) {
      double top = sizes[i];
      if (top > sizes[i - 1] && top >= sizes[i + 1]) {
        double below = samples.x(order[i]) - samples.x(order[i - 1]);
        double above = samples.x(order[i + 1]) - samples.x(order[i]);
        boolean rises = top > SPIKE * Math.min(sizes[i - 1], sizes[Math.max(0, i - 2)]);
        boolean falls =
            top > SPIKE * Math.min(sizes[i + 1], sizes[Math.min(sizes.length - 1, i + 2)]);
        if ((rises || above > LOPSIDED * below)
            && (falls || below > LOPSIDED * above)
            && (rises || falls)
            && top * (below + above) < faint
            && !hasBreakpoint(mesh, samples.x(order[i - 1]), samples.x(order[i + 1]))) {
          climb(
              samples, samples.get(order[i - 1]), samples.get(order[i]), samples.get(order[i + 1]));
        }
      }
    }
  }

  /** Returns the samples from the first panel with a faint node to the last, ascending in x. */
  private static int[] dimSamples(Mesh mesh, double faint) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (Panel panel : mesh.panels()) {
      // At or below, since with nothing seen yet, nothing counts as faint.
      if (panel.degree() > 2 && panel.series.least * panel.chart.width() <= faint) {
        low = Math.min(low, panel.chart.low());
        high = panel.equals(mesh.last()) ? Double.POSITIVE_INFINITY : panel.chart.high();
      }
    }
    Samples samples = mesh.samples;
    long[] keys = new long[low < high ? samples.count() : 0];
    // Positive doubles are in the order of their bits, and the last few can hold the index.
    long mask = 2L * Integer.highestOneBit(keys.length) - 1;
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      if (samples.x(i) >= low && samples.x(i) <= high) {
        keys[count++] = (Double.doubleToRawLongBits(samples.x(i)) & ~mask) | i;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || (keys[i] & ~mask) != (keys[i - 1] & ~mask)) {
        order[distinct++] = (int) (keys[i] & mask);
      }
    }
    return Arrays.copyOf(order, distinct);
  }

  private static boolean hasBreakpoint(Mesh mesh, double low, double high) {
    for (int i = Math.max(0, mesh.indexOf(low)); i < mesh.indexOf(high); i++) {
      if (mesh.panels().get(i).chart.beside(1) != null
          || mesh.panels().get(i + 1).chart.beside(-1) != null) {
        return true;
      }
    }
    return false;
  }

  private static void climb(Samples samples, Sample low, Sample start, Sample high) {
    Sample left = low;
    Sample top = start;
    Sample right = high;
    while (top.size() > 4 * Math.max(left.finiteSize(), right.finiteSize())
        || top.size() > SPIKE * Math.min(left.finiteSize(), right.finiteSize())) {
      boolean toLeft = top.x() - left.x() > right.x() - top.x();
      double point = top.x() + ((toLeft ? left : right).x() - top.x()) / 2;
      if (right.x() - left.x() < 1e-9 * top.x() || point == top.x()) {
        return;
      }
      Sample next = samples.take(point);
      boolean higher = next.finiteSize() > top.size();
      if (toLeft == higher) {
        right = higher ? top : next;
      } else {
        left = higher ? top : next;
      }
      top = higher ? next : top;
    }
  }
}
