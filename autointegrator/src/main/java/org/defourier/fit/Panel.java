package org.defourier.fit;

import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/** A polynomial that stands for f on one chart, and how far it is trusted. Immutable. */
final class Panel {
  /** What the samples say of the polynomial. */
  enum Grade {
    /** Its coefficients fall steadily. */
    RESOLVED,
    /** It is as good as rounding, or the noise that was measured in f, allows. */
    NOISY,
    /** f has small detail all over it, such as the kinks of a table. Nothing hides in that. */
    GRAINY,
    /** It misses something, which may be far larger than it seems. */
    ROUGH
  }

  /**
   * How a panel agrees with the samples in it that are not its nodes.
   *
   * @param miss the largest miss between its nodes
   * @param worst the sample with that miss
   * @param gap what the samples between a singular chart's breakpoint and its nodes say
   */
  record Testimony(double miss, @Nullable Sample worst, Gap gap) {
    static final Testimony NONE = new Testimony(0, null, Gap.NONE);
  }

  /**
   * How a panel came about.
   *
   * @param first the index of its first sample; every earlier sample is a witness
   * @param amidGrain whether it is a part of a grainy panel
   * @param noise the noise that was found in f, or 0
   */
  record Origin(int first, boolean amidGrain, double noise) {}

  static final double EPSILON = Math.ulp(1.0);

  /** What a rough panel shows may be the faint trace of something much larger between its nodes. */
  private static final double SUSPICION = 300;

  /**
   * The last coefficients of a good panel may hide a faint jump or ripple this many times larger.
   */
  private static final double CAUTION = 12;

  /** Grain may be in step with the kernel, and its scatter is measured roughly. */
  private static final double GRAIN_MARGIN = 4;

  /** With the margin above, a mean of grain is allowed five standard deviations. */
  private static final double AVERAGING = 1.25;

  /** Detail above this share of f is a wave, and no grain. */
  private static final double COARSEST_GRAIN = 0.05;

  /** Errors above this share of f are more likely a feature than rounding. */
  private static final double LOUDEST_ROUNDING = 1e-3;

  final Chart chart;
  final double low;
  final double high;
  final Series series;
  final Origin origin;
  final Testimony testimony;
  final Grade grade;

  /** The largest error that the samples show in the polynomial. */
  final double error;

  /** The error that more samples would reduce, in units of the polynomial. */
  final double misfit;

  /** The error that they would not. */
  final double noise;

  /** The integral over the ulp or so by which its ends may be off. */
  final double slip;

  private final int degree;

  /** Whether the polynomial is f itself, on a chart that is not singular. */
  private final boolean plain;

  Panel(Chart chart, Series series, Origin origin, Testimony testimony) {
    this.chart = chart;
    low = chart.low();
    high = chart.high();
    plain = !(chart instanceof SingularChart || chart.isDamped());
    degree = series.degree();
    this.series = series;
    this.origin = origin;
    this.testimony = testimony;
    error = Math.max(series.tail, testimony.miss / 2);
    grade = grade();
    slip = chart.slip(series);
    Gap gap = testimony.gap;
    double own =
        switch (grade) {
          case RESOLVED -> CAUTION * error;
          case NOISY -> Math.max(error, origin.noise);
          case GRAINY -> GRAIN_MARGIN * Math.max(error, series.scatter());
          case ROUGH -> SUSPICION * error;
        };
    if (gap.hidden() > 0 && isQuiet() && (grade == Grade.NOISY || isShortest())) {
      misfit = 0;
      noise = error + gap.error() + gap.beyond();
    } else if (grade == Grade.NOISY) {
      // Extrapolation to the breakpoint amplifies the noise.
      boolean explained = gap.error() <= 2 * degree() * (own + EPSILON * series.size);
      misfit = explained ? 0 : gap.error();
      noise = own + (explained ? gap.error() : 0) + gap.beyond();
    } else {
      misfit = own + gap.error();
      noise = gap.beyond();
    }
  }

  private Grade grade() {
    if (error <= 8 * (EPSILON * series.size + Double.MIN_VALUE) || error <= 20 * origin.noise) {
      return Grade.NOISY;
    }
    if (series.converges() && !isContradicted()) {
      return Grade.RESOLVED;
    }
    boolean grainy =
        (origin.amidGrain || (degree() >= 32 && isRoughAllOver()))
            && testimony.miss <= 8 * series.scatter()
            && series.scatter() <= COARSEST_GRAIN * series.size;
    return grainy ? Grade.GRAINY : Grade.ROUGH;
  }

  /** Returns this panel in the light of other samples. */
  Panel after(Testimony other) {
    return new Panel(chart, series, origin, other);
  }

  /** Returns this panel, for an f that has been found to have so much noise. */
  Panel withNoise(double level) {
    return new Panel(chart, series, new Origin(origin.first, origin.amidGrain, level), testimony);
  }

  int degree() {
    return degree;
  }

  /** Returns whether some sample lies further from the polynomial than its coefficients explain. */
  boolean isContradicted() {
    return testimony.miss > 4 * series.tail;
  }

  /** Returns whether it is rough all over, or f turns at every few nodes under a steep envelope. */
  boolean isWavy() {
    return (series.decay() > 0.1 && 3 * series.turns() >= degree()) || isRoughAllOver();
  }

  /**
   * Returns whether the nodes cannot follow f anywhere across it, as with a table or with noise.
   */
  private boolean isRoughAllOver() {
    return series.decay() > 0.1 && series.roughness().isPervasive();
  }

  /** Returns whether its error is small enough to be rounding in f. */
  boolean isQuiet() {
    return error <= LOUDEST_ROUNDING * series.size;
  }

  /** Returns whether it is singular, and cannot be shortened. */
  boolean isShortest() {
    return chart instanceof SingularChart end && end.length() <= 2 * end.probes().shortestPanel();
  }

  /** Returns whether there are enough doubles across it to improve it. */
  boolean canImprove() {
    return chart instanceof SingularChart
        ? !isShortest()
        : degree() == 2 || high - low > 0x1p11 * EPSILON * high;
  }

  /**
   * Returns the weight of a smooth error at ω. That of a good polynomial turns once for each node.
   */
  double weight(Band band, double omega) {
    return weight(band, omega, degree());
  }

  /** This is asked for at every goal, so a plain panel spares the call to its chart. */
  private double weight(Band band, double omega, double turns) {
    return plain ? band.weight(omega, low, high, turns) : chart.weight(band, omega, turns);
  }

  @Override
  public String toString() {
    return "%s [%s, %s], degree %d, %s: size %.1e, misfit %.1e, noise %.1e"
        .formatted(
            chart.getClass().getSimpleName(),
            chart.low(),
            chart.high(),
            degree(),
            grade,
            series.size,
            misfit,
            noise);
  }

  /** Returns whether its error may turn with the kernel, so that none of it cancels. */
  boolean resonates() {
    return grade == Grade.ROUGH || grade == Grade.GRAINY;
  }

  /** Returns whether it has grain and its nodes follow the kernel, as random samples would. */
  boolean averages(double omega) {
    return grade == Grade.GRAINY && omega * chart.width() <= degree();
  }

  /** Returns its misfit in the integral at ω. */
  double misfit(Band band, double omega) {
    if (averages(omega)) {
      return misfit * weight(band, omega) * AVERAGING / Math.sqrt(degree());
    }
    return misfit == 0
        ? 0
        : misfit * weight(band, omega, resonates() ? Double.POSITIVE_INFINITY : degree());
  }
}
