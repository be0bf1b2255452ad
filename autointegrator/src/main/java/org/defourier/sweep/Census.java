package org.defourier.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where the frequencies of a sweep lie: how many in each octave, on each side of 0. */
final class Census {
  /**
   * The frequencies of one sign in one octave.
   *
   * @param low the lowest of them
   * @param high the highest
   * @param count how many there are
   */
  record Group(double low, double high, int count) {
    double nearest() {
      return low > 0 ? low : high;
    }

    double farthest() {
      return low > 0 ? high : low;
    }
  }

  /** A sweep of no more than this many frequencies has each as a pilot. */
  private static final int FEW = 8;

  /** The groups in ascending order. The frequency 0 is in none. */
  final List<Group> groups = new ArrayList<>();

  /** The number of frequencies other than 0. */
  final int count;

  private final double[] omegas;

  Census(double[] omegas) {
    this.omegas = omegas;
    // Indexed by the sign and the exponent, which are the first 12 bits of a double.
    Group[] found = new Group[1 << 12];
    int total = 0;
    for (int i = 0; i < omegas.length; ) {
      int start = i;
      int key = key(omegas[i]);
      double low = omegas[i];
      double high = low;
      for (; i < omegas.length && key(omegas[i]) == key; i++) {
        low = omegas[i] < low ? omegas[i] : low;
        high = omegas[i] > high ? omegas[i] : high;
      }
      Group before = found[key] == null ? new Group(low, high, 0) : found[key];
      if (low != 0) {
        found[key] =
            new Group(
                Math.min(low, before.low), Math.max(high, before.high), before.count + i - start);
        total += i - start;
        if (before.count == 0) {
          groups.add(before);
        }
      }
    }
    count = total;
    groups.replaceAll(group -> found[key(group.low)]);
    groups.sort(Comparator.comparingDouble(Group::low));
  }

  private static int key(double omega) {
    return (int) (Double.doubleToRawLongBits(omega) >>> 52);
  }

  /** Returns some frequencies that span the sweep, in ascending order of size. */
  double[] pilots() {
    List<Double> pilots = new ArrayList<>();
    if (omegas.length <= FEW) {
      for (double omega : omegas) {
        pilots.add(omega);
      }
    } else {
      for (int i = 0; i < groups.size(); i++) {
        Group group = groups.get(i);
        boolean first = i == 0 || groups.get(i - 1).low * group.low < 0;
        boolean last = i == groups.size() - 1 || groups.get(i + 1).low * group.low < 0;
        if (first || (!last && i % 2 == 0)) {
          pilots.add(group.low);
        }
        if (last) {
          pilots.add(group.high);
        }
      }
    }
    return pilots.stream()
        .filter(omega -> omega != 0)
        .distinct()
        .sorted(Comparator.comparingDouble(Math::abs))
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
