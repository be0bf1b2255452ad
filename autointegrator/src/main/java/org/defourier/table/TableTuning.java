package org.defourier.table;

/**
 * The numbers behind {@code data_error} and {@code sigma} that were chosen and not derived. They
 * were tuned on the known functions and the noisy tables of {@code DataUncertaintyTest}.
 */
final class TableTuning {
  /** The share of the change from halving the rows that is taken for smooth data, and for noise. */
  static final double LEAST_SHARE = 1.0 / 3;

  static final double GREATEST_SHARE = 4;

  /** Data are smooth if halving the rows multiplies the error by this much. A spline's is 16. */
  static final double SMOOTH_GROWTH = 13;

  /** The weight of a part that is the error itself, so that the sum holds at nearly every ω. */
  static final double ERROR_MARGIN = 2;

  /** The tables with random corners that are tried. One alone has zeros in its transform. */
  static final int ROUGH_TABLES = 3;

  /** The draws of noise that show what smoothing takes from it. */
  static final int NOISE_DRAWS = 3;

  /** Only this share of each is added, as a formula may take the root of the table. */
  static final double NOISE_SHARE = 0.125;

  /** Another interpolation must predict the rows this many times better to count as better. */
  static final double BETTER = 2;

  /** A rival continuation departs by this many times what the rows suggest: they only suggest. */
  static final double RIVAL_MARGIN = 3;

  /** A rival wave falls by e within this many half periods: the last one says little of more. */
  static final double LASTING_WAVES = 4;

  /** Between knots, a change below this share of the largest is left out. */
  static final double NEGLIGIBLE_CHANGE = 1e-3;

  /** A spline's response to a row falls about fourfold with each row; this many are followed. */
  static final int REACH = 4;

  /** That response is fitted to this share of its size, far below what following it leaves out. */
  static final double RESPONSE_PRECISION = 1e-6;

  /** A step of less than this share of the neighbouring values would be lost in rounding. */
  static final double LEAST_STEP = 1e-5;

  /** A step of more than this share of a value could change its sign, which a logarithm forbids. */
  static final double GREATEST_STEP = 0.25;

  /** The responses to so many rows take some 50 MB. */
  static final int ROWS_AT_ONCE = 1 << 17;

  /** So many frequencies repay the set-up of a row, and their kernel stays in the cache. */
  static final int FREQUENCIES_AT_ONCE = 1024;

  /** Smoothing needs the weights of all rows at once. So many take some 50 MB. */
  static final int WEIGHTS_AT_ONCE = 1 << 21;

  private TableTuning() {}
}
