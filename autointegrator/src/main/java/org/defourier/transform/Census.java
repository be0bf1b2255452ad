package org.defourier.transform;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the frequencies of a sweep lie.
 *
 * @param groups those of each sign and octave, in ascending order; the frequency 0 is in none
 */
public record Census(List<Group> groups) {
  /** So many frequencies of one sign in one octave, from the lowest to the highest. */
  public record Group(double low, double high, int count) {
    /** Returns the one that is nearest to 0. */
    public double nearest() {
      return low > 0 ? low : high;
    }

    /** Returns the one that is farthest from 0. */
    public double farthest() {
      return low > 0 ? high : low;
    }

    private Group and(Group other) {
      return new Group(Math.min(low, other.low), Math.max(high, other.high), count + other.count);
    }
  }

  /** Counts frequencies, in one pass that is quickest if they are in order. */
  public static Census of(double[] omegas) {
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < omegas.length; ) {
      int start = i;
      int key = key(omegas[i]);
      double low = omegas[i];
      double high = low;
      for (; i < omegas.length && key(omegas[i]) == key; i++) {
        low = omegas[i] < low ? omegas[i] : low;
        high = omegas[i] > high ? omegas[i] : high;
      }
      if (low != 0) {
        add(groups, new Group(low, high, i - start));
      }
    }
    return new Census(groups);
  }

  private static void add(List<Group> groups, Group run) {
    int place = groups.size();
    while (place > 0 && key(groups.get(place - 1).low) >= key(run.low)) {
      place--;
    }
    if (place < groups.size() && key(groups.get(place).low) == key(run.low)) {
      groups.set(place, groups.get(place).and(run));
    } else {
      groups.add(place, run);
    }
  }

  /** Returns a number for the sign and the octave of a frequency, which ascends with it. */
  public static int key(double omega) {
    int bits = (int) (Double.doubleToRawLongBits(omega) >> 52);
    return bits < 0 ? bits ^ 0x7ff : bits;
  }

  /** Returns the frequency that is nearest to 0, other than 0 itself. */
  public double nearest() {
    double nearest = Double.POSITIVE_INFINITY;
    for (Group group : groups) {
      nearest = Math.abs(group.nearest()) < Math.abs(nearest) ? group.nearest() : nearest;
    }
    return nearest;
  }

  /** Returns where the octave of the least |ω| starts. */
  public double lowestOctave() {
    return Math.scalb(1.0, Math.getExponent(nearest()));
  }

  /** Returns where that of the greatest ends. */
  public double highestOctave() {
    double greatest = Math.max(-groups.get(0).low, groups.get(groups.size() - 1).high);
    return Math.scalb(2.0, Math.getExponent(greatest));
  }
}
