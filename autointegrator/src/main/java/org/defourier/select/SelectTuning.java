package org.defourier.select;

/**
 * The tuned numbers of the selector adaptive, set on the tables in cases/ and the draws of
 * ClosedFormsTest.
 */
final class SelectTuning {
  // The Bessel kernels that take a rule

  /** Below this order, too much of a Bessel kernel lies closer to 0 than any node. */
  static final double LOWEST_ORDER = -0.85;

  /** Above this order, a rule needs more nodes to pass the turning point than panels do. */
  static final double HIGHEST_ORDER = 40;

  // The rules

  /** Beyond the node with this φ(ξ) − ξ, not even a growing f has a term that counts. */
  static final double LEAST_EXCESS = 1e-28;

  /** The rules see what lies at weights above this as well as the scout does. */
  static final double SIGHTED_WEIGHT = 0.05;

  // When two of them agree

  /**
   * Whatever the tolerance, rules must agree to this many bits of Σ|terms|. A kink or a narrow peak
   * shows less in their difference than in their error, and these bits cost few nodes.
   */
  static final int FEWEST_BITS = 26;

  /** Rounding errors take the bits after these. The kernel at the nodes gives most of them. */
  static final int MOST_BITS = 49;

  /** The two rules of a pair are this many rungs apart: their h differ by 19%. */
  static final int RUNGS_APART = 2;

  /** At a jump in f the error falls only as h does, and is then six times the difference. */
  static final double PLAIN_MARGIN = 6;

  /** At a kink the logarithm turns the error by about h, so its margin is this over h. */
  static final double LOG_MARGIN = 0.8;

  /** Each tail may leave out this share of the target, times h to make up for that margin. */
  static final double TAIL_SHARE = 0.03;

  /** The share of the target that is set aside for the tails, and for what both rules miss. */
  static final double RESERVE = 0.25;

  /** An estimate is widened by at most this factor. */
  static final double MOST_WIDENING = 30;

  /**
   * Rules that differ by this share of the mass have nearly always met a jump or a kink, and finer
   * ones would take about 250 samples to show that.
   */
  static final double HOPELESS = 0.01;

  /** Once a smooth f is resolved this well, each rung at least halves its error. */
  static final double RESOLVED = 1e-6;

  /** After this many evaluations, panels are the better bet. */
  static final int PATIENCE = 600;

  // Where their tails are cut

  /** An f that drops from this share of its mass to exactly 0 has ended, not underflowed. */
  static final double ABRUPT = 1e-25;

  /** The inner tail is lengthened for at most this many bits, before f is looked at again. */
  static final int LONGEST_STRIDE = 24;

  /** It is shortened for at most this many: f may be level at the edge by chance. */
  static final int LONGEST_RETREAT = 8;

  /** A formula that cancels may be off by this share at that sample, and still be level. */
  static final double PROBE_NOISE = 1e-7;

  /** f may exceed the power law of its first two samples by this many bits, and this share. */
  static final double SLACK_BITS = 0.5;

  static final double SLACK_SHARE = 1.05;

  // What the scout takes for a feature

  /** A tail that has died away does not grow by this much, even if it oscillates. */
  static final double LEAP = 3;

  /** A polynomial whose last terms are this share of f is right to rounding. */
  static final double ROUNDED = 4e-15;

  /** f is confirmed to be smooth up to this phase, as far as a fit would watch it. */
  static final double LAST_CONFIRMED = 1e12;

  /** Relative differences below this are rounding errors. */
  static final double ROUNDED_DIFFERENCE = 1e-11;

  /** The fifth difference of a smooth run is below this share of the fourth. */
  static final double FALL = 0.8;

  /** Next to a zero of the fourth difference, the fifth is held to this share of the third. */
  static final double FALL_FROM_THIRD = 0.15;

  /** A smooth run hides features as large as its fourth difference. This much is tolerated. */
  static final double BLIND = 2e-3;

  /** No step of a smooth tail rises by more than this. */
  static final double STEEPEST_RISE = 4;

  /** A second difference of ln|f| above this is a plunge, as of exp(−x^p). */
  static final double PLUNGE = 0.1;

  /** A smooth plunge steepens by less than this in each half step: p is below 4. */
  static final double PLUNGE_STEEPENING = 1.75;

  // The forecast of the first rule, measured with φ2

  /** For a typical smooth f, each bit of accuracy takes this much of 1/h. */
  static final double TYPICAL = 1 / 6.5;

  /** For a power of x it takes this much. */
  static final double OF_POWER = 1 / 7.6;

  /** For a singularity at the phase 1 and the angle π/p it takes p times this much. */
  static final double OF_SINGULARITY = 1 / 12.0;

  /** The nodes thin out toward 0, by about this share in each octave of the phase. */
  static final double THINNING = 0.145;

  /** The bits by which the ladder overstates a large error. */
  static final int MARGIN_BITS = 3;

  /** A rung that falls short costs a whole rule, so the forecast asks for this many bits more. */
  static final int SAFETY_BITS = 4;

  /** A bend of the scout's close run below this is lost in rounding. */
  static final double LEAST_BEND = 1e-14;

  /** A step of that run below this is steeper than x⁻⁸, and no power law. */
  static final double STEEPEST_STEP = 0.1;

  /** Above this step, a power of x times a slow exponential looks stretched too. */
  static final double STRETCHED_STEP = 0.5;

  /** An f that has lost more bits than this by the phase 1 is narrow. */
  static final int PLUNGE_BITS = 8;

  /** To underflow in the close run's first step, an exponential must lose more by the phase 1. */
  static final int EARLY_UNDERFLOW_BITS = 16;

  /** In one step, what an exponential has lost grows by 1.32, and what a Gaussian has by 1.74. */
  static final double STEEPENING = 1.6;

  /** A Gaussian is as hard as a singularity at the angle π over this. */
  static final double GAUSSIAN = 3.1;

  private SelectTuning() {}
}
