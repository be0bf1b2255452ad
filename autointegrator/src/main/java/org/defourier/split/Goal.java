package org.defourier.split;

import org.defourier.api.Tolerance;

/** The accuracy that a fit aims for at one frequency, before and after the value is known. */
final class Goal {
  /** Whatever the tolerance, a fit must be this good beside the mass to have resolved f. */
  private static final double LOOSEST = 1e-8;

  /** The share of the target that each thing left out of a fit may have. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The share of the error budget that the panels may take. The window takes most of the rest. */
  private static final double MISFIT_SHARE = 0.6;

  /** The frequency, with its sign. */
  final double pilot;

  /** Its size. */
  final double omega;

  private final Tolerance tolerance;

  /**
   * The value over the mass. The mass changes as f is explored, and the value is taken to follow.
   */
  private double share = 0.05;

  Goal(double pilot, Tolerance tolerance) {
    this.pilot = pilot;
    omega = Math.abs(pilot);
    this.tolerance = tolerance;
  }

  void learn(double value, Errors errors) {
    share = errors.mass() > 0 ? value / errors.mass() : share;
  }

  double target(Errors errors) {
    return Math.min(tolerance.at(share * errors.mass()), LOOSEST * errors.mass());
  }

  /** Returns the misfit that may remain. Where the floor is above the target, little is gained. */
  double allowance(Errors errors) {
    return Math.max(MISFIT_SHARE * (target(errors) - errors.floor()), errors.floor() / 8);
  }

  /** Returns an integral too small to matter. */
  double negligible(Errors errors) {
    return Math.max(NEGLIGIBLE * target(errors), errors.rounding() / 20);
  }
}
