package org.defourier.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.defourier.sample.Failure;
import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Judges the places where f is not finite. A lone point, such as 0/0 or a singularity, becomes an
 * anchor. A whole stretch counts as 0 if f has died away before it, as where exp(x)/(1+exp(x))²
 * overflows. Anything else ends the integral.
 */
public final class Holes {
  /** A stretch, between two finite samples, that has been excused. */
  private record Excused(Curve curve, double low, double high) {}

  /** f must be negligible over this share of the distance from the anchor before a stretch. */
  private static final double APPROACH = 0.3;

  /** Only growth without bound comes this close to the largest double. */
  private static final double UNBOUNDED = 1e250;

  private final List<Excused> excused = new ArrayList<>();

  /**
   * Returns the panels that replace one, which is itself unless it has a lone hole.
   *
   * @param negligible an integral too small to matter
   */
  public List<Panel> inspect(Panel panel, double negligible) {
    if (!panel.hasHoles()) {
      return List.of(panel);
    }
    Chart chart = panel.chart;
    double gap = chart.isOpen() ? chart.offset(panel.nodes[1].x()) : 0;
    for (Sample sample : panel.samples()) {
      if (sample.isFinite() || chart.offset(sample.x()) < gap || isExcused(chart.curve(), sample)) {
        continue;
      }
      double step = Math.max(1e-7 * chart.arm.distance(sample.x()), 4 * Math.ulp(sample.x()));
      Sample[] beside = chart.curve().at(new double[] {sample.x() - step, sample.x() + step});
      if (beside[0].isFinite() && beside[1].isFinite()) {
        return Panels.anchored(panel, sample.x());
      }
      excuse(chart.arm, sample, negligible);
    }
    return List.of(panel);
  }

  /** Accepts the stretch around a sample that is not finite, or throws. */
  public void excuse(Arm arm, Sample hole, double negligible) {
    Curve curve = arm.curve();
    if (isExcused(curve, hole)) {
      return;
    }
    Sample below = nearestFinite(curve, hole, -1);
    Sample above = nearestFinite(curve, hole, 1);
    if (below == null && above == null) {
      throw Failure.undefined(curve.place(hole.x()), valueOf(hole));
    }
    for (Sample edge : new Sample[] {below, above}) {
      Sample last = edge == null ? null : liveEdge(arm, edge, hole, Sample::isFinite, negligible);
      if (last != null) {
        double x = curve.place(last.x());
        throw last.size() > UNBOUNDED
            ? Failure.divergent(x, "f overflows there")
            : Failure.undefined(x, valueOf(hole));
      }
    }
    excused.add(
        new Excused(
            curve,
            below == null ? Double.NEGATIVE_INFINITY : below.x(),
            above == null ? Double.POSITIVE_INFINITY : above.x()));
  }

  /**
   * Returns the last sample that passes a test, between one that does and one that does not, or
   * null if f has died away before it.
   */
  public static @Nullable Sample liveEdge(
      Arm arm, Sample good, Sample bad, Predicate<Sample> test, double negligible) {
    if (hasDied(arm, good, bad, negligible)) {
      return null;
    }
    Sample last = good;
    double beyond = bad.x();
    for (int i = 0; i < 100 && Math.abs(beyond - last.x()) > 1e-9 * Math.abs(beyond); i++) {
      Sample middle = arm.curve().at(last.x() + (beyond - last.x()) / 2);
      if (test.test(middle)) {
        last = middle;
      } else {
        beyond = middle.x();
      }
    }
    return hasDied(arm, last, bad, negligible) ? null : last;
  }

  private static boolean hasDied(Arm arm, Sample edge, Sample beyond, double negligible) {
    double distance = arm.distance(edge.x());
    if (!(distance > 0) || edge.size() * distance > negligible) {
      return false;
    }
    double step = Math.copySign(APPROACH * distance / 3, edge.x() - beyond.x());
    double[] points = {edge.x() + step, edge.x() + 2 * step, edge.x() + 3 * step};
    for (Sample sample : arm.curve().at(points)) {
      if (sample.size() * distance > negligible) {
        return false;
      }
    }
    return true;
  }

  private boolean isExcused(Curve curve, Sample hole) {
    return excused.stream()
        .anyMatch(e -> e.curve.equals(curve) && hole.x() > e.low && hole.x() < e.high);
  }

  private static @Nullable Sample nearestFinite(Curve curve, Sample hole, int side) {
    Sample nearest = null;
    for (Sample sample : curve.samples()) {
      boolean onSide = side * (sample.x() - hole.x()) > 0;
      if (onSide
          && sample.isFinite()
          && (nearest == null || side * (sample.x() - nearest.x()) < 0)) {
        nearest = sample;
      }
    }
    return nearest;
  }

  private static double valueOf(Sample hole) {
    return hole.real() + hole.imaginary();
  }
}
