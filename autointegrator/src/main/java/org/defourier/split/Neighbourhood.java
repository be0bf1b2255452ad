package org.defourier.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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

  /** Within it, no sample is further than this ratio from the next. */
  private static final double WIDEST_STEP = 1.1;

  /** f has a peak if it is this many times smaller halfway to its largest sample. */
  private static final double PROMINENCE = 20;

  private Neighbourhood() {}

  /** Fills the gaps between the samples in every neighbourhood, and returns the new samples. */
  static List<Sample> fill(List<Layout.Span> spans, Mesh mesh) {
    double[] features =
        spans.stream().flatMapToDouble(span -> features(span, mesh)).sorted().toArray();
    List<Sample> taken = new ArrayList<>();
    for (Layout.Span span : spans) {
      // Neighbourhoods that overlap are filled as one.
      for (int first = 0, last = 0; last < features.length; last++) {
        if (last + 1 == features.length || features[last + 1] > EXTENT * EXTENT * features[last]) {
          taken.addAll(fill(span, features[first] / EXTENT, features[last] * EXTENT));
          first = last + 1;
        }
      }
    }
    return taken;
  }

  /** Returns the distances of the jumps, kinks and peaks in a span. */
  private static DoubleStream features(Layout.Span span, Mesh mesh) {
    DoubleStream anchors =
        mesh.panels().stream()
            .map(Panel::chart)
            .filter(chart -> chart.arm().found() && chart.curve().equals(span.arm().curve()))
            .mapToDouble(chart -> span.arm().distance(chart.arm().anchor()));
    return DoubleStream.concat(anchors, DoubleStream.of(peak(span))).filter(span::holds);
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
    double outer = Math.min(to, arm.distance(span.far()));
    double[] known =
        DoubleStream.concat(
                DoubleStream.of(inner, outer),
                arm.curve().samples().stream().mapToDouble(sample -> arm.distance(sample.x())))
            .filter(distance -> distance >= inner && distance <= outer)
            .sorted()
            .toArray();
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 1; i < known.length; i++) {
      double ratio = known[i] / known[i - 1];
      int steps = (int) Math.ceil(Math.log(ratio) / Math.log(WIDEST_STEP));
      for (int step = 1; step < steps; step++) {
        points.add(arm.point(known[i - 1] * Math.pow(ratio, (double) step / steps)));
      }
    }
    return Arrays.asList(arm.curve().at(points.build().toArray()));
  }
}
