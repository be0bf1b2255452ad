package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import org.defourier.api.Tolerance;

/**
 * The accuracy that a fit is to reach at one frequency.
 *
 * @param omega the frequency, with its sign
 * @param tolerance the accuracy asked for
 * @param share the integral over its mass. The mass changes as f is explored, and the integral is
 *     taken to follow
 * @param detailShare the same, for the detail of f
 */
public record Goal(double omega, Tolerance tolerance, double share, double detailShare) {
  /** Creates the goal for an integral not known yet. Detail is costly, so it hopes for the best. */
  public Goal(double omega, Tolerance tolerance) {
    this(omega, tolerance, USUAL_SHARE, 1);
  }

  /**
   * Returns the goal that stands for many frequencies. The more they are, the likelier that one has
   * a tiny integral, and the more it would cost to transform them all again.
   */
  public static Goal among(int count, double omega, Tolerance tolerance) {
    double share = Math.max(LEAST_SHARE, 1.0 / count / count);
    return new Goal(omega, tolerance, Math.min(USUAL_SHARE, share), 1);
  }

  /** Returns the goal for an integral that has turned out to have a size, with these errors. */
  public static Goal knowing(double omega, Tolerance tolerance, double size, Errors errors) {
    double share = errors.mass() > 0 ? size / errors.mass() : USUAL_SHARE;
    return new Goal(omega, tolerance, share, share);
  }
}
