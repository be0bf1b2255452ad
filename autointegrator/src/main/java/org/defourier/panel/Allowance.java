package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import java.util.List;

/**
 * A goal, in view of the errors that a fit has now: how much of each kind may remain.
 *
 * @param goal what it is to reach
 * @param errors what it has at the goal's frequency
 */
public record Allowance(Goal goal, Errors errors) {
  public double omega() {
    return Math.abs(goal.omega());
  }

  private double asked(double share) {
    return goal.tolerance().at(share * errors.mass());
  }

  /** Returns the error to stay within. */
  public double target() {
    return Math.min(asked(goal.share()), LOOSEST * errors.mass());
  }

  /** Returns the misfit that may remain. Where the floor is above the target, little is gained. */
  public double misfit() {
    return Math.max(MISFIT_SHARE * (target() - errors.floor()), errors.floor() / 8);
  }

  /** Returns the error that panels with small detail all over may keep. */
  public double detail() {
    double target = Math.min(asked(goal.detailShare()), LOOSEST_DETAIL * errors.mass());
    return Math.max(DETAIL_SHARE * (target - errors.floor()), errors.floor() / 8);
  }

  /** Returns the error that the windows of an oscillating tail may have. */
  public double windows() {
    return Math.max(WINDOW_SHARE * (target() - errors.floor()), errors.floor() / 4);
  }

  /** Returns an integral too small to matter. */
  public double negligible() {
    return Math.max(NEGLIGIBLE * target(), errors.rounding() / 20);
  }

  /** Returns an integral too small to matter to any of some allowances. */
  public static double negligible(List<Allowance> allowances) {
    double least = Double.POSITIVE_INFINITY;
    for (Allowance allowed : allowances) {
      least = Math.min(least, allowed.negligible());
    }
    return least;
  }

  /** Returns whether the fit must be improved. */
  public boolean isMissed() {
    return errors.misfit() > misfit() || errors.detail() > detail();
  }
}
