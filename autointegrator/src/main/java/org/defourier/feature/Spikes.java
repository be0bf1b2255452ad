package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/**
 * Follows each faint spike among the samples to its top, where the panels must then heed it. A
 * distant Gaussian may show as 1e-200 at one node, which no error estimate would.
 */
final class Spikes {
  private record Spike(Sample left, Sample top, Sample right) {}

  private Spikes() {}

  /**
   * Climbs the spikes of a mesh.
   *
   * @param faint the integral below which the panels have ignored a spike
   */
  static void climb(Mesh mesh, double faint) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (Panel panel : mesh.panels()) {
      if (isDim(panel, faint)) {
        low = Math.min(low, panel.low);
        high = panel.equals(mesh.last()) ? Double.POSITIVE_INFINITY : panel.high;
      }
    }
    for (Spike spike : low < high ? find(mesh.samples, low, high, faint) : List.<Spike>of()) {
      if (!hasBreakpoint(mesh, spike.left.x(), spike.right.x())) {
        climb(mesh.samples, spike.left, spike.top, spike.right);
      }
    }
  }

  /** Returns whether a panel has a faint node. With nothing seen yet, 0 itself counts as faint. */
  private static boolean isDim(Panel panel, double faint) {
    return panel.degree() > 2 && panel.series.least * (panel.high - panel.low) <= faint;
  }

  private static List<Spike> find(Samples samples, double low, double high, double faint) {
    List<Spike> spikes = new ArrayList<>();
    int[] order = ascending(samples, low, high);
    double[] sizes = new double[order.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = samples.finiteSize(order[i]);
    }
    for (int i = 1; i + 1 < sizes.length; i++) {
      double top = sizes[i];
      if (top > sizes[i - 1] && top >= sizes[i + 1]) {
        double below = samples.x(order[i]) - samples.x(order[i - 1]);
        double above = samples.x(order[i + 1]) - samples.x(order[i]);
        boolean rises = top > SPIKE * Math.min(sizes[i - 1], sizes[Math.max(0, i - 2)]);
        boolean falls =
            top > SPIKE * Math.min(sizes[i + 1], sizes[Math.min(sizes.length - 1, i + 2)]);
        if ((rises || above > NEARER * below)
            && (falls || below > NEARER * above)
            && (rises || falls)
            && top * (below + above) < faint) {
          spikes.add(
              new Spike(
                  samples.get(order[i - 1]), samples.get(order[i]), samples.get(order[i + 1])));
        }
      }
    }
    return spikes;
  }

  /**
   * Returns the indices of the samples between two points, ascending in x; or none, if they are too
   * level to hold a spike.
   */
  private static int[] ascending(Samples samples, double low, double high) {
    long[] keys = new long[samples.count()];
    // Positive doubles are in the order of their bits, and the last few can hold the index.
    long mask = 2L * Integer.highestOneBit(keys.length) - 1;
    int count = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < keys.length; i++) {
      if (samples.x(i) >= low && samples.x(i) <= high) {
        double size = samples.finiteSize(i);
        least = size < least ? size : least;
        most = size > most ? size : most;
        keys[count++] = (Double.doubleToRawLongBits(samples.x(i)) & ~mask) | i;
      }
    }
    count = most > SPIKE * least ? count : 0;
    sort(keys, count);
    int[] order = new int[count];
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || (keys[i] & ~mask) != (keys[i - 1] & ~mask)) {
        order[distinct++] = (int) (keys[i] & mask);
      }
    }
    return Arrays.copyOf(order, distinct);
  }

  private static void sort(long[] keys, int count) {
    if (count > FEW_SAMPLES) {
      Arrays.sort(keys, 0, count);
      return;
    }
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      int place = i;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
      }
      keys[place] = key;
    }
  }

  private static boolean hasBreakpoint(Mesh mesh, double low, double high) {
    for (int i = Math.max(0, mesh.indexOf(low)); i < mesh.indexOf(high); i++) {
      if (mesh.panels().get(i).segment.beside(1) != null
          || mesh.panels().get(i + 1).segment.beside(-1) != null) {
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
