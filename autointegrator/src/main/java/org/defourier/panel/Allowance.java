package org.defourier.panel;

import java.util.List;

/**
 * A goal, in view of the errors that a fit has now: how much of each kind may remain.
 *
 * @param goal what it is to reach
 * @param errors what it has at the goal's frequency
 */
public record Allowance(Goal goal, Errors errors) {
  /** Whatever the tolerance, a fit must be this good beside the mass to have resolved f. */
  private static final double LOOSEST = 1e-8;

  /** Detail hides nothing, so it is held to the tolerance itself, up to this share of the mass. */
  private static final double LOOSEST_DETAIL = 1e-2;

  /** The share of the target that each thing left out of a fit may have. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The share of the target that the panels may take. */
  private static final double MISFIT_SHARE = 0.6;

  /** The share that detail may take. */
  private static final double DETAIL_SHARE = 0.35;

  /** The share of the windows of an oscillating tail, which has no detail. */
  private static final double WINDOW_SHARE = 0.3;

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

  /** Returns the error that detailed panels may keep. */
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
