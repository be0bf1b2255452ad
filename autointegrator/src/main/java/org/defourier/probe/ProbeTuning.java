package org.defourier.probe;

/**
 * The tuned numbers of what samples say of f, set on the tables in cases/ and the draws of
 * ClosedFormsTest.
 */
final class ProbeTuning {
  // The probes toward a breakpoint

  /** Over a longer step, a power could meet both probes and miss a logarithm between them. */
  static final int LONGEST_STEP = 64;

  /** This many are always taken, down to 1e-29 of the first panel. */
  static final int USUAL_PROBES = 12;

  /** After this many, a 0 or a NaN is put down to overflow in a formula such as 1/√(1+x²). */
  static final int PROBES_BEFORE_OVERFLOW = 8;

  /** The closest distance from 0. Closer than this, powers of x leave the range of doubles. */
  static final double CLOSEST_PROBE = 1e-290;

  /** Noise is measured roughly, and may be this many times as large. */
  static final double NOISE_MARGIN = 30;

  /** Where noise is this share of f, no node may lie any closer. */
  static final double LOUD_NOISE = 1e-5;

  /** A panel this many times as long as a plateau has a few digits even at its nearest node. */
  static final double PLATEAU_CLEARANCE = 0x1p16;

  // The power that they follow

  /** This many probes show whether f follows a power, and are heeded even if they are noisy. */
  static final int FEWEST_PROBES = 3;

  /** If the integral within d falls by this power of it, the usual probes leave 1e-12. */
  static final double FADING = 0.4;

  /** Beside a breakpoint other than 0, a power has three digits, so this one may be −1. */
  static final double POLE_POWER = -0.999;

  /** A pole is still this steep at the last probes, where a narrow peak has levelled off. */
  static final double POLE_SLOPE = -0.8;

  /** Within this many ulps of a breakpoint, an error in its place may bend the slope. */
  static final double BENT_ULPS = 0x1p24;

  /** A power, or a change of power, that is smaller than this may be a logarithm. */
  static final double CREEPING = 0.1;

  /** Until rounding ruins it, a logarithm changes the power by more than this at each probe. */
  static final double STEADY = 3e-3;

  /** No probe is close enough to tell a smaller power from a logarithm. */
  static final double LEAST_GROWTH = 1e-3;

  /** The drift of 1/(x ln x) is 1, and is measured up to a tenth too low. */
  static final double LOG_DIVERGENT = 0.9;

  /** The drift is itself not steady, and the panel's power is not quite the last probe's. */
  static final double DRIFT_MARGIN = 4;

  /**
   * Where f is a power times a smooth function, it nears the power this fast from probe to probe.
   */
  static final double REGULAR_FALL = 100;

  /** A root that changes by more than this from probe to probe is a logarithm's, or noise. */
  static final double STEADY_ROOT = 1e-3;

  /** Below this root, the nodes of a panel would crowd too close to the breakpoint. */
  static final double LEAST_ROOT = 0.09;

  /** Rounding can move a root by this much, though two probes agree on it by chance. */
  static final double ROUNDED_ROOT = 1e-6;

  /** A root is simple if it is a multiple of one over this. */
  static final double SIMPLE_ROOTS = 300;

  // Samples far out

  /** The power of a settling f changes by less than this from one stride to the next. */
  static final double SHARPEST_BEND = 0.1;

  /** An integrand that keeps this share of its size over a stride does not decay. */
  static final double LEVEL = 0.999;

  // Cancellation in f

  /** A formula with this much noise, beside its value, will have far more a little further on. */
  static final double GARBLED = 1e-9;

  /** More than this is not where cancellation begins, but a wave. */
  static final double LOUDEST_CANCELLATION = 1e-2;

  /** Cancellation leaves a power of x, which changes by less than this share over a run. */
  static final double STEEPEST_RUN = 0.1;

  private ProbeTuning() {}
}
