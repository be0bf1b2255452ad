package org.defourier.split;

import java.util.Arrays;
import java.util.List;
import org.defourier.panel.Arm;
import org.defourier.sample.Sample;

/**
 * One search for an f that has been 0 at every sample so far.
 *
 * @param perOctave the samples in each octave of the distance from the anchor
 * @param depth how many octaves it goes in from the end of the panels
 */
record Scan(int perOctave, int depth) {
  /** In the order tried. The deep one finds f when a limit such as 1e100 stands for infinity. */
  static final List<Scan> ALL = List.of(new Scan(6, 44), new Scan(1, 2048), new Scan(64, 44));

  /** A tail is searched for this many octaves beyond its horizon. */
  private static final int BEYOND = 20;

  /** Closer to 0 than this, there is no room for a panel. */
  private static final double CLOSEST = 1e-220;

  /** Samples an arm whose panels have a length, off their nodes. */
  List<Sample> sample(Arm arm, double length, boolean isTail) {
    double closest = Math.max(CLOSEST, 16 * Math.ulp(arm.anchor()));
    double outer = isTail ? Math.scalb(length, BEYOND) : length;
    int inward = Math.min(depth, Math.getExponent(length) - Math.getExponent(closest));
    double[] points = new double[perOctave * Math.max(0, inward + (isTail ? BEYOND : 0))];
    for (int i = 0; i < points.length; i++) {
      double top = Math.scalb(outer, -(i / perOctave));
      points[i] = arm.point(top * Math.pow(2, -(i % perOctave + 0.5) / perOctave));
    }
    return Arrays.asList(arm.curve().at(points));
  }
}
