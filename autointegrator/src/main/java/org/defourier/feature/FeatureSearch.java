package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.Optional;
import org.defourier.panel.Segment;
import org.defourier.probe.PowerMath;
import org.defourier.range.Breakpoint;
import org.defourier.range.Breakpoint.Kind;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/**
 * Finds a jump, a kink, a singularity or a narrow peak, by following the largest second difference.
 * Each halving costs two samples, where halving a panel costs thirty.
 */
final class FeatureSearch {
  private FeatureSearch() {}

  /** Three samples in ascending order, with the feature between the outer two. */
  record Bracket(Sample left, Sample middle, Sample right) {
    /** Returns how far the middle sample lies from the line through the others. */
    double bend() {
      return middle.isFinite() ? FeatureSearch.bend(left, middle, right) : Double.POSITIVE_INFINITY;
    }

    double width() {
      return right.x() - left.x();
    }

    boolean isTightest() {
      return isAdjacent(left, middle) && isAdjacent(middle, right);
    }
  }

  /**
   * Returns the feature in a bracket, or nothing if f is smooth there on a fair part of the panel.
   *
   * @param negligible an integral of |f| too small to matter; it ends the search at a jump or kink
   */
  static Optional<Breakpoint> in(
      Samples samples, Bracket start, Segment segment, double negligible) {
    Bracket bracket = start;
    double bend = bracket.bend();
    double greatest = bend;
    int calm = 0;
    int bounded = 0;
    while (bracket.middle.isFinite() && !bracket.isTightest()) {
      bracket = narrow(samples, bracket);
      double next = bracket.bend();
      calm = Math.abs(next / bend - 0.25) < 0.06 ? calm + 1 : 0;
      bounded = next <= BOUNDED * greatest ? bounded + 1 : 0;
      greatest = Math.max(greatest, next);
      bend = next;
      double at = bracket.middle.x();
      if (calm == CALM) {
        double radius = PowerMath.above(8 * bracket.width());
        boolean inside = at - 2 * radius > segment.low() && at + 2 * radius < segment.high();
        return inside && radius <= NARROW * segment.width()
            ? Optional.of(new Breakpoint(at, radius, Kind.PEAK))
            : Optional.empty();
      }
      if (bracket.middle.isFinite() && bend <= 8 * Math.ulp(bracket.middle.size())) {
        break;
      }
      double radius = PowerMath.above(Math.max(at - bracket.left.x(), bracket.right.x() - at));
      if (BRACKET_MARGIN * bend * radius <= negligible
          && bounded >= CALM
          && radius > NARROWEST_BRACKET_ULPS * Math.ulp(at)) {
        return Optional.of(new Breakpoint(at, radius, Kind.FOUND));
      }
    }
    return Optional.of(Breakpoint.of(bracket.middle.x(), Kind.FOUND));
  }

  /** Halves both steps of a bracket, and returns the three samples in a row that bend most. */
  private static Bracket narrow(Samples samples, Bracket bracket) {
    Sample lower = between(samples, bracket.left, bracket.middle);
    Sample upper = between(samples, bracket.middle, bracket.right);
    Sample middle = bracket.middle;
    double centre = bend(lower, middle, upper);
    double left = lower.isFinite() ? bend(bracket.left, lower, middle) : Double.POSITIVE_INFINITY;
    double right = upper.isFinite() ? bend(middle, upper, bracket.right) : Double.POSITIVE_INFINITY;
    if (centre >= left && centre >= right && lower.isFinite() && upper.isFinite()) {
      return new Bracket(lower, middle, upper);
    }
    return right > left
        ? new Bracket(middle, upper, bracket.right)
        : new Bracket(bracket.left, lower, middle);
  }

  private static boolean isAdjacent(Sample a, Sample b) {
    return b.x() - a.x() <= Math.ulp(a.x());
  }

  /** Returns the sample halfway between two, or the one nearer the middle if there is no room. */
  static Sample between(Samples samples, Sample a, Sample b) {
    return isAdjacent(a, b) ? a : samples.take(a.x() + (b.x() - a.x()) / 2);
  }

  private static double bend(Sample a, Sample b, Sample c) {
    double share = (b.x() - a.x()) / (c.x() - a.x());
    return Math.abs(a.real() + share * (c.real() - a.real()) - b.real())
        + Math.abs(a.imaginary() + share * (c.imaginary() - a.imaginary()) - b.imaginary());
  }
}
