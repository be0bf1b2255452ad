package org.defourier.fit;

import java.util.List;
import org.defourier.transform.Expansion;
import org.defourier.transform.Part;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * The tail of an f that ends up smooth, under a kernel that turns. From the start of the last panel
 * on, it is integrated by parts. That gives the whole integral, or its Abel sum, if f has no
 * feature in that panel or beyond it.
 */
final class DyingTail implements Tail {
  /** Past this, the next panel would leave the range of doubles. */
  private static final double FARTHEST = 1e290;

  private final Side side;
  private final Mesh mesh;
  private final Ray ray;
  private final Scouts scouts;
  private double horizon;

  DyingTail(Side side, Ray ray) {
    this.side = side;
    this.ray = ray;
    mesh = side.mesh;
    horizon = Horizon.first(ray, mesh.band.unit());
    Horizon.cover(mesh, ray, mesh.band.still(0), horizon);
    scouts = new Scouts(mesh.samples, ray, horizon);
  }

  @Override
  public Tail reconsidered(Aim aim) {
    return Horizon.oscillates(mesh, aim) ? new OscillatingTail(side, ray, scouts, horizon) : this;
  }

  @Override
  public boolean advance(List<Aim> aims) {
    double negligible = Aim.negligible(aims);
    if (endsSmoothly(aims.get(0))
        && !scouts.seeRise(side.holes, horizon, negligible, scouts::isGarbledBefore)
        && scouts.settle(
            horizon, negligible * mesh.band.lowest() + 8 * mesh.last().origin.noise())) {
      return false;
    }
    if (horizon > FARTHEST) {
      double place = mesh.samples.curve().place(Double.POSITIVE_INFINITY);
      throw new Failure(new Obstacle.Divergent(place, "f never settles"));
    }
    Chart guard = new LogChart(ray, horizon, LogChart.WIDEST, false);
    mesh.replaceFrom(guard.low(), List.of(guard));
    horizon *= Horizon.GUARD;
    return true;
  }

  /** Returns whether the guard is whole, and free of grain that could add up further out. */
  private boolean endsSmoothly(Aim aim) {
    Panel guard = mesh.last();
    if (guard.grade == Panel.Grade.GRAINY
        && guard.misfit(mesh.band, aim.omega()) > aim.allowance()) {
      guard = Noise.explain(mesh, guard);
      mesh.replace(mesh.panels().size() - 1, List.of(guard));
      return guard.grade == Panel.Grade.NOISY && isGuard(guard.chart);
    }
    return isGuard(guard.chart);
  }

  private boolean isGuard(Chart chart) {
    return chart instanceof LogChart log
        && log.octaves() == LogChart.WIDEST
        && log.ray().equals(ray);
  }

  @Override
  public Expansion expand(int sign) {
    Panel guard = mesh.last();
    boolean whole = isGuard(guard.chart);
    List<Part> parts = mesh.parts(mesh.panels().size() - (whole ? 1 : 0));
    if (whole && guard.series.size > 0) {
      parts.add(
          ((LogChart) guard.chart).remainder(guard.series.coefficients, guard.series.terms()));
    }
    return new Expansion(sign, parts, List.of());
  }

  @Override
  public boolean persists() {
    return mesh.last().origin.noise() < mesh.last().series.size / 20
        && scouts.seeNoDecay(mesh.band.envelope().decay());
  }
}
