package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.probe.Noise;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Judges the places where f is not finite. A lone point, such as 0/0 or a singularity, becomes a
 * breakpoint. A whole stretch counts as 0 if f has died away before it, as where exp(x)/(1+exp(x))²
 * overflows. Anything else ends the integral.
 */
public final class Holes {
  /** A stretch, between two finite samples, that has been excused. */
  private record Excused(double low, double high) {}

  public final Mesh mesh;
  private final Samples samples;
  private final List<Excused> excused = new ArrayList<>();

  /** The holes that lay next to a breakpoint or beyond the panels, and may yet come to matter. */
  private List<Sample> waiting = List.of();

  private int inspected;

  public Holes(Mesh mesh) {
    this.mesh = mesh;
    samples = mesh.samples;
  }

  /**
   * Judges the holes in the panels, and returns whether it cut a panel at one.
   *
   * @param negligible an integral too small to matter
   */
  public boolean inspect(double negligible) {
    while (inspected < samples.count() && Double.isFinite(samples.size(inspected))) {
      inspected++;
    }
    if (inspected == samples.count() && waiting.isEmpty()) {
      return false;
    }
    List<Sample> holes = new ArrayList<>(waiting);
    for (; inspected < samples.count(); inspected++) {
      if (!samples.get(inspected).isFinite()) {
        holes.add(samples.get(inspected));
      }
    }
    waiting = new ArrayList<>();
    boolean cut = false;
    for (Sample hole : holes) {
      cut |= !isExcused(hole) && judge(hole, negligible);
    }
    return cut;
  }

  private boolean judge(Sample hole, double negligible) {
    int index = mesh.indexOf(hole.x());
    if (index < 0 || !isAmongNodes(mesh.panels().get(index), hole.x())) {
      waiting.add(hole);
      return false;
    }
    Panel panel = mesh.panels().get(index);
    double step =
        Math.max(LONE * Math.min(panel.segment.width(), hole.x()), 4 * Math.ulp(hole.x()));
    if (!samples.take(hole.x() - step).isFinite() || !samples.take(hole.x() + step).isFinite()) {
      excuse(hole, negligible);
      return false;
    }
    // On the edge between two panels, it is a breakpoint of both.
    Breakpoint point = Breakpoint.of(hole.x(), Breakpoint.Kind.FOUND);
    if (hole.x() == panel.segment.high() && index + 1 < mesh.panels().size()) {
      mesh.replace(index + 1, Refiner.around(mesh, mesh.panels().get(index + 1), point));
    }
    mesh.replace(index, Refiner.around(mesh, panel, point));
    return true;
  }

  /** Between a breakpoint and the nearest node, f often overflows or cancels, and does no harm. */
  private static boolean isAmongNodes(Panel panel, double x) {
    Segment segment = panel.segment;
    double gap = segment.width() / (panel.degree() * panel.degree());
    return x <= segment.high()
        && !(isTouched(segment.beside(-1)) && x - segment.low() < gap)
        && !(isTouched(segment.beside(1)) && segment.high() - x < gap);
  }

  private static boolean isTouched(@Nullable Breakpoint point) {
    return point != null && point.radius() == 0;
  }

  /** Accepts the stretch around a sample that is not finite, or throws. */
  public void excuse(Sample hole, double negligible) {
    if (isExcused(hole)) {
      return;
    }
    Sample below = nearestFinite(hole, -1);
    Sample above = nearestFinite(hole, 1);
    double value = hole.real() + hole.imaginary();
    if (below == null && above == null) {
      throw new Failure(Obstacle.undefined(samples.curve().place(hole.x()), value));
    }
    for (Sample edge : new Sample[] {below, above}) {
      Sample last = edge == null ? null : findLiveEdge(edge, hole, Sample::isFinite, negligible);
      if (last != null) {
        throw new Failure(examineEnd(last, hole.x(), value));
      }
    }
    excused.add(
        new Excused(
            below == null ? Double.NEGATIVE_INFINITY : below.x(),
            above == null ? Double.POSITIVE_INFINITY : above.x()));
  }

  /** Finds out why f has no finite value past its last, on the way to an x. */
  private Obstacle examineEnd(Sample last, double beyond, double value) {
    double x = samples.curve().place(last.x());
    if (last.size() > UNBOUNDED) {
      double kernel = mesh.band.bound(mesh.band.highest(), last.x(), last.x());
      return kernel > 1 / Math.sqrt(UNBOUNDED)
          ? Obstacle.divergent(x, "f overflows there")
          : Obstacle.outOfReach(x, "it overflows where the kernel underflows");
    }
    // At the edge of its domain f is smooth some way inside. A wave whose phase overflows is noise.
    double step = Math.copySign(LONE * last.x(), last.x() - beyond);
    Sample inside = samples.take(last.x() + 1000 * step);
    return Noise.measure(samples, inside, step) > 0.01 * inside.size()
        ? Obstacle.outOfReach(x, "it turns too fast for a double, and then has no value")
        : Obstacle.undefined(x, value);
  }

  /**
   * Returns the last sample that passes a test, between one that does and one that does not, or
   * null if f has died away before it.
   */
  public @Nullable Sample findLiveEdge(
      Sample good, Sample bad, Predicate<Sample> test, double negligible) {
    if (confirmDead(good, bad, negligible)) {
      return null;
    }
    Sample last = good;
    double beyond = bad.x();
    for (int i = 0; i < 100 && Math.abs(beyond - last.x()) > 1e-9 * beyond; i++) {
      Sample middle = samples.take(last.x() + (beyond - last.x()) / 2);
      if (test.test(middle)) {
        last = middle;
      } else {
        beyond = middle.x();
      }
    }
    return confirmDead(last, bad, negligible) ? null : last;
  }

  /** Samples on the way to an edge, and returns whether f is negligible all along. */
  private boolean confirmDead(Sample edge, Sample beyond, double negligible) {
    double distance = edge.x() - mesh.panels().get(0).segment.low();
    if (!(distance > 0) || edge.size() * distance > negligible) {
      return false;
    }
    double step = Math.copySign(APPROACH * distance / 3, edge.x() - beyond.x());
    for (int i = 1; i <= 3; i++) {
      double x = edge.x() + i * step;
      if ((step < 0 || x < mesh.last().segment.high())
          && samples.take(x).size() * distance > negligible) {
        return false;
      }
    }
    return true;
  }

  private boolean isExcused(Sample hole) {
    for (Excused stretch : excused) {
      if (hole.x() > stretch.low && hole.x() < stretch.high) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Sample nearestFinite(Sample hole, int side) {
    int nearest = -1;
    for (int i = 0; i < samples.count(); i++) {
      if (side * (samples.x(i) - hole.x()) > 0
          && Double.isFinite(samples.size(i))
          && (nearest < 0 || side * (samples.x(i) - samples.x(nearest)) < 0)) {
        nearest = i;
      }
    }
    return nearest < 0 ? null : samples.get(nearest);
  }
}
