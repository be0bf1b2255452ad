package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;

/** What the kinds of {@link Tail} share: the panels from the last breakpoint out to a horizon. */
final class Horizon {
  /** The horizon is this many times as far as where its last panel, the <em>guard</em>, starts. */
  static final double GUARD = 1 << LogChart.WIDEST;

  /** The first horizon is at most this phase ωx, and at least half of it. */
  static final double PHASE = 4096;

  /** The first panel must be this many ulps of its breakpoint long, to leave room for probes. */
  private static final double SHORTEST_ULPS = 0x1p26;

  /** Noise in the guard may make up this share of the mass. More is taken for a wave. */
  private static final double LOUDEST_NOISE = 0.05;

  private Horizon() {}

  /** Returns the shortest first panel of a ray, or the radius that stands for it. */
  static double shortest(Ray ray) {
    Breakpoint origin = ray.origin();
    return origin.radius() > 0
        ? origin.radius()
        : Powers.above(SHORTEST_ULPS * Math.ulp(origin.at()));
  }

  /** Returns the first horizon, for a unit of length. */
  static double first(Ray ray, double unit) {
    return Math.max(Powers.below(PHASE * unit), PHASE * shortest(ray));
  }

  /**
   * Covers a ray with a plain panel and then octaves, and replaces the panels that lay on it.
   *
   * @param first about how long the plain one is
   */
  static void cover(Mesh mesh, Ray ray, double first, double horizon) {
    Breakpoint origin = ray.origin();
    double inner =
        origin.radius() > 0
            ? origin.radius()
            : Math.max(Math.min(first, horizon / GUARD), shortest(ray));
    List<Chart> charts = new ArrayList<>();
    if (origin.radius() == 0) {
      charts.add(new LinearChart(origin.at(), ray.point(inner), origin, null));
      mesh.glanceAtEnds(charts.get(0));
    }
    double guard = Math.max(inner, horizon / GUARD);
    charts.addAll(Layout.octaves(ray, inner, guard, LogChart.WIDEST, mesh.band));
    charts.addAll(Layout.octaves(ray, guard, horizon, LogChart.WIDEST, mesh.band));
    mesh.replaceFrom(ray.point(origin.radius()), charts);
  }

  /**
   * Returns whether f oscillates across the last panel, by enough to matter. It may refine that.
   */
  static boolean oscillates(Mesh mesh, Aim aim) {
    Panel guard = mesh.last();
    if (!matters(guard, aim)) {
      return false;
    }
    if (guard.grade == Panel.Grade.NOISY || mesh.lattice.count(guard.chart) > 2) {
      return true;
    }
    if (!guard.isWavy()) {
      return false;
    }
    guard = guard.degree() < 32 ? mesh.doubled(guard) : guard;
    boolean rough = matters(guard, aim) && guard.isWavy();
    guard = rough ? Noise.explain(mesh, guard) : guard;
    mesh.replace(mesh.panels().size() - 1, List.of(guard));
    return rough && matters(guard, aim);
  }

  private static boolean matters(Panel panel, Aim aim) {
    return switch (panel.grade) {
      case RESOLVED -> false;
      // Far enough out any wave is noise, since the doubles are further apart than its crests.
      case NOISY ->
          !panel.isQuiet()
              && panel.noise * panel.weight(aim.band(), aim.omega())
                  > LOUDEST_NOISE * aim.errors().mass();
      case GRAINY -> panel.misfit(aim.band(), aim.omega()) > aim.grainAllowance() / 16;
      case ROUGH -> panel.misfit(aim.band(), aim.omega()) > aim.allowance();
    };
  }
}
