package org.defourier.tail;

import static org.defourier.tail.TailTuning.FARTHEST;

import java.util.List;
import org.defourier.feature.Holes;
import org.defourier.feature.Scatter;
import org.defourier.panel.Allowance;
import org.defourier.panel.LogSegment;
import org.defourier.panel.Panel;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.transform.Expansion;
import org.defourier.transform.Portion;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * The tail of an f that ends up smooth, under a kernel that turns. From the start of the last panel
 * on, it is integrated by parts. That gives the whole integral, or its Abel sum, if f has no
 * feature in that panel or beyond it.
 */
final class DyingTail extends Tail {
  private final FarSamples far;

  DyingTail(Holes holes, Ray ray) {
    super(holes, ray);
    double laid = mesh.panels().isEmpty() ? 0 : ray.distance(mesh.last().high);
    if (laid > 2 * shortest(ray)) {
      horizon = PowerMath.above(laid / 1.5);
    } else {
      horizon = GUARD * firstGuard(ray, mesh.band.unit());
      cover(mesh.band.still(0));
    }
    far = new FarSamples(holes, ray, horizon);
  }

  @Override
  public Tail lookForWaves(Allowance allowed) {
    examineGuard(allowed);
    return oscillates(mesh.last(), allowed) ? new OscillatingTail(this, far) : this;
  }

  @Override
  public boolean advance(List<Allowance> allowances) {
    double negligible = Allowance.negligible(allowances);
    if (hasDetail(mesh.last(), allowances.get(0))) {
      mesh.replace(mesh.panels().size() - 1, List.of(Scatter.measure(mesh, mesh.last())));
    }
    Panel last = mesh.last();
    if (last.segment.equals(guard())
        && !hasDetail(last, allowances.get(0))
        && !far.findRise(horizon, negligible, true)
        && !far.findBend(horizon, negligible * mesh.band.lowest() + 8 * last.origin.noise())) {
      return false;
    }
    if (horizon > FARTHEST) {
      double place = mesh.samples.curve().place(Double.POSITIVE_INFINITY);
      throw new Failure(Obstacle.outOfReach(place, "it never settles into a power of x"));
    }
    horizon *= GUARD;
    mesh.replaceFrom(guard().low(), List.of(guard()));
    return true;
  }

  /** Returns whether a panel has small detail that could add up further out. */
  private boolean hasDetail(Panel panel, Allowance allowed) {
    return panel.grade == Panel.Grade.DETAILED
        && panel.misfit(mesh.band, allowed.omega()) > allowed.misfit();
  }

  /** Returns the segment of the last panel, unless that has been cut. */
  private LogSegment guard() {
    return new LogSegment(ray, horizon / GUARD, LogSegment.WIDEST, false);
  }

  @Override
  public Expansion expansion() {
    Panel last = mesh.last();
    if (last.series.size == 0 || !last.segment.equals(guard())) {
      return mesh.expansion();
    }
    List<Portion> parts = mesh.parts(mesh.panels().size() - 1);
    parts.add(guard().remainder(last.series));
    return new Expansion(mesh.sign, parts, List.of());
  }

  @Override
  public boolean persists() {
    return mesh.last().origin.noise() < mesh.last().series.size / 20 && far.persist();
  }
}
