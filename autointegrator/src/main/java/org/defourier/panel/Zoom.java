package org.defourier.panel;

import java.util.OptionalDouble;
import org.defourier.sample.Sample;

/**
 * Finds a jump, a kink, a singularity or a narrow peak in a rough panel, by following the largest
 * second difference. Each halving costs two samples, where halving the panel costs thirty.
 */
final class Zoom {
  /** A smooth peak earns an anchor only if it took this many halvings to look smooth. */
  private static final int NARROW = 7;

  /**
   * The second difference of a smooth f falls to a quarter. This many such halvings are no chance.
   */
  private static final int CALM = 3;

  private Zoom() {}

  /** Returns the place of the feature, if the panel has one that is worth an anchor. */
  static OptionalDouble find(Panel panel) {
    int centre = roughestNode(panel);
    Curve curve = panel.chart.curve();
    Sample left = panel.nodes[centre - 2];
    Sample right = panel.nodes[centre + 2];
    Sample middle = between(curve, left, right);
    double bend = bend(left, middle, right);
    int calm = 0;
    int depth = 0;
    while (calm < CALM
        && middle.isFinite()
        && !(isAdjacent(left, middle) && isAdjacent(middle, right))) {
      Sample[] five = {
        left, between(curve, left, middle), middle, between(curve, middle, right), right
      };
      int best = 2;
      double largest = -1;
      for (int i : new int[] {2, 1, 3}) {
        double each =
            five[i].isFinite() ? bend(five[i - 1], five[i], five[i + 1]) : Double.POSITIVE_INFINITY;
        if (each > largest) {
          largest = each;
          best = i;
        }
      }
      if (largest <= 8 * Math.ulp(five[best].size()) && five[best].isFinite()) {
        break;
      }
      calm = Math.abs(largest / bend - 0.25) < 0.06 ? calm + 1 : 0;
      bend = largest;
      left = five[best - 1];
      middle = five[best];
      right = five[best + 1];
      depth++;
    }
    double margin = 0x1p10 * Math.ulp(middle.x());
    boolean inside =
        middle.x() > panel.chart.low() + margin && middle.x() < panel.chart.high() - margin;
    if (depth < NARROW && middle.isFinite()) {
      return OptionalDouble.empty();
    }
    // A feature at the very end of the panel is anchored at that end.
    return OptionalDouble.of(
        inside
            ? middle.x()
            : Math.abs(middle.x() - panel.chart.near) <= margin
                ? panel.chart.near
                : panel.chart.far);
  }

  private static int roughestNode(Panel panel) {
    double[] roughness = panel.series.roughness();
    int roughest = 0;
    for (int j = 1; j < roughness.length; j++) {
      roughest = roughness[j] > roughness[roughest] ? j : roughest;
    }
    return roughest + 2;
  }

  private static boolean isAdjacent(Sample a, Sample b) {
    return Math.abs(b.x() - a.x()) <= Math.ulp(a.x());
  }

  private static Sample between(Curve curve, Sample a, Sample b) {
    return isAdjacent(a, b) ? a : curve.at(a.x() + (b.x() - a.x()) / 2);
  }

  /** Returns how far the middle sample lies from the line through the other two. */
  private static double bend(Sample a, Sample b, Sample c) {
    double share = (b.x() - a.x()) / (c.x() - a.x());
    return Math.abs(a.real() + share * (c.real() - a.real()) - b.real())
        + Math.abs(a.imaginary() + share * (c.imaginary() - a.imaginary()) - b.imaginary());
  }
}
