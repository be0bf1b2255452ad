package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.maths.Scratch;
import org.defourier.panel.Allowance;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Samples;

/**
 * Looks for what the panels may have missed. A {@link CrossCheck} then holds them to its samples.
 */
public final class Exploration {
  /**
   * One search for an f that has been 0 at every sample so far.
   *
   * @param perOctave the samples in each octave of the distance from the start
   * @param depth how many octaves it goes in from the end of the panels
   */
  private record Scan(int perOctave, int depth) {}

  /** In the order tried. The deep one finds f when a limit such as 1e100 stands for infinity. */
  private static final List<Scan> SCANS =
      List.of(new Scan(6, 44), new Scan(1, 2048), new Scan(64, 44));

  /** A neighbourhood has 32 cells an octave, which the bits of a double above this one count. */
  private static final int CELL_SHIFT = 47;

  private final List<Mesh> sides;

  /** The distances of the features that have been looked around. */
  private final List<Double> visited = new ArrayList<>();

  /** How many of the features found on each side it has seen. Each tail may add a side. */
  private final int[] seen = new int[4];

  private int scans;
  private int explored;

  public Exploration(List<Mesh> sides) {
    this.sides = sides;
  }

  /** Takes samples where f may hide, unless none were taken since it last looked. */
  public void look(Allowance allowed) {
    if (count() == explored) {
      return;
    }
    while (allowed.errors().mass() == 0 && scans < SCANS.size() && isAllZero()) {
      Scan scan = SCANS.get(scans++);
      sides.forEach(side -> scan(side, scan));
    }
    for (int s = 0; s < sides.size(); s++) {
      lookAroundFeatures(sides.get(s), seen[s]);
      seen[s] = sides.get(s).found.size();
    }
    for (Mesh side : sides) {
      Spikes.climb(side, allowed.target());
    }
    explored = count();
  }

  private boolean isAllZero() {
    return sides.stream().allMatch(side -> side.samples.largest(side.low, side.high) == 0);
  }

  private int count() {
    int count = 0;
    for (Mesh side : sides) {
      count += side.samples.count();
    }
    return count;
  }

  /** Samples a side off the nodes of its panels. */
  private static void scan(Mesh side, Scan scan) {
    double length = side.last().segment.high() - side.low;
    double closest = Math.max(CLOSEST_SCAN, Breakpoint.CLOSEST_ULPS * Math.ulp(side.low));
    int beyond = Double.isFinite(side.high) ? 0 : OCTAVES_BEYOND;
    int inward = Math.min(scan.depth, Math.getExponent(length) - Math.getExponent(closest));
    double[] points = new double[scan.perOctave * Math.max(0, inward + beyond)];
    for (int i = 0; i < points.length; i++) {
      double top = Math.scalb(length, beyond - i / scan.perOctave);
      points[i] = side.low + top * Math.pow(2, -(i % scan.perOctave + 0.5) / scan.perOctave);
    }
    side.samples.take(points, points.length);
  }

  /**
   * An f with one jump or peak often has another at a like distance, on either side of 0, and where
   * f is 0 or plain the panels have few nodes.
   */
  private void lookAroundFeatures(Mesh home, int first) {
    if (home.oscillates()) {
      return;
    }
    for (int i = first; i < home.found.size(); i++) {
      lookAround(home.found.get(i) - home.low);
    }
    if (mayHaveNewPeak(home)) {
      lookAround(peak(home));
    }
  }

  private void lookAround(double distance) {
    if (distance > 0 && !isVisited(distance, distance)) {
      visited.add(distance);
      for (Mesh side : sides) {
        fill(side, distance / NEIGHBOURHOOD, distance * NEIGHBOURHOOD);
      }
    }
  }

  private boolean isVisited(double near, double far) {
    for (double old : visited) {
      if (near > old / 2 && far < 2 * old) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a panel that has not been looked around stands out above the start of f. */
  private boolean mayHaveNewPeak(Mesh side) {
    double start = side.panels().get(0).series.size(0);
    for (Panel panel : side.panels()) {
      if (!(panel.largest() <= PROMINENCE * start)
          && !isVisited(panel.low - side.low, panel.high - side.low)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far past a start the largest sample is if that is a peak, and otherwise 0. */
  private static double peak(Mesh side) {
    Samples samples = side.samples;
    double low = side.low;
    double height = 0;
    double peak = 0;
    for (int i = 0; i < samples.count(); i++) {
      if (samples.size(i) > height && samples.size(i) < Double.POSITIVE_INFINITY) {
        height = samples.size(i);
        peak = samples.x(i);
      }
    }
    double foot = low + (peak - low) / 2;
    boolean hasFoot = false;
    boolean hasBeyond = false;
    for (int i = 0; i < samples.count(); i++) {
      if (samples.x(i) < foot && !(PROMINENCE * samples.size(i) < height)) {
        return 0;
      }
      hasFoot |= samples.x(i) < foot;
      hasBeyond |= samples.x(i) > peak && Double.isFinite(samples.size(i));
    }
    return hasFoot && hasBeyond ? peak - low : 0;
  }

  /** Samples the gaps between two distances. */
  private static void fill(Mesh side, double from, double to) {
    double inner = Math.max(from, 0x1p26 * Math.ulp(side.low));
    double outer = Math.min(Math.min(to, Double.MAX_VALUE), side.high - side.low);
    long first = cell(inner) + 1;
    int cells = (int) Math.max(0, cell(outer) - first);
    Samples samples = side.samples;
    // A neighbourhood has fewer cells than a scratch array has room for.
    try (Scratch scratch = Scratch.borrow()) {
      int[] sampled = scratch.indices;
      double[] points = scratch.second;
      Arrays.fill(sampled, 0, cells + 1, 0);
      for (int i = 0; i < samples.count(); i++) {
        long cell = cell(samples.x(i) - side.low) - first;
        sampled[cell >= 0 && cell < cells ? (int) cell : cells] = 1;
      }
      int count = 0;
      for (int cell = 0, empty = 0; cell < cells; cell++) {
        empty = (empty + 1) * (1 - sampled[cell]);
        if (empty == EMPTY_CELLS) {
          // Not quite the middle, which is a round number where f may well have a hole.
          points[count++] =
              side.low + Double.longBitsToDouble(((first + cell) << CELL_SHIFT) + 0x3CF1BBCDCBFAL);
          empty = 0;
        }
      }
      samples.take(points, count);
    }
  }

  private static long cell(double distance) {
    return Double.doubleToRawLongBits(distance) >> CELL_SHIFT;
  }
}
