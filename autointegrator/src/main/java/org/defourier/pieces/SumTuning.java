package org.defourier.pieces;

/**
 * The numbers of this package that were chosen and not derived. Costs are constants, so that a
 * result depends on the request alone. They were measured on the jobs of {@code benchmarks/run
 * data}, and the accuracies on the random tables of {@code PieceSumTest}.
 */
final class SumTuning {
  private static final double EPSILON = Math.ulp(1.0);

  /** The rounding of a sum of masses, as a share of ∫ |f K|. */
  static final double DIRECT_ACCURACY = 4 * EPSILON;

  /** The same for the FFT, where K is taken at its largest over two octaves. */
  static final double MELLIN_ACCURACY = 2e-14;

  /**
   * A misfit that halving lessens in neither half is noise, if it is below this share of the
   * largest |f| so far. Above that, it may be a wave that is not yet resolved.
   */
  static final double LOUDEST_NOISE = 1e-10;

  /** The last terms of a noisy function differ by up to this factor from interval to interval. */
  static final double NOISE_SPREAD = 3;

  /** Noise that was found is forgotten at this rate an interval, unless it is met again. */
  static final double NOISE_MEMORY = 0.95;

  /** A polynomial may lose this factor of its digits when it is written in powers of t. */
  static final double MOST_GROWTH = 8;

  /** From this ω × radius on, the terms of a piece's integration by parts do not cancel. */
  static final double LONG_PHASE = 2;

  /** So all pieces of an octave are long at an octave of ω once the top ωx is this for each. */
  static final double LONG_OCTAVE = 12 * LONG_PHASE;

  /**
   * The most that the kernel turns, in radians, from the middle of a stretch of masses to its end.
   * Further gives fewer masses, but more rounding under a steep kernel.
   */
  static final double STRETCH_PHASE = 8;

  /** The same for a stretch that narrow functions share: less costs set-up, more costs terms. */
  static final double NARROW_LEAST_PHASE = 6;

  static final double NARROW_MOST_PHASE = 24;

  /** An FFT takes as long for a radian of ωx as this many terms of an integration by parts. */
  static final double JOINTS_PER_RADIAN = 12;

  /** Up to this ωx, an octave of x costs the FFT next to nothing at an octave of ω. */
  static final double FREE_PHASE = 512;

  /** An FFT of this many radians takes about 100 MB, which any job may. */
  static final double AFFORDABLE_PHASE = 2e6;

  /** A larger one may take memory in proportion to its pieces and frequencies. */
  static final double PHASE_PER_ITEM = 8;

  /** Below this many frequencies, or this many times the pieces, the FFT's set-up does not pay. */
  static final int FEWEST_FREQUENCIES = 8;

  static final double FEWEST_PAIRS = 2000;

  /** The direct sum has another digit or two. It may try for them with about 0.1 s of terms. */
  static final double MOST_TERMS_AGAIN = 1e7;

  /** A value of a Bessel function takes as long as so many of those terms. */
  static final double BESSEL_COST = 5;

  /** A Bessel kernel needs about so many masses near 0 for each unit of its steepness. */
  static final double MASSES_PER_STEEPNESS = 10;

  /** So many frequencies repay the set-up of each piece, and their sums fit the fastest cache. */
  static final int FREQUENCIES_PER_BLOCK = 512;

  /**
   * The kernel's series are kept up to this many terms in all, which take 16 bytes each. That holds
   * those of a million rows up to their grid's limit, which are a sixth of the work there.
   */
  static final int KEPT_MODES = 1 << 21;

  private SumTuning() {}
}
