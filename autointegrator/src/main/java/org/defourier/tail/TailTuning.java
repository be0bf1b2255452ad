package org.defourier.tail;

/** The tuned numbers of the tails, set on the tables in cases/ and the draws of ClosedFormsTest. */
final class TailTuning {
  // The horizon

  /** The first horizon is at most this phase ωx, and at least half of it. */
  static final double FIRST_HORIZON = 4096;

  /** The first panel must be this many ulps of its breakpoint long, to leave room for probes. */
  static final double SHORTEST_ULPS = 0x1p26;

  /** Noise in the guard may make up this share of the mass. More is taken for a wave. */
  static final double LOUDEST_NOISE = 0.05;

  /** Past this, the next panel would leave the range of doubles. */
  static final double FARTHEST = 1e290;

  /** The scale of f is sought in steps of this many octaves. */
  static final int SCALE_OCTAVES = 4;

  // How f may grow toward it

  /** An f that grows faster than this power of x toward the horizon is only just starting. */
  static final double STEEPEST_GROWTH = 8;

  /** An f that grows by a smaller power than this is level. */
  static final double LEAST_GROWTH = 0.02;

  /** A growing f may go on with a power that is this much larger, as x ln x does. */
  static final double GROWTH_SLACK = 0.25;

  // How far waves are followed

  /** Waves are followed to the usual horizon, for what may ride on them, if it costs no more. */
  static final int SAMPLES_TO_HORIZON = 10_000;

  /** A sweep gives up on frequencies that resonate with f after this many samples. */
  static final int SAMPLES_FOR_SWEEP = 30_000;

  /** Fewer turning points than this do not measure a frequency. */
  static final int ENOUGH_TURNS = 24;

  /** At ω = 0 the horizon of an f that decays slowly starts this many octaves out, at most. */
  static final int DEEPEST_RETREAT = 600;

  /** A steady wave turns twice as often in each octave as in the one before, give or take this. */
  static final double DRIFT = 0.2;

  /** If x f(x) falls below this share of itself far out, its integral may still exist. */
  static final double LATE_DECAY = 1e-3;

  /** The most cells between periodic corners that one step of the horizon is cut into. */
  static final int MOST_CELLS = 32_768;

  // The windows that fade them out

  /** A window ends at erfc of a quarter of this, and erfc(6) is below the precision of a double. */
  static final double STEEPNESS = 24;

  /** The error of their sum is read from so many last steps. */
  static final int FEWEST_STEPS = 2;

  /** So many leave Levin's transformation the order 6. */
  static final int MOST_STEPS = 9;

  private TailTuning() {}
}
