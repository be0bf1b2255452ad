package org.defourier.rule;

import org.defourier.sample.Curve;
import org.defourier.sample.Samples;
import org.defourier.sample.Seen;

/** The samples of one request, kept so that its half-lines never pay twice for a point. */
public final class Memo implements AutoCloseable {
  final Samples samples;

  /** An open hash table of 1 + the index of each sample, at most half full. */
  private int[] slots = new int[512];

  /** Starts with no samples of f. */
  public Memo(Curve f) {
    samples = new Samples(f);
  }

  /** Returns the index of the sample at each point, after taking those that are new. */
  int[] indicesOf(double[] points) {
    double[] fresh = new double[points.length];
    int count = 0;
    for (double point : points) {
      if (slots[slot(point)] == 0 && (count == 0 || point != fresh[count - 1])) {
        fresh[count++] = point;
      }
    }
    int first = samples.take(fresh, count);
    if (2 * samples.count() > slots.length) {
      slots = new int[4 * Integer.highestOneBit(samples.count())];
      first = 0;
    }
    for (int i = first; i < samples.count(); i++) {
      slots[slot(samples.x(i))] = i + 1;
    }
    int[] indices = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      indices[i] = slots[slot(points[i])] - 1;
    }
    return indices;
  }

  /** Returns the slot that holds a point, or the empty one where it belongs. */
  private int slot(double point) {
    long bits = Double.doubleToRawLongBits(point);
    int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    while (slots[slot] != 0 && Double.doubleToRawLongBits(samples.x(slots[slot] - 1)) != bits) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns the samples so far, for a later solver. */
  public Seen kept() {
    return samples.kept();
  }

  @Override
  public void close() {
    samples.close();
  }
}
