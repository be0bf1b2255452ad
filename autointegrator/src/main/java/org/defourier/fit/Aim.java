package org.defourier.fit;

import java.util.List;

/**
 * A goal, in view of the errors that a fit has now: how much of each kind may remain.
 *
 * @param band the frequencies of the fit
 * @param goal what it is to reach
 * @param errors what it has at the goal's frequency
 */
record Aim(Band band, Goal goal, Errors errors) {
  /** Whatever the tolerance, a fit must be this good beside the mass to have resolved f. */
  private static final double LOOSEST = 1e-8;

  /** Grain hides nothing, so it is held to the tolerance itself, up to this share of the mass. */
  private static final double LOOSEST_GRAIN = 1e-2;

  /** The share of the target that each thing left out of a fit may have. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The share of the target that the panels may take. */
  private static final double MISFIT_SHARE = 0.6;

  /** The share that grain may take. */
  private static final double GRAIN_SHARE = 0.35;

  /** The share of the windows of an oscillating tail, which has no grain. */
  private static final double WINDOW_SHARE = 0.3;

  double omega() {
    return Math.abs(goal.omega());
  }

  private double asked(double share) {
    return goal.tolerance().at(share * errors.mass());
  }

  /** Returns the error to stay within. */
  double target() {
    return Math.min(asked(goal.share()), LOOSEST * errors.mass());
  }

  /** Returns the misfit that may remain. Where the floor is above the target, little is gained. */
  double allowance() {
    return Math.max(MISFIT_SHARE * (target() - errors.floor()), errors.floor() / 8);
  }

  /** Returns the error that grainy panels may keep. */
  double grainAllowance() {
    double target = Math.min(asked(goal.grainShare()), LOOSEST_GRAIN * errors.mass());
    return Math.max(GRAIN_SHARE * (target - errors.floor()), errors.floor() / 8);
  }

  /** Returns the error that the windows of an oscillating tail may have. */
  double windowAllowance() {
    return Math.max(WINDOW_SHARE * (target() - errors.floor()), errors.floor() / 4);
  }

  /** Returns an integral too small to matter. */
  double negligible() {
    return Math.max(NEGLIGIBLE * target(), errors.rounding() / 20);
  }

  /** Returns an integral too small to matter to any of some aims. */
  static double negligible(List<Aim> aims) {
    double least = Double.POSITIVE_INFINITY;
    for (Aim aim : aims) {
      least = Math.min(least, aim.negligible());
    }
    return least;
  }

  /** Returns whether a fit with these errors has seen something of f, and resolved all of that. */
  static boolean hasResolved(Errors errors) {
    return errors.total() < LOOSEST * errors.mass();
  }

  /** Returns whether the fit must be improved. */
  boolean isMissed() {
    return errors.misfit() > allowance() || errors.grain() > grainAllowance();
  }
}
