package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/** A polynomial that stands for f on one segment, and how far it is trusted. Immutable. */
public final class Panel {
  /** What the samples say of the polynomial. */
  public enum Grade {
    /** Its coefficients fall steadily. */
    RESOLVED,
    /** It is as good as rounding, or the noise that was measured in f, allows. */
    NOISY,
    /** f has small detail all over it, such as the kinks of a table. Nothing hides in that. */
    DETAILED,
    /** It misses something, which may be far larger than it seems. */
    ROUGH
  }

  /**
   * How a panel agrees with the samples in it that are not its nodes.
   *
   * @param largest the largest miss between its nodes
   * @param worst the sample with that miss
   * @param gap what the samples between a singular segment's breakpoint and its nodes say
   */
  public record Misses(double largest, @Nullable Sample worst, Gap gap) {
    static final Misses NONE = new Misses(0, null, Gap.NONE);
  }

  /**
   * How a panel came about.
   *
   * @param first the index of its first sample; it is checked against every earlier one
   * @param end the index after those of its first nodes
   * @param amidDetail whether it is a part of a panel with small detail all over
   * @param noise the noise that was found in f, or 0
   * @param stated the largest error that a nested f stated at its nodes, or 0
   */
  public record Origin(int first, int end, boolean amidDetail, double noise, double stated) {}

  public static final double EPSILON = Math.ulp(1.0);

  public final Segment segment;
  public final double low;
  public final double high;
  public final ChebyshevSeries series;
  public final Origin origin;
  public final Misses misses;
  public final Grade grade;

  /** The largest error that the samples show in the polynomial. */
  public final double error;

  /** The error that more samples would reduce, in units of the polynomial. */
  public final double misfit;

  /** The error that they would not. */
  public final double noise;

  /** The integral over the ulp or so by which its ends may be off. */
  final double slip;

  private final int degree;

  /** Whether the polynomial is f itself, on a segment that is not singular. */
  private final boolean plain;

  private final boolean improvable;

  Panel(Segment segment, ChebyshevSeries series, Origin origin, Misses misses) {
    this.segment = segment;
    low = segment.low();
    high = segment.high();
    plain = !segment.isSingular() && !segment.isDamped();
    degree = series.degree();
    improvable = degree == 2 || segment.canSplit();
    this.series = series;
    this.origin = origin;
    this.misses = misses;
    error = Math.max(series.tail, misses.largest / 2);
    grade = grade();
    slip = segment.slip(series);
    Gap gap = misses.gap;
    double own =
        switch (grade) {
          case RESOLVED -> CAUTION * error;
          case NOISY -> Math.max(error, origin.noise);
          case DETAILED -> DETAIL_MARGIN * Math.max(error, series.scatter());
          case ROUGH -> SUSPICION * error;
        };
    if (gap.hidden() > 0 && isQuiet() && (grade == Grade.NOISY || !segment.canSplit())) {
      misfit = 0;
      noise = error + gap.error() + gap.beyond();
    } else if (grade == Grade.NOISY) {
      // Extrapolation to the breakpoint amplifies the noise.
      boolean explained =
          gap.error() <= 2 * degree() * (own + origin.stated + EPSILON * series.size);
      misfit = explained ? 0 : gap.error();
      noise = own + (explained ? gap.error() : 0) + gap.beyond();
    } else {
      misfit = own + gap.error();
      noise = gap.beyond();
    }
  }

  private Grade grade() {
    if (error <= 8 * (EPSILON * series.size + Double.MIN_VALUE)
        || error <= 20 * origin.noise + 2 * origin.stated) {
      return Grade.NOISY;
    }
    if (series.converges() && !isContradicted()) {
      return Grade.RESOLVED;
    }
    boolean detailed =
        (origin.amidDetail || (degree() >= 32 && isRoughAllOver()))
            && misses.largest <= 8 * series.scatter()
            && series.scatter() <= COARSEST_DETAIL * series.size;
    return detailed ? Grade.DETAILED : Grade.ROUGH;
  }

  /** Returns this panel in the light of other samples. */
  public Panel after(Misses other) {
    return new Panel(segment, series, origin, other);
  }

  /** Returns this panel, for an f that has been found to have so much noise. */
  public Panel withNoise(double level) {
    return with(new Origin(origin.first, origin.end, origin.amidDetail, level, origin.stated));
  }

  /** Returns this panel, for an f that has stated so large an error at one of its nodes. */
  Panel withStated(double level) {
    double stated = Math.max(origin.stated, level);
    return with(new Origin(origin.first, origin.end, origin.amidDetail, origin.noise, stated));
  }

  private Panel with(Origin other) {
    return new Panel(segment, series, other, misses);
  }

  public int degree() {
    return degree;
  }

  /** Returns whether some sample lies further from the polynomial than its coefficients explain. */
  public boolean isContradicted() {
    return misses.largest > 4 * series.tail;
  }

  /** Returns whether it is rough all over, or f turns at every few nodes under a steep envelope. */
  public boolean isWavy() {
    return (series.decay() > 0.1 && 3 * series.turns() >= degree()) || isRoughAllOver();
  }

  /**
   * Returns whether the nodes cannot follow f anywhere across it, as with a table or with noise.
   */
  private boolean isRoughAllOver() {
    return series.decay() > 0.1 && series.roughness().isPervasive();
  }

  /** Returns whether its error is small enough to be rounding in f. */
  public boolean isQuiet() {
    return error <= LOUDEST_ROUNDING * series.size;
  }

  /** Returns whether it can be replaced by better ones. */
  public boolean canImprove() {
    return improvable;
  }

  /** Returns the largest size of f at its nodes, or infinity if its polynomial does not show it. */
  public double largest() {
    return plain ? series.size : Double.POSITIVE_INFINITY;
  }

  /** Returns the x of each node, in order of t. */
  public double[] nodes() {
    double[] x = new double[degree + 1];
    segment.placeNodes(degree, x);
    return x;
  }

  /** Returns the sample at node j, which lies at x. */
  public Sample sampleAt(double x, int j) {
    double damping = segment.damping(x);
    double[][] y = series.values;
    return new Sample(x, y[0][j] / damping, y.length > 1 ? y[1][j] / damping : 0);
  }

  /** Returns a panel with another series, which only the probes in its gap have checked. */
  public Panel refit(ChebyshevSeries other) {
    return new Panel(segment, other, origin, new Misses(0, null, segment.probeGap(other)));
  }

  /**
   * Returns the weight of a smooth error at ω. That of a good polynomial turns once for each node.
   */
  public double weight(Band band, double omega) {
    return weight(band, omega, degree());
  }

  /** This is asked for at every goal, so a plain panel spares the call to its segment. */
  private double weight(Band band, double omega, double turns) {
    return plain ? band.weight(omega, low, high, turns) : segment.weight(band, omega, turns);
  }

  @Override
  public String toString() {
    return "%s [%s, %s], degree %d, %s: size %.1e, misfit %.1e, noise %.1e"
        .formatted(
            segment.getClass().getSimpleName(),
            segment.low(),
            segment.high(),
            degree(),
            grade,
            series.size,
            misfit,
            noise);
  }

  /** Returns whether its error may turn with the kernel, so that none of it cancels. */
  boolean resonates() {
    return grade == Grade.ROUGH || grade == Grade.DETAILED;
  }

  /** Returns whether it has detail and its nodes follow the kernel, as random samples would. */
  boolean averages(double omega) {
    return grade == Grade.DETAILED && omega * segment.width() <= degree();
  }

  /**
   * Returns whether f falls steeply across it where the kernel rises steeply. Then its rounding,
   * which goes with the largest f, can drown the product, and narrower panels would have less.
   */
  public boolean isLopsided(Band band, double omega) {
    return band.envelope().order() > 1
        && plain
        && LOPSIDED * series.size(degree) < series.size
        && LOPSIDED * band.bound(omega, low, low) < band.bound(omega, low, high)
        && segment.canSplit();
  }

  /** Returns its misfit in the integral at ω. */
  public double misfit(Band band, double omega) {
    if (!resonates() && isLopsided(band, omega)) {
      return (misfit + noise + band.rounding() * series.mean) * weight(band, omega);
    }
    if (averages(omega)) {
      return misfit * weight(band, omega) * AVERAGING / Math.sqrt(degree());
    }
    return misfit == 0
        ? 0
        : misfit * weight(band, omega, resonates() ? Double.POSITIVE_INFINITY : degree());
  }
}
