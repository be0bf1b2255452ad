package org.defourier.tail;

import static org.defourier.tail.TailTuning.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.defourier.feature.Holes;
import org.defourier.feature.Scatter;
import org.defourier.panel.Allowance;
import org.defourier.panel.Band;
import org.defourier.panel.Layout;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.LogSegment;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Curve;
import org.defourier.transform.Expansion;

/**
 * How an infinite side ends. Panels cover it from its last breakpoint out to a <em>horizon</em>,
 * and each kind of tail has its own way to account for the rest. The last panel is the
 * <em>guard</em>.
 */
public abstract sealed class Tail permits DyingTail, InvertedTail, OscillatingTail {
  /** The horizon is this many times as far as where the guard starts. */
  static final double GUARD = 1 << LogSegment.WIDEST;

  final Holes holes;
  final Mesh mesh;
  final Ray ray;
  double horizon;

  Tail(Holes holes, Ray ray) {
    this.holes = holes;
    this.ray = ray;
    mesh = holes.mesh;
  }

  /**
   * Starts the tail of a mesh from its last breakpoint, with any panels that lie beyond that.
   *
   * @param continuation who fits a finite side that a tail is turned into: a curve from 0 to an end
   */
  public static Tail of(Holes holes, Breakpoint last, ObjDoubleConsumer<Curve> continuation) {
    Band band = holes.mesh.band;
    Ray ray = band.ray(last, 1);
    return band.highest() > 0
        ? new DyingTail(holes, ray)
        : new InvertedTail(holes, ray, continuation);
  }

  /** Looks for waves in the guard. Returns this tail, or an oscillating one in its place. */
  public abstract Tail lookForWaves(Allowance allowed);

  /** Takes one more step if the panels do not account for all of f yet, and says whether it did. */
  public abstract boolean advance(List<Allowance> allowances);

  /** Returns the whole side as parts. */
  public abstract Expansion expansion();

  /** Returns whether f does not decay, so that the integral is an Abel sum. */
  public boolean persists() {
    return false;
  }

  /** Returns the least ω that turns often enough within the panels to tell what is in step. */
  public double turningFrequency() {
    return 0;
  }

  /** Returns the shortest first panel of a ray, or the radius that stands for it. */
  static double shortest(Ray ray) {
    Breakpoint origin = ray.origin();
    return origin.radius() > 0
        ? origin.radius()
        : PowerMath.above(SHORTEST_ULPS * Math.ulp(origin.at()));
  }

  /** Returns where the first guard of a ray starts, for a unit of length. */
  public static double firstGuard(Ray ray, double unit) {
    return Math.max(PowerMath.below(FIRST_HORIZON * unit), FIRST_HORIZON * shortest(ray)) / GUARD;
  }

  /**
   * Covers the ray with a plain panel and then octaves, in the place of the panels that lay on it.
   *
   * @param first about how long the plain one is
   */
  final void cover(double first) {
    Breakpoint origin = ray.origin();
    double inner = shortest(ray);
    List<Segment> segments = new ArrayList<>();
    if (origin.radius() == 0) {
      inner = Math.max(Math.min(first, horizon / GUARD), inner);
      segments.add(new LinearSegment(origin.at(), ray.point(inner), origin, null));
      mesh.sampleNearEnds(segments.get(0));
    }
    double guard = Math.max(inner, horizon / GUARD);
    segments.addAll(Layout.octaves(ray, inner, guard, LogSegment.WIDEST, mesh.band));
    segments.addAll(Layout.octaves(ray, guard, horizon, LogSegment.WIDEST, mesh.band));
    mesh.replaceFrom(ray.point(origin.radius()), segments);
  }

  /** Gives a guard that seems to oscillate more nodes, and measures its noise. */
  final void examineGuard(Allowance allowed) {
    Panel guard = mesh.last();
    if (oscillates(guard, allowed) && !isPlainlyWavy(guard)) {
      guard = guard.degree() < 32 ? mesh.doubled(guard) : guard;
      guard = matters(guard, allowed) && guard.isWavy() ? Scatter.measure(mesh, guard) : guard;
      mesh.replace(mesh.panels().size() - 1, List.of(guard));
    }
  }

  /** Returns whether f oscillates across a panel, by enough to matter. */
  final boolean oscillates(Panel panel, Allowance allowed) {
    return matters(panel, allowed) && (isPlainlyWavy(panel) || panel.isWavy());
  }

  /** Far enough out any wave is noise, since the doubles are further apart than its crests. */
  private boolean isPlainlyWavy(Panel panel) {
    return panel.grade == Panel.Grade.NOISY || mesh.lattice.count(panel.segment) > 2;
  }

  private boolean matters(Panel panel, Allowance allowed) {
    return switch (panel.grade) {
      case RESOLVED -> false;
      case NOISY ->
          !panel.isQuiet()
              && panel.noise * panel.weight(mesh.band, allowed.omega())
                  > LOUDEST_NOISE * allowed.errors().mass();
      case DETAILED -> panel.misfit(mesh.band, allowed.omega()) > allowed.detail() / 16;
      case ROUGH -> panel.misfit(mesh.band, allowed.omega()) > allowed.misfit();
    };
  }
}
