package org.defourier.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.defourier.panel.Arm;
import org.defourier.panel.Panel;
import org.defourier.sample.Sample;

/**
 * Looks closely around the features that a fit has found. An f with one jump or peak often has
 * another at a like distance, on either side, and where f is 0 or plain the panels have few nodes.
 */
final class Neighbourhood {
  /** A neighbourhood reaches from the distance of a feature over this, to this times it. */
  private static final double EXTENT = 100;

  /** It is cut into cells whose ends have this ratio, and each cell must have a sample. */
  private static final double CELL_RATIO = 1.09;

  private static final double LOG_CELL = Math.log(CELL_RATIO);

  /** f has a peak if it is this many times smaller halfway to its largest sample. */
  private static final double PROMINENCE = 20;

  private final List<Layout.Span> spans;

  /** The distances of the features that have been looked around. */
  private final List<Double> visited = new ArrayList<>();

  Neighbourhood(List<Layout.Span> spans) {
    this.spans = spans;
  }

  /** Looks around each feature that is not within an octave of an earlier one, on every span. */
  List<Sample> search(Mesh mesh) {
    List<Sample> taken = new ArrayList<>();
    for (Layout.Span home : spans) {
      for (double feature : features(home, mesh)) {
        if (visited.stream().noneMatch(old -> feature > old / 2 && feature < 2 * old)) {
          visited.add(feature);
          spans.forEach(span -> taken.addAll(fill(span, feature / EXTENT, feature * EXTENT)));
        }
      }
    }
    return taken;
  }

  /** Returns the distances of the jumps, kinks and peaks in a span. */
  private static List<Double> features(Layout.Span span, Mesh mesh) {
    List<Double> distances = new ArrayList<>(List.of(peak(span)));
    for (Panel panel : mesh.panels()) {
      Arm arm = panel.chart().arm();
      if (arm.found() && arm.curve().equals(span.arm().curve())) {
        distances.add(span.arm().distance(arm.anchor()));
      }
    }
    distances.removeIf(distance -> !span.holds(distance));
    return distances;
  }

  /** Returns the distance of the largest sample if that is a peak, and otherwise 0. */
  private static double peak(Layout.Span span) {
    Arm arm = span.arm();
    double height = 0;
    double peak = 0;
    for (Sample sample : arm.curve().samples()) {
      if (sample.isFinite() && sample.size() > height && span.holds(arm.distance(sample.x()))) {
        height = sample.size();
        peak = arm.distance(sample.x());
      }
    }
    boolean hasFoot = false;
    boolean hasBeyond = false;
    for (Sample sample : arm.curve().samples()) {
      double distance = arm.distance(sample.x());
      if (distance > 0 && distance < peak / 2) {
        if (!(PROMINENCE * sample.size() < height)) {
          return 0;
        }
        hasFoot = true;
      }
      hasBeyond |= distance > peak && sample.isFinite();
    }
    return hasFoot && hasBeyond ? peak : 0;
  }

  private static List<Sample> fill(Layout.Span span, double from, double to) {
    Arm arm = span.arm();
    double inner = Layout.atLeastShortest(arm, from);
    double outer = Math.min(Math.min(to, Double.MAX_VALUE), arm.distance(span.far()));
    if (!(outer > inner)) {
      return List.of();
    }
    int cells = (int) (Math.log(outer / inner) / LOG_CELL);
    BitSet sampled = new BitSet();
    for (Sample sample : arm.curve().samples()) {
      double distance = arm.distance(sample.x());
      if (distance >= inner && distance < outer) {
        sampled.set((int) (Math.log(distance / inner) / LOG_CELL));
      }
    }
    double[] points =
        IntStream.range(0, cells)
            .filter(cell -> !sampled.get(cell))
            .mapToDouble(cell -> arm.point(inner * Math.exp((cell + 0.5) * LOG_CELL)))
            .toArray();
    return Arrays.asList(arm.curve().at(points));
  }
}
