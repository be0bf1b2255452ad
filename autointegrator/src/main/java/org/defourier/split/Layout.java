package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.defourier.panel.Arm;
import org.defourier.panel.Curve;
import org.defourier.panel.Panel;
import org.defourier.panel.Panels;
import org.defourier.sample.Sample;

/**
 * The first panels of a fit. Each limit and break point is an anchor. From it, an open panel and
 * then logarithmic ones run halfway to the next anchor, or out to the horizon of an infinite range.
 */
final class Layout {
  /** An arm and how far it runs, which is for ever if it is a tail. */
  record Span(Arm arm, double far) {
    boolean isTail() {
      return Double.isInfinite(far);
    }

    boolean holds(double distance) {
      return distance > 0 && distance <= arm.distance(far);
    }
  }

  /** An open panel must be this many ulps of its anchor long, to leave room for its probes. */
  private static final double SHORTEST_ULPS = 0x1p26;

  /** At a high ω, a finite arm still starts with no more than this many octaves of panels. */
  private static final int FINITE_OCTAVES = 12;

  private Layout() {}

  static List<Span> spans(Curve curve, Range range, boolean sine) {
    List<Double> anchors = range.finitePoints();
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i + 1 < anchors.size(); i++) {
      double low = anchors.get(i);
      double high = anchors.get(i + 1);
      double middle = low / 2 + high / 2;
      // Between neighbouring doubles, one arm takes it all.
      if (middle > low) {
        spans.add(new Span(new Arm(curve, low, 1, sine), middle));
      }
      if (middle < high) {
        spans.add(new Span(new Arm(curve, high, -1, sine), middle));
      }
    }
    if (range.low() == Double.NEGATIVE_INFINITY) {
      spans.add(new Span(new Arm(curve, anchors.get(0), -1, sine), range.low()));
    }
    if (range.high() == Double.POSITIVE_INFINITY) {
      spans.add(new Span(new Arm(curve, anchors.get(anchors.size() - 1), 1, sine), range.high()));
    }
    return spans;
  }

  /** Returns a length, or the shortest that the doubles at an arm's anchor allow. */
  static double atLeastShortest(Arm arm, double length) {
    return Math.max(length, SHORTEST_ULPS * Math.ulp(arm.anchor()));
  }

  /** Covers a finite arm, with an open panel of about a length. */
  static void coverFinite(Mesh mesh, Arm arm, double far, double first) {
    double length = arm.distance(far);
    double inner = atLeastShortest(arm, Math.max(first, Math.scalb(length, -FINITE_OCTAVES)));
    if (length > 4 * inner) {
      cover(mesh, arm, inner, far);
    } else {
      mesh.add(Panels.doubled(Panels.open(arm, far, arm.curve().samples())));
    }
  }

  /**
   * Covers an arm up to a point, with an open panel of a length and then four octaves at a time.
   */
  static void cover(Mesh mesh, Arm arm, double first, double far) {
    List<Sample> known = arm.curve().samples();
    double length = arm.distance(far);
    mesh.add(Panels.open(arm, arm.point(first), known));
    int octaves = (int) Math.round(Math.log(length / first) / Math.log(2));
    double inner = first;
    for (int left = Math.max(1, (octaves + 3) / 4); left > 0; left--) {
      int step = (octaves + left - 1) / left;
      double outer = Math.scalb(inner, step);
      Panel panel = Panels.closed(arm, arm.point(inner), left == 1 ? far : arm.point(outer), known);
      mesh.add(panel);
      octaves -= step;
      inner = outer;
    }
  }
}
