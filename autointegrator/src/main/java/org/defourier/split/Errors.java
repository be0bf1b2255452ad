package org.defourier.split;

import java.util.List;
import org.defourier.panel.Estimate;
import org.defourier.panel.Panel;
import org.defourier.panel.Refiner;
import org.jspecify.annotations.Nullable;

/**
 * The error of all the panels at one frequency, by cause.
 *
 * @param mass the size of the integral, before cancellation
 * @param misfit what more samples would reduce
 * @param rounding what the noise in f and our own arithmetic add
 * @param stuck the misfit of panels that are too narrow to improve
 * @param worstStuck the one of those with the most, if there is any
 * @param each the estimate of each panel
 */
record Errors(
    double mass,
    double misfit,
    double rounding,
    double stuck,
    @Nullable Panel worstStuck,
    List<Estimate> each) {
  /** The rounding error of the transform of a panel, beside its mass. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /**
   * The noise of the panels adds in squares, and their sum may be this many times its mean size.
   */
  private static final double NOISE_MARGIN = 1.5;

  static Errors of(List<Panel> panels, double omega) {
    Estimate[] each = new Estimate[panels.size()];
    double mass = 0;
    double loudest = 0;
    double misfit = 0;
    double stuck = 0;
    Panel worstStuck = null;
    for (int i = 0; i < each.length; i++) {
      Panel panel = panels.get(i);
      each[i] = panel.estimate(omega);
      mass += each[i].mass();
      loudest = Math.max(loudest, each[i].noise());
      if (Refiner.canImprove(panel)) {
        misfit += each[i].misfit();
      } else {
        worstStuck = each[i].misfit() > stuck / 2 ? panel : worstStuck;
        stuck += each[i].misfit();
      }
    }
    // In these units no square overflows.
    double unit = Math.max(mass, loudest);
    double squares = 0;
    for (Estimate estimate : each) {
      double relative = unit > 0 ? estimate.noise() / unit : 0;
      squares += relative * relative;
    }
    double rounding = ROUNDING * mass + NOISE_MARGIN * (unit * Math.sqrt(squares));
    return new Errors(mass, misfit, rounding, stuck, worstStuck, List.of(each));
  }

  /** Returns the error that no more samples would reduce. */
  double floor() {
    return rounding + stuck;
  }

  double total() {
    return misfit + floor();
  }
}
