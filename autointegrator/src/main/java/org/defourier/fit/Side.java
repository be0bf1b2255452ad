package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import org.defourier.fit.Breakpoint.Kind;
import org.defourier.sample.Samples;
import org.defourier.transform.Expansion;

/** The part of a fit on one side of 0, as a function of |x|: its panels, and how it ends. */
final class Side {
  /** Up to this many spans start with 33 nodes each, since nothing else looks at f there. */
  private static final int FEW_SPANS = 4;

  /** More spans than these are likely those of a table, and start with 9. */
  private static final int MANY_SPANS = 32;

  /** In one round, only panels with at least this share of the worst one's excess are improved. */
  private static final double ROUND_SHARE = 1e-3;

  final Fit fit;
  final int sign;
  final Mesh mesh;
  final Holes holes;
  final Witnesses witnesses;

  /** Where it starts. */
  final double low;

  /** Where it ends, which may be ∞. */
  final double high;

  private Tail tail;

  /** Prepares a side of f(sign × x), between the first breakpoint and an end. */
  Side(Fit fit, int sign, Samples samples, Lattice lattice, double low, double high) {
    this.fit = fit;
    this.sign = sign;
    this.low = low;
    this.high = high;
    mesh = new Mesh(samples, fit.band(), lattice);
    holes = new Holes(mesh);
    witnesses = new Witnesses(mesh);
    tail = new Tail.None(mesh);
  }

  /** Samples the first panels. If the side is finite, its end is the last of the breakpoints. */
  void cover(List<Breakpoint> points) {
    int spans = points.size() - 1;
    int usual = spans <= FEW_SPANS ? 32 : spans <= MANY_SPANS ? 16 : 8;
    mesh.samples.reserve(mesh.samples.count() + spans * (usual + 1 + 2 * Mesh.GLANCES.length));
    List<Panel> panels = new ArrayList<>(spans);
    for (int i = 0; i <= spans; i++) {
      Breakpoint point = points.get(i);
      if (point.kind() == Kind.PEAK) {
        mesh.sample(
            List.of(new LinearChart(point.at() - point.radius(), point.at() + point.radius())),
            false,
            panels);
      }
      for (Chart chart :
          i < spans ? Layout.span(point, points.get(i + 1), mesh.band) : List.<Chart>of()) {
        boolean stated = chart.beside(-1) != null || chart.beside(1) != null;
        panels.add(mesh.sample(chart, stated ? usual : chart.firstDegree(), false));
        mesh.glanceAtEnds(chart);
      }
    }
    mesh.setPanels(panels);
    if (Double.isInfinite(high)) {
      Ray ray = Ray.from(points.get(spans), 1, mesh.band);
      tail = mesh.band.highest() > 0 ? new DyingTail(this, ray) : new InvertedTail(this, ray);
    }
  }

  Tail tail() {
    return tail;
  }

  boolean oscillates() {
    return tail instanceof OscillatingTail;
  }

  /** Returns whether f has turned out to oscillate for ever, so that the tail has started again. */
  boolean reconsiderTail(Aim aim) {
    Tail before = tail;
    List<Panel> panels = mesh.panels();
    tail = tail.reconsidered(aim);
    return !tail.equals(before) || !mesh.panels().equals(panels);
  }

  /** Returns the errors at ω. The windows of an oscillating tail would take grain for a wave. */
  Errors errors(double omega) {
    return Errors.of(mesh.band, mesh.samples.curve(), mesh.panels(), omega, !oscillates());
  }

  /** Returns a panel's misfit over what all of its kind may have, or 0 if those have no more. */
  private double excess(Panel panel, Aim aim, double allowance, double grainAllowance) {
    boolean grain = panel.grade == Panel.Grade.GRAINY && !oscillates();
    double allowed = grain ? grainAllowance : allowance;
    boolean over = (grain ? aim.errors().grain() : aim.errors().misfit()) > allowed;
    double misfit = over && panel.canImprove() ? panel.misfit(mesh.band, aim.omega()) : 0;
    return misfit == 0 ? 0 : misfit / allowed;
  }

  /** Returns the excess of each panel. */
  double[] excesses(Aim aim) {
    double allowance = aim.allowance();
    double grainAllowance = aim.grainAllowance();
    double[] excesses = new double[mesh.panels().size()];
    for (int i = 0; i < excesses.length; i++) {
      excesses[i] = excess(mesh.panels().get(i), aim, allowance, grainAllowance);
    }
    return excesses;
  }

  /** Returns the least excess that is worth improving, among so many with this one the worst. */
  static double threshold(double worst, int count) {
    return Math.min(
        worst, Math.max(ROUND_SHARE * worst, Math.max(1.0 / count, Math.min(worst, 1) / 4)));
  }

  /** Improves every panel with at least some excess. */
  void improve(Aim aim, double[] excesses, double threshold) {
    List<Panel> improved = new ArrayList<>(excesses.length + 8);
    Refiner refiner = new Refiner(mesh, aim, improved);
    for (int i = 0; i < excesses.length; i++) {
      if (excesses[i] >= threshold) {
        refiner.improve(mesh.panels().get(i), 1 / (2 * excesses[i]));
      } else {
        improved.add(mesh.panels().get(i));
      }
    }
    mesh.setPanels(improved);
  }

  Expansion expand() {
    return tail.expand(sign);
  }
}
