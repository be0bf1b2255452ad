package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.FOLLOWED_LENGTH;
import static org.defourier.app.formula.analysis.Tuning.HUMP_RESOLUTION;
import static org.defourier.app.formula.analysis.Tuning.IN_SIGHT;
import static org.defourier.app.formula.analysis.Tuning.LOG_FARTHEST;
import static org.defourier.app.formula.analysis.Tuning.LOG_PROMINENCE;
import static org.defourier.app.formula.analysis.Tuning.LOG_RANGE;
import static org.defourier.app.formula.analysis.Tuning.SHORTEST_STRETCH;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The {@link Shares} of a formula as curves in t = ln |x|. Samples lie only where the bounds leave
 * room for a bend, so a few dozen cover the whole range of doubles.
 */
final class ShareCurves {
  /** A local maximum of the share of a part, which is given by its index. */
  record Top(int part, double t, double share) implements Comparable<Top> {
    /** Puts the heavier first. */
    @Override
    public int compareTo(Top other) {
      return Double.compare(other.share, share);
    }
  }

  /** Where the range is cut at first. Most formulas have their scales near 1. */
  private static final double[] CUTS = {-LOG_FARTHEST, -31.9, -7.9, 0.1, 8.1, 32.1, LOG_FARTHEST};

  private final Shares shares;
  private final NavigableMap<Double, double[]> samples = new TreeMap<>();
  private final List<Top> tops = new ArrayList<>();

  ShareCurves(Shares shares) {
    this.shares = shares;
    sample(CUTS[0]);
    for (int i = 1; i < CUTS.length; i++) {
      cover(CUTS[i - 1], CUTS[i]);
    }
    do {
      findTops();
    } while (closeIn());
  }

  Shares shares() {
    return shares;
  }

  /** Returns the tops of all the curves, ascending in t. */
  List<Top> tops() {
    return tops;
  }

  private void sample(double t) {
    samples.put(t, shares.at(t));
  }

  private void cover(double from, double to) {
    if (to - from <= 1.01 * SHORTEST_STRETCH || shares.areStraight(from, to)) {
      sample(to);
    } else {
      cover(from, (from + to) / 2);
      cover((from + to) / 2, to);
    }
  }

  /** Halves the steps beside each top. Returns false if all were short enough. */
  private boolean closeIn() {
    TreeSet<Double> middles = new TreeSet<>();
    for (double t : placesOfTops()) {
      for (Double next : new Double[] {samples.lowerKey(t), samples.higherKey(t)}) {
        if (next != null && Math.abs(next - t) > 1.01 * HUMP_RESOLUTION) {
          middles.add((next + t) / 2);
        }
      }
    }
    for (double t : middles) {
      sample(t);
    }
    return !middles.isEmpty();
  }

  private List<Double> placesOfTops() {
    List<Double> places = new ArrayList<>();
    for (Top top : tops) {
      if (places.isEmpty() || top.t > places.get(places.size() - 1)) {
        places.add(top.t);
      }
    }
    return places;
  }

  private void findTops() {
    Double[] places = samples.keySet().toArray(new Double[0]);
    double[][] rows = samples.values().toArray(new double[0][]);
    int parts = shares.parts().size();
    BitSet found = new BitSet();
    for (int part = 0; part < parts; part++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NaN;
      int at = 0;
      for (int j = 0; j < rows.length; j++) {
        double share = rows[j][part];
        if (share > high || (Double.isNaN(high) && share > low + LOG_PROMINENCE)) {
          high = share;
          at = j;
        } else if (share < high - LOG_PROMINENCE) {
          found.set(
              at * parts + part, Double.isFinite(high) && !isOvertopped(part, at, places, rows));
          high = Double.NaN;
          low = share;
        } else if (share < low) {
          low = share;
        }
      }
    }
    tops.clear();
    for (int k = found.nextSetBit(0); k >= 0; k = found.nextSetBit(k + 1)) {
      tops.add(new Top(k % parts, places[k / parts], rows[k / parts][k % parts]));
    }
  }

  /** A zero of a part leaves a top beside it, even on a slope. */
  private static boolean isOvertopped(int part, int at, Double[] places, double[][] rows) {
    for (int step = -1; step <= 1; step += 2) {
      for (int j = at;
          j >= 0 && j < rows.length && Math.abs(places[j] - places[at]) <= IN_SIGHT;
          j += step) {
        if (rows[j][part] > rows[at][part]) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether a term overflows or underflows where it matters to the integral. */
  boolean spills() {
    for (double t : tops.isEmpty() ? List.of(0.1) : placesOfTops()) {
      double whole = share(0, t);
      for (double[] near : samples.subMap(t - FOLLOWED_LENGTH, t + FOLLOWED_LENGTH).values()) {
        if (near[near.length - 1] > whole && whole - t > -LOG_RANGE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the share of a part at the last sample up to t. */
  double share(int part, double t) {
    Map.Entry<Double, double[]> sample = samples.floorEntry(t);
    return sample == null ? Double.NaN : sample.getValue()[part];
  }

  /** Returns the slope of a share next to x = 0. It is ∞ if the part dies faster than a power. */
  double innerSlope(int part) {
    Map.Entry<Double, double[]> first = null;
    for (Map.Entry<Double, double[]> next : samples.entrySet()) {
      double share = next.getValue()[part];
      if (share == Double.NEGATIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      } else if (first != null && Double.isFinite(share)) {
        return (share - first.getValue()[part]) / (next.getKey() - first.getKey());
      }
      first = first == null && Double.isFinite(share) ? next : first;
    }
    return Double.NaN;
  }

  /** Returns how far a share, at its last sample up to t, is from the line that it starts on. */
  double departure(int part, double t) {
    Map.Entry<Double, double[]> first = firstKnown(samples, part);
    Map.Entry<Double, double[]> last = firstKnown(samples.headMap(t, true).descendingMap(), part);
    double line = first.getValue()[part] + innerSlope(part) * (last.getKey() - first.getKey());
    return last.getValue()[part] - line;
  }

  private Map.Entry<Double, double[]> firstKnown(Map<Double, double[]> some, int part) {
    for (Map.Entry<Double, double[]> sample : some.entrySet()) {
      if (!Double.isNaN(sample.getValue()[part])) {
        return sample;
      }
    }
    return samples.firstEntry();
  }
}
