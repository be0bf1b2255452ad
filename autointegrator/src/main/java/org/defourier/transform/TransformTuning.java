package org.defourier.transform;

/**
 * The tuned numbers of the transforms, set on the tables in cases/ and the draws of
 * ClosedFormsTest.
 */
final class TransformTuning {
  // Interpolation in ω

  /**
   * Waves of f out to a distance X give the integral peaks about 6/X wide. In a cell that is at
   * most this many times 1/X wide, some node lies on each.
   */
  static final double WIDEST_CELL = 150;

  /** This many terms at the end of a series must be negligible, to show that it has converged. */
  static final int LAST_TERMS = 5;

  /**
   * A jump or a kink far out gives the integral ripples that the nodes cannot follow. They show as
   * a floor under the last terms, and may be this many times as large.
   */
  static final double ALIASING = 40;

  /** The share of the tolerance that interpolation may take. */
  static final double INTERPOLATION_SHARE = 0.25;

  /** The transforms at the nodes may leave out terms that add this share of the error. */
  static final double TRUNCATION_SHARE = 0.01;

  /** A piece whose moments are kept takes about this share of the time of one whose are not. */
  static final double KEPT_COST = 0.03;

  // Moments that are kept

  /** The most memory that those of a prepared transform take, in bytes. */
  static final int MEMORY = 16 << 20;

  /** The same for each store that sweeps share, by kernel and slice: up to 1,000 tables. */
  static final long SHARED_MEMORY = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  // The limit of the windows of an oscillating tail

  /** A value that creeps like 1/width has several times its last steps still to go. */
  static final double STEP_MARGIN = 10;

  /** Steps that keep more than this share of their size add up without bound. */
  static final double LEVEL_RATIO = 0.999;

  /** A steady ratio changes by less than this from step to step. */
  static final double STEADY = 0.01;

  /** Changes in a ratio that are smaller than this are rounding. */
  static final double RATIO_NOISE = 1e-7;

  // Bessel kernels

  /** The singularity at 0 limits a Taylor series as this many more orders would. */
  static final double SINGULARITY = 12;

  /** Below this order, the frequency settles before any window of a tail could miss a resonance. */
  static final double QUICK_ORDER = 20;

  /** The frequency lags by ν²/2t². A window as wide as t resolves that lag until ν²/t is this. */
  static final double UNRESOLVED_LAG = 128;

  /** The moments lose another rounding error with each so many orders. */
  static final double ORDERS_PER_ROUNDING = 4;

  private TransformTuning() {}
}
