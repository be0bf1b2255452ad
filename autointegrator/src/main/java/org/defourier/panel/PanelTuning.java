package org.defourier.panel;

/**
 * The tuned numbers of the panels, set on the tables in cases/ and the draws of ClosedFormsTest.
 */
final class PanelTuning {
  // How large an integral is taken to be

  /** Until an integral is known, it is taken to be this share of its mass. */
  static final double USUAL_SHARE = 0.05;

  /** In a sweep it is taken to be no less than this share. */
  static final double LEAST_SHARE = 1e-4;

  // How the tolerance is shared out

  /** Whatever the tolerance, a fit must be this good beside the mass to have resolved f. */
  static final double LOOSEST = 1e-8;

  /** Detail hides nothing, so it is held to the tolerance itself, up to this share of the mass. */
  static final double LOOSEST_DETAIL = 1e-2;

  /** The share of the target that each thing left out of a fit may have. */
  static final double NEGLIGIBLE = 1e-3;

  /** The share of the target that the panels may take. */
  static final double MISFIT_SHARE = 0.6;

  /** The share that detail may take. */
  static final double DETAIL_SHARE = 0.35;

  /** The share of the windows of an oscillating tail, which has no detail. */
  static final double WINDOW_SHARE = 0.3;

  // Whether coefficients converge

  /** Coefficients that fall less than this over their second half may be those of a kink. */
  static final double FALL_OVER_HALF = 0.03;

  /** Those that fall less than this over their last quarter have met a plateau. */
  static final double FALL_OVER_QUARTER = 0.3;

  // Where a polynomial is rough

  /** One rough point shows this many nodes to each side. */
  static final int ROUGH_SPREAD = 4;

  /** Further out, it shows less than this share of its height. */
  static final double SIDE_LOBES = 0.05;

  /** It counts as alone if nothing further out has this share. */
  static final double ALONE = 0.2;

  // How far a panel is trusted

  /** What a rough panel shows may be the faint trace of something much larger between its nodes. */
  static final double SUSPICION = 300;

  /**
   * The last coefficients of a good panel may hide a faint jump or ripple this many times larger.
   */
  static final double CAUTION = 12;

  /** Detail may be in step with the kernel, and its scatter is measured roughly. */
  static final double DETAIL_MARGIN = 4;

  /** With the margin above, a mean of detail is allowed five standard deviations. */
  static final double AVERAGING = 1.25;

  /** Detail above this share of f is a wave. */
  static final double COARSEST_DETAIL = 0.05;

  /**
   * f must fall, and the kernel rise, by this factor across a panel that is split for its rounding.
   */
  static final double LOPSIDED = 256;

  /** Errors above this share of f are more likely a feature than rounding. */
  static final double LOUDEST_ROUNDING = 1e-3;

  /** A power can pass for a logarithm at the nodes, and among noise no probe corrects it. */
  static final double MARGIN_FOR_LOGARITHM = 20;

  // How noise adds up

  /** The noise of the panels adds in squares, and the sum may be this many times its mean size. */
  static final double NOISE_MARGIN = 1.5;

  /** Noise below this share of f is ordinary rounding, and needs no word of its own. */
  static final double NOTABLE_NOISE = 1e-13;

  // Where panels lie, and how they are split

  /** Up to this many spans start with 33 nodes each, since nothing else looks at f there. */
  static final int FEW_SPANS = 4;

  /** More spans than these are likely those of a table, and start with 9. */
  static final int MANY_SPANS = 32;

  /** Below this many doubles across a segment, the nodes of its halves would run together. */
  static final double FEWEST_DOUBLES = 0x1p11;

  /** Halves would all meet a table's rows at the same phases, and their errors would add up. */
  static final double UNEVEN = 0.46353;

  /** Where the probes show only a power times a smooth f, a panel shrinks by this factor. */
  static final double USUAL_DESCENT = 16;

  /** Where a measured root has failed, it shrinks by this one. */
  static final double ROOT_DESCENT = 0x1p12;

  /** An error below this share of f is put down to a root that was measured a little off. */
  static final double FAINT_ROOT_ERROR = 1e-8;

  /** A corner this few ulps from the end of a panel is on that end. */
  static final double CORNER_ULPS = 8;

  private PanelTuning() {}
}
