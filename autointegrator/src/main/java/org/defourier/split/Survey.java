package org.defourier.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.defourier.panel.Arm;
import org.defourier.panel.Curve;
import org.defourier.sample.Sample;

/** Searches for f where the panels have seen little or nothing of it. */
final class Survey {
  /** A sample this many times larger than others on both sides may be the trace of a peak. */
  private static final double SPIKE = 50;

  /** If one neighbour is this many times nearer than the other, it need only be smaller. */
  private static final double LOPSIDED = 8;

  /** The scale of f is sought in steps of this many octaves. */
  private static final int STRIDE = 4;

  private Survey() {}

  /** Returns the distance at which a plain integral over an infinite arm gathers its weight. */
  static double scale(Arm arm) {
    double scale = Layout.atLeastShortest(arm, 1);
    // Most functions are within 30 decades of 1 in any units. The others are sought over 140.
    for (int octaves : new int[] {100, 464}) {
      int lowest = Math.max(-octaves, Math.getExponent(Layout.atLeastShortest(arm, 0)));
      double[] points = new double[Math.max(1, (octaves - lowest) / STRIDE + 1)];
      Arrays.setAll(points, i -> arm.point(Math.scalb(1.0, lowest + STRIDE * i)));
      double[] weights =
          Arrays.stream(arm.curve().at(points))
              .mapToDouble(s -> s.isFinite() ? s.size() * arm.distance(s.x()) : 0)
              .toArray();
      double enough = Arrays.stream(weights).max().orElseThrow() / 4;
      int first = 0;
      while (weights[first] < enough) {
        first++;
      }
      scale = enough > 0 ? arm.distance(points[first]) : scale;
      if (enough > 0 && (first > 0 || lowest > -octaves) && first < points.length - 1) {
        break;
      }
    }
    return scale;
  }

  /**
   * Follows each faint spike among the samples to its top, and returns the samples that this took.
   * A distant Gaussian may show as 1e-200 at one node, which no error estimate would heed.
   *
   * @param faint the integral below which the panels have ignored a spike
   */
  static List<Sample> climbSpikes(Curve curve, List<Double> anchors, double faint) {
    List<Sample> sorted = new ArrayList<>(curve.samples());
    int known = sorted.size();
    sorted.sort(Comparator.comparingDouble(Sample::x));
    double[] sizes = new double[known];
    for (int i = 0; i < known; i++) {
      sizes[i] = sizeOf(sorted.get(i));
    }
    for (int i = 1; i + 1 < known; i++) {
      double top = sizes[i];
      if (top > sizes[i - 1] && top >= sizes[i + 1]) {
        double low = sorted.get(i - 1).x();
        double high = sorted.get(i + 1).x();
        double below = sorted.get(i).x() - low;
        double above = high - sorted.get(i).x();
        boolean rises = top > SPIKE * Math.min(sizes[i - 1], sizes[Math.max(0, i - 2)]);
        boolean falls = top > SPIKE * Math.min(sizes[i + 1], sizes[Math.min(known - 1, i + 2)]);
        if ((rises || above > LOPSIDED * below)
            && (falls || below > LOPSIDED * above)
            && (rises || falls)
            && top * (high - low) < faint
            && anchors.stream().noneMatch(x -> x >= low && x <= high)) {
          climb(curve, sorted.get(i - 1), sorted.get(i), sorted.get(i + 1));
        }
      }
    }
    return List.copyOf(curve.samples().subList(known, curve.samples().size()));
  }

  private static void climb(Curve curve, Sample low, Sample start, Sample high) {
    Sample left = low;
    Sample top = start;
    Sample right = high;
    while (sizeOf(top) > 4 * Math.max(sizeOf(left), sizeOf(right))
        || sizeOf(top) > SPIKE * Math.min(sizeOf(left), sizeOf(right))) {
      boolean toLeft = top.x() - left.x() > right.x() - top.x();
      double point = top.x() + ((toLeft ? left : right).x() - top.x()) / 2;
      if (right.x() - left.x() < 1e-9 * Math.abs(top.x()) || point == top.x()) {
        return;
      }
      Sample next = curve.at(point);
      boolean higher = sizeOf(next) > sizeOf(top);
      if (toLeft == higher) {
        right = higher ? top : next;
      } else {
        left = higher ? top : next;
      }
      top = higher ? next : top;
    }
  }

  private static double sizeOf(Sample sample) {
    return sample.isFinite() ? sample.size() : 0;
  }
}
