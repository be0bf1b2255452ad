package org.defourier.app.formula.analysis;

/**
 * The tuned numbers of the analysis, each with its reason. They were tuned on the tables in cases/
 * and on the random formulas of {@code RandomFormulasTest}.
 */
final class Tuning {
  // How much work an analysis may do

  /** Operations enough for thousands of corners of a short formula. */
  static final long BASE_WORK = 8_000_000;

  /** Keeps the time linear in the length, for a sum of thousands of peaks. */
  static final long WORK_PER_TERM = 2_000;

  /** No formula gets more than this, which takes a second or two. */
  static final long MOST_WORK = 20_000_000;

  /** Building a term takes about as long as evaluating this many. */
  static final int COST_OF_TERM = 50;

  /** Columns kept at a time, which bounds the memory for a very long formula. */
  static final int MAX_COLUMNS = 2_000;

  /** The points that follow each oscillation at first: a few turns on each side of 0. */
  static final int FEW_RIPPLES = 64;

  /** The most points that follow an oscillation: about 500 turns. */
  static final int MANY_RIPPLES = 4096;

  /** Poles that recur are stated for this many periods on each side of 0. */
  static final int PERIODS_OF_POLES = 64;

  /** A search follows a table at this many of its knots. The integrator visits all the pieces. */
  static final int FOLLOWED_KNOTS = 64;

  // Which operations can make a feature

  /** The steepness that stands for an exponential. */
  static final double EXPONENTIAL = 8;

  /** A power of x up to this has no edge that is narrow beside its distance from 0. */
  static final double GENTLE_POWER = 4;

  /** A product this steep, such as x⁶ e^(−x), can have a narrow peak though its factors do not. */
  static final double STEEP_PRODUCT = 14;

  /** The residue of Γ at −n is 1/n!, which is below rounding from here on. */
  static final int GAMMA_POLES = 20;

  /** From this order on, a Bessel function sets in suddenly where its argument is its order. */
  static final double HIGH_ORDER = 10;

  /** Two periods have a common one only if it is at most this many times the longer. */
  static final int MOST_PERIODS = 12;

  // Screening. A length is in ln x.

  /** The window starts at x = 7e-6, off round numbers. */
  static final double WINDOW_FROM = -11.9;

  /** A zero that makes a narrow peak is within 0.2 of the line, so steps of this show its bend. */
  static final double WINDOW_STEP = 0.5;

  /** It ends at x = 6e6. */
  static final int WINDOW_POINTS = 56;

  /** Of |q − 1|²/|q|, for the ratio q of two steps. 1 + x⁴ has 0.8, and a narrow dip over 2. */
  static final double SHARPEST_BEND = 1;

  /** An exponential may rise as fast as this power of x. */
  static final double GENTLE_RISE = 2;

  /** The slope of an exponent may grow by this in a step, as that of a gentle power does. */
  static final double SUDDEN_GROWTH = 8;

  /** A top lies a little off its bend, so this is less than {@link #IN_SIGHT_IF_LEVEL}. */
  static final double BENDS_IN_SIGHT = 9;

  /** Within this factor of 1, a term is far from overflow and underflow. */
  static final double ORDINARY_SIZE = 1e80;

  // Where a search samples

  /** The grid is dense this many decades beyond the sizes of the formula's constants. */
  static final double GRID_MARGIN = 2;

  /** In decades. A profile adds samples at each turn, so this need only show that there is one. */
  static final double GRID_STEP = 0.5;

  /**
   * Two zeros within one step make a sum of three terms lose this many ulps at a sample beside
   * them.
   */
  static final double CANCELLING_ULPS = 8;

  /** The step there, in decades. It is shorter than the dip of such a pair. */
  static final double FINE_STEP = 0.0625;

  /** Beyond the dense part, each step is this many times the last. */
  static final double GRID_GROWTH = 2;

  /** The grid ends just short of overflow. */
  static final double LAST_DECADE = 300;

  /** A prime, so that the points on two periods do not repeat their phases. */
  static final int PERIOD_STEPS = 13;

  /** Where the search of one period starts, in periods. It is not where a corner likes to be. */
  static final double PERIOD_START = 1.137;

  /** Each rung of a ladder is this many times nearer to its landmark than the last. */
  static final double LADDER_RATIO = 5;

  /** The lowest rung of a ladder, relative to its place. */
  static final double LOWEST_RUNG = 0x1p-48;

  /** The most that the phase may change from one point to the next. */
  static final double RIPPLE_STEP = 1;

  /** Where |Im θ| is above this, a wave is too faint to show, or else too large to have zeros. */
  static final double DEAD_RIPPLE = 20;

  /** A turn is located until its neighbours are this close to it, absolutely and relatively. */
  static final double TURN_RESOLUTION = 0.02;

  /** A neighbour that is this many times further than the other may be level only by chance. */
  static final double TURN_SKEW = 4;

  /** At this many rounding errors, the flanks of a double zero are both sharp and symmetric. */
  static final double FLANK_ERRORS = 0x1p16;

  /** A function whose argument is smaller than this has hardly begun to oscillate. */
  static final double FIRST_TURN = 4;

  // What counts as a feature

  /** A peak is narrow if its width goes this many times into the room that it has. */
  static final double NARROW = 5;

  /** Two points this close, relative to their place, are one. */
  static final double SAME_POINT = 0x1p-51;

  /** A peak that holds a narrower one adds nothing unless it is this many times as wide. */
  static final double DISTINCT_WIDTH = 8;

  /** A peak's influence on the envelopes of a tail ends this many widths from its centre. */
  static final double SKIRT = 8;

  /** The samples beside a break may miss a peak that is narrower than this share of its place. */
  static final double NEEDLE = 0x1p-14;

  /** A rise narrower than this, relative to its place, is a jump as far as doubles can tell. */
  static final double POINT_WIDTH = 0x1p-46;

  /** Beyond this |u|, exp(u) has overflowed or underflowed. */
  static final double EXP_RANGE = 750;

  /** Where |u| stays above this, even the tail of a function of it has no edge worth a look. */
  static final double CORE_RANGE = 1e4;

  /** A function has jumped if it changes by this share across a few doubles. */
  static final double LEAST_JUMP = 1e-6;

  /** Samples meet a peak that recurs unless its width goes this many times into half a period. */
  static final double NARROW_IF_RECURRING = 16;

  /** A wave of this amplitude in an exponent makes no peak that is narrow beside its period. */
  static final double MILD_WAVE = 8;

  /** At a low, a wave must be this faint for the width of the peak to be measured through it. */
  static final double MILD_AT_LOW = 1.0 / 3;

  /**
   * The first probe's distance from a divisor's zero, relative to its place. It is far above its
   * rounding.
   */
  static final double NEAREST_PROBE = 0x1p-32;

  /** Each further probe is this many times as far from the zero. */
  static final double PROBE_RATIO = 16;

  /** The last of so many is still within 0.4% of the zero. */
  static final int PROBES = 7;

  /** Differences must be this many times their rounding errors to give the power. */
  static final double CLEAR_OF_ROUNDING = 1e4;

  /** From this power on, f is not integrable. */
  static final double POWER_OF_POLE = 0.999;

  /** Below this power f has a bounded slope. */
  static final double POWER_IF_SMOOTH = -0.9;

  /** A gap that gets this far ends only because something overflows. */
  static final double ENDLESS_GAP = 1e100;

  // Bounds on a stretch of ln x. A name with LOG is in powers of e.

  /** A term is close to a power of x if its bounds differ by no more than this. */
  static final double LOG_TIGHT = 1;

  /** Of two terms, one that is never more than this above the other is bounded as a part of it. */
  static final double LOG_COMPARABLE = 3;

  /** A term that is this far below another changes no digit of their sum. */
  static final double LOG_NEGLIGIBLE = -40;

  /** About three times the range of a double. */
  static final double LOG_BEYOND_DOUBLES = 2000;

  /** A logarithm of 700 is off by 1e-13, so a sum that cancels to this share has few digits. */
  static final double CANCELLED = 0x1p-30;

  /** By the same token, a difference of two logarithms that is below this has no digit. */
  static final double LEAST_LOGARITHM = 0x1p-40;

  /** Up to this |z|, a function is bounded by the first term of its series. */
  static final double SMALL_ARGUMENT = 0.25;

  /** No function has a bend of its own where its argument is this far from 1. */
  static final double LOG_PAST_SCALES = 8;

  /** A bound takes about as long as this many evaluations of a term. */
  static final int COST_OF_BOUND = 2;

  // Humps. A length is in ln x.

  /** The search covers |x| from 1e-300 to 1e300. */
  static final double LOG_FARTHEST = 690;

  /** The logarithm of a share shows a hump from far off, so samples need be no closer than this. */
  static final double SHORTEST_STRETCH = 2;

  /** Nor are they further apart than this where a wave keeps the bounds wide. */
  static final double LONGEST_VAGUE = 64;

  /** An integrator follows f this far from its nearest hump, or from 1. */
  static final double FOLLOWED_LENGTH = 33;

  /** A hump is located to within this. Any that is much narrower is a peak. */
  static final double HUMP_RESOLUTION = 0.5;

  /** A share must rise and fall by this much to have a hump, which a level stretch has not. */
  static final double LOG_PROMINENCE = 0.5;

  /** The panels that resolve one hump or feature have nodes on another that is this close. */
  static final double IN_SIGHT = 2.5;

  /** They have so far further off if its part stays level down to 0, as exp(−x) does. */
  static final double IN_SIGHT_IF_LEVEL = 10;

  /** The share of a part that stays level has the slope 1. This allows for a factor x too. */
  static final double LEVEL_SLOPE = 2.1;

  /**
   * A first panel is probed down to 2⁻³⁶ of its width, which may be a unit or reach to a feature.
   */
  static final double PROBED_DEPTH = 20;

  /**
   * Samples on both sides of a scale show it if f leaves its first power of x there by this much,
   * for good.
   */
  static final double LEAST_BEND = 0.3;

  /** One more sample lies at 2⁻⁸⁰ of a first panel, and shows whether f has a new level there. */
  static final double DEEPEST_PROBE = 55;

  /** No tolerance can see a hump that is this far below the mass of its background. */
  static final double LOG_OUTWEIGHED = 32;

  /** An integrator can afford to follow a wave crest by crest to a hump this many radians out. */
  static final double FOLLOWED_RADIANS = 3000;

  /**
   * A broad hump adds nothing to the integral if it beats against the kernel for so many radians.
   */
  static final double BEATEN_RADIANS = 200;

  /**
   * From this phase on, a wave changes so much from one double to the next that it may pass for
   * noise.
   */
  static final double NOISY_RADIANS = 1e9;

  // Waves

  /** Each wave costs the integrator a transform, so more than this are no gain. */
  static final int MAX_WAVES = 65;

  /** A harmonic below this share of its function's height is the rounding of the samples. */
  static final double FAINTEST_HARMONIC = 0x1p-52;

  /** An envelope may turn by this many radians while x doubles. */
  static final double SLOW_RADIANS = 16;

  /** A wave that turns no more radians than this while it falls by a factor e is no carrier. */
  static final double DAMPED_RADIANS = 4;

  /** Frequencies that differ by no more ulps than this are meant to be equal: 0.1 + 0.2 and 0.3. */
  static final int SAME_ULPS = 4;

  /** A wave that is dead after this many radians costs less as it is. */
  static final double LASTING_RADIANS = 150;

  /** That was measured for products of a few sines, which have up to about this many waves. */
  static final int FEW_WAVES = 4;

  /** Over a gap of so many radians between two features, an integrator takes the envelopes. */
  static final double GAP_RADIANS = 1000;

  /** On the skirts of a peak that is so many radians wide, panels would lose a faint wave. */
  static final double WAVY_PEAK_RADIANS = 50;

  /** A share of the integral that no tolerance can see. */
  static final double NEGLIGIBLE_SHARE = 1e-15;

  /** The waves start no sooner than this many radians from the last feature, or from 0. */
  static final double FIRST_RADIANS = 2;

  /** The start moves out by up to this many radians, to where the envelopes do not cancel. */
  static final double LAST_RADIANS = 1000;

  /** The envelopes do not cancel if together they are at most this many times f. */
  static final double CANCELLING_ENVELOPES = 100;

  /** A tail is judged at this many points, which span ten decades. */
  static final int TAIL_POINTS = 12;

  /** It is not whole, so that the points do not keep one phase. */
  static final double TAIL_RATIO = 7.9;

  // Evaluation with care

  /**
   * Within this share of its place, a pole's divisor may have lost more than a digit to
   * cancellation.
   */
  static final double BESIDE_POLE = 0.125;

  /** A constant is taken apart this deep, which bounds the work where its parts are shared. */
  static final int CAREFUL_DEPTH = 6;

  /** A double has all its digits from exp(−708) to exp(709). */
  static final double LOG_RANGE = 700;

  // Rounding

  /** The error, in units of the roundoff, of a function whose accuracy nobody has stated. */
  static final double UNKNOWN_ULPS = 4096;

  /** Even exp(2x) may be off by this many ulps, so more is needed to speak of lost digits. */
  static final double ORDINARY_ULPS = 1024;

  /** A power multiplies a relative error by its exponent. */
  static final double HIGH_POWER = 64;

  /** Covers the coarseness of the abscissas. */
  static final double SAFETY = 3;

  /** A bound of more than this share of the integral of |f| leaves no usable value. */
  static final double USELESS_SHARE = 0.1;

  /** An error of this many ulps in a phase is that of moving x by a few, and is nobody's fault. */
  static final double PHASE_ULPS = 16;

  /** A smooth stretch of f leaves 1/e of its mass under a wave that turns this far across it. */
  static final double FADING_RADIANS = 6;

  /**
   * A rounded place moves f within this share of it. Further off, it is one more rounding error.
   */
  static final double REACH_OF_PLACE = 0.25;

  /**
   * A limit or another place within this share makes a place's error many ulps of their distance.
   */
  static final double BESIDE_PLACE = 1.0 / 64;

  /** From this relative error on, the way to a removable singularity is left to the integrator. */
  static final double NOISY = 0x1p-36;

  /** However noisy f is, an integrator relies on it from this many radians on. */
  static final double NEAREST_RADIANS = 0.1;

  /**
   * An integrator also relies on f from this share of the scale of f on, where a first panel has
   * its nearest node.
   */
  static final double NEAREST_SHARE = 3e-4;

  /** An error that is smooth over more radians than this cancels under the kernel. */
  static final double SMOOTH_RADIANS = 32;

  /** A bound has converged if what is left of its integral is this share of the greatest part. */
  static final double CONVERGED_SHARE = 1e-3;

  /** However fast a bound falls across a slice, it is taken to fall by no more than this factor. */
  static final double STEEPEST_FALL = 1e-4;

  /** The ratio of neighbouring abscissas at the scales of the formula and of the range. */
  static final double ABSCISSA_RATIO = 2.15;

  /** Beyond those scales, the logarithm of each ratio is this many times the last. */
  static final double ABSCISSA_GROWTH = 1.5;

  /** It may be this many where f is a power of x, as a slice takes it to be. */
  static final double SETTLED_GROWTH = 6;

  /** The dense part spans at most this many decades on each side of 1. */
  static final double MOST_DECADES = 30;

  /** A bound times its distance must not overflow. */
  static final double FARTHEST = 1e290;

  /** Points in the octave next to a limit, where a ladder may have none. */
  static final int EVEN_POINTS = 7;

  /** The most features that the points follow. */
  static final int MOST_SITES = 100;

  /** Within this share of a pole's place, a bound in doubles would outweigh its whole slice. */
  static final double ON_POLE = 0x1p-12;

  private Tuning() {}
}
