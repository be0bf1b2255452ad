package org.defourier.feature;

/**
 * The tuned numbers of the search for features, set on the tables in cases/ and the draws of
 * ClosedFormsTest.
 */
final class FeatureTuning {
  // Which panels are improved, and how

  /** In one round, only panels with at least this share of the worst one's excess are improved. */
  static final double ROUND_SHARE = 1e-3;

  /** If the coefficients of a first panel fall by this factor, more nodes beat a cut. */
  static final double WORTH_DOUBLING = 0.06;

  /** The last doubling is tried if it is forecast to fall short by no more than this factor. */
  static final double OPTIMISM = 20;

  /** A panel is cut at its periodic corners once it holds no more than these. */
  static final int MOST_CORNERS = 32;

  /** Trouble this few nodes from a breakpoint is put down to the breakpoint. */
  static final int NEAR_NODES = 2;

  // Closing in on a jump, a kink or a peak

  /**
   * The second difference of a smooth f falls to a quarter. So many such halvings are no chance.
   */
  static final int CALM = 3;

  /** A peak earns a breakpoint if its radius is at most this share of the panel. */
  static final double NARROW = 1.0 / 8;

  /** The bend at a jump or a kink does not grow by more than this, as at a pole it does. */
  static final double BOUNDED = 1.2;

  /** A bracket's error is taken as this many times its bend times its width. */
  static final double BRACKET_MARGIN = 100;

  /** A bracket this few ulps wide could not be cut again, so the search goes on to the last ulp. */
  static final double NARROWEST_BRACKET_ULPS = 0x1p14;

  // The steps at which noise is measured

  /**
   * The steps are this many times finer than the nodes, which still shows a staircase of rounding.
   */
  static final double STEPS_PER_NODE = 1500;

  /** They are also below this phase, so that no wave in step with the kernel passes for noise. */
  static final double LONGEST_PHASE = 0.05;

  /** Noise as loud as f itself must show at this share of x, or it is a fast wave. */
  static final double FINEST_STEP = 0x1p-40;

  // Where f may hide

  /** A tail is scanned for this many octaves beyond its horizon. */
  static final int OCTAVES_BEYOND = 20;

  /** Closer to 0 than this, there is no room for a panel. */
  static final double CLOSEST_SCAN = 1e-220;

  /** A neighbourhood reaches from the distance of a feature over this, to this times it. */
  static final double NEIGHBOURHOOD = 100;

  /**
   * Of so many cells in a row, at 32 an octave, one must have a sample. That leaves no gap of an
   * eighth.
   */
  static final int EMPTY_CELLS = 3;

  /** f has a peak if it is this many times smaller halfway to its largest sample. */
  static final double PROMINENCE = 20;

  /** A sample this many times larger than others on both sides may be the trace of a peak. */
  static final double SPIKE = 50;

  /** If one neighbour is this many times nearer than the other, it need only be smaller. */
  static final double NEARER = 8;

  /** Samples come in ascending runs, so up to this many are soonest sorted by insertion. */
  static final int FEW_SAMPLES = 128;

  // Where f is not finite

  /** f must be negligible over this share of the distance from the start before a stretch. */
  static final double APPROACH = 0.3;

  /** A hole is a lone point if f is finite this share of its panel to either side. */
  static final double LONE = 1e-7;

  /** Only growth without bound comes this close to the largest double. */
  static final double UNBOUNDED = 1e250;

  // The two polynomials beside a pole

  /** Both polynomials must be this good, or as good as the doubles next to the pole allow. */
  static final double POLE_ACCURACY = 3e-14;

  /** A denominator such as exp(x) − 1 cancels next to the pole, and may leave this much noise. */
  static final double LOUDEST_AT_POLE = 1e-9;

  /**
   * That noise grows as the radius shrinks. Once it has by this factor, the best radius is past.
   */
  static final double NOISE_RISE = 16;

  /** x − a is uncertain by an ulp, which at the nearest node is this many ulps of the radius. */
  static final double NEAREST_NODE_ULPS = 100;

  /** Within fewer doubles than these, nothing tells a simple pole from another. */
  static final double NARROWEST_POLE_ULPS = 0x1p24;

  /** The finite part of T_k grows like 2 ln k, and extrapolation to the pole adds to that. */
  static final double POLE_MARGIN = 8;

  /** A pole that is an ulp off parts the two polynomials, and costs up to 4 times that step. */
  static final double STEP_MARGIN = 6;

  /** Panels between a pole and a limit need this many doubles, to keep ten digits. */
  static final double CRAMPED_ULPS = 0x1p36;

  private FeatureTuning() {}
}
