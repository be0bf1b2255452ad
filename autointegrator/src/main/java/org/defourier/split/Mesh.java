package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.defourier.panel.Arm;
import org.defourier.panel.Curve;
import org.defourier.panel.Holes;
import org.defourier.panel.Panel;
import org.defourier.panel.Panels;
import org.defourier.panel.Refiner;
import org.defourier.sample.Failure;
import org.defourier.sample.Sample;

/** The panels that cover a range, in no order, and the loop that improves the worst of them. */
final class Mesh {
  /** A round leaves panels this much better than the worst: what it finds may change the target. */
  private static final double ROUND_DEPTH = 0.01;

  final Holes holes = new Holes();
  private List<Panel> panels = new ArrayList<>();

  List<Panel> panels() {
    return panels;
  }

  void add(Panel panel) {
    panels.add(panel);
  }

  void replace(Panel old, Panel better) {
    panels.set(panels.indexOf(old), better);
  }

  Errors errors(double omega) {
    return Errors.of(panels, omega);
  }

  /** Returns the panels that overlap the stretch of an arm between two distances. */
  List<Panel> between(Arm arm, double inner, double outer) {
    double low = Math.min(arm.point(inner), arm.point(outer));
    double high = Math.max(arm.point(inner), arm.point(outer));
    List<Panel> found = new ArrayList<>();
    for (Panel panel : panels) {
      if (panel.chart().curve().equals(arm.curve())
          && panel.chart().high() > low
          && panel.chart().low() < high) {
        found.add(panel);
      }
    }
    return found;
  }

  /** Shows the panels samples of a curve that they have not seen. */
  void confront(Curve curve, List<Sample> samples) {
    panels.replaceAll(p -> p.chart().curve().equals(curve) ? Panels.confronted(p, samples) : p);
  }

  /** Improves the worst panels once, and returns false if the goal needs no more of that. */
  boolean improve(Goal goal) {
    Errors errors = errors(goal.omega);
    List<Panel> next = new ArrayList<>();
    for (Panel panel : panels) {
      next.addAll(holes.inspect(panel, goal.negligible(errors)));
    }
    if (!next.equals(panels)) {
      panels = next;
      return true;
    }
    double allowance = goal.allowance(errors);
    if (!Double.isFinite(errors.mass()) || !Double.isFinite(allowance)) {
      throw Failure.overflow();
    }
    if (errors.misfit() <= allowance) {
      return false;
    }
    double worst = 0;
    int open = 0;
    for (int i = 0; i < panels.size(); i++) {
      if (Refiner.canImprove(panels.get(i)) && misfit(errors, i) > allowance / panels.size()) {
        worst = Math.max(worst, misfit(errors, i));
        open++;
      }
    }
    double cut = Math.min(worst, Math.max(ROUND_DEPTH * worst, allowance / (open + 1)));
    next.clear();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      if (misfit(errors, i) >= cut && Refiner.canImprove(panel)) {
        next.addAll(Refiner.improve(panel, allowance / open / misfit(errors, i)));
      } else {
        next.add(panel);
      }
    }
    panels = next;
    return true;
  }

  private static double misfit(Errors errors, int i) {
    double misfit = errors.each().get(i).misfit();
    return Double.isNaN(misfit) ? Double.POSITIVE_INFINITY : misfit;
  }
}
