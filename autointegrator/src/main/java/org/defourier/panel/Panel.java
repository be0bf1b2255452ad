package org.defourier.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.filon.Chebyshev;
import org.defourier.filon.Part;
import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The samples of f on one chart, their interpolant, and how far that is trusted.
 *
 * <p>Besides its nodes a panel holds <em>witnesses</em>: every other sample ever taken inside it.
 * The interpolant must agree with them too, so a feature that was seen once is never lost.
 */
public final class Panel {
  /** What the samples say of the interpolant. */
  enum Grade {
    /** Its coefficients fall steadily. */
    RESOLVED,
    /** It is as good as the rounding errors of f allow. */
    NOISY,
    /** It misses something. */
    ROUGH
  }

  /** What a rough panel shows may be the faint trace of something much larger between its nodes. */
  private static final double SUSPICION = 300;

  /**
   * The last coefficients of a good panel may hide a faint jump or ripple this many times larger.
   */
  private static final double CAUTION = 12;

  /** Noise above this share of f is more likely a feature. */
  private static final double LOUDEST_NOISE = 1e-3;

  private static final double EPSILON = Math.ulp(1.0);

  final Chart chart;

  /** The samples at the nodes. An open panel has none at its anchor, and repeats the next. */
  final Sample[] nodes;

  final List<Sample> witnesses;
  final @Nullable Probes probes;
  final Series series;
  final Gap gap;

  /** The largest error of the polynomial. */
  final double error;

  private final boolean holes;

  /** The error between the anchor and the last probe. */
  private final double unseen;

  private @Nullable List<Part> parts;

  Grade grade;

  /** How many splits in a row have left the trouble in this panel's line of descent alone. */
  int streak;

  /** Fits samples at the nodes. An open chart needs probes. */
  Panel(Chart chart, Sample[] nodes, List<Sample> witnesses, @Nullable Probes probes) {
    this.chart = chart;
    this.nodes = nodes;
    this.witnesses = witnesses;
    this.probes = probes;
    double first = chart.isOpen() ? chart.offset(nodes[1].x()) : 0;
    List<Sample> between = new ArrayList<>();
    List<Sample> inside = probes == null ? new ArrayList<>() : probes.within(first);
    for (Sample witness : witnesses) {
      (chart.offset(witness.x()) < first ? inside : between).add(witness);
    }
    holes = !allFinite(between) || !allFinite(Arrays.asList(nodes));
    if (probes != null) {
      inside.removeIf(sample -> chart.offset(sample.x()) < probes.garbled());
      inside.sort(Comparator.comparingDouble(sample -> -chart.offset(sample.x())));
    }

    Series best = new Series(chart, nodes, 0);

    Gap bestGap = probes == null ? Gap.NONE : Gap.of(best, first, inside, probes);
    for (double tilt : tilts()) {
      Series other = new Series(chart, nodes, tilt);
      Gap otherGap = probes == null ? Gap.NONE : Gap.of(other, first, inside, probes);
      if (badness(other, otherGap) < badness(best, bestGap) / 2) {
        best = other;
        bestGap = otherGap;
      }
    }
    series = best;
    gap = bestGap;
    unseen = probes == null ? 0 : probes.unseen();

    double miss = 0;
    for (double each : series.misses(between)) {
      miss = Math.max(miss, each);
    }
    error = Math.max(series.tail, miss / 2);
    if (error <= 8 * (EPSILON * series.size + Double.MIN_VALUE)) {
      grade = Grade.NOISY;
    } else if (series.converges() && miss <= 4 * series.tail) {
      grade = Grade.RESOLVED;
    } else {
      grade = error <= noiseFromX() ? Grade.NOISY : Grade.ROUGH;
    }
  }

  private static boolean allFinite(List<Sample> samples) {
    for (Sample sample : samples) {
      if (!sample.isFinite()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the powers that are worth taking out of f, besides 0. */
  private double[] tilts() {
    if (probes != null) {
      double power = probes.power();
      // Probes beside an anchor other than 0 give few digits, and most powers are simple fractions.
      double simple = Math.rint(12 * power) / 12;
      double least = -1 - chart.arm.kernelOrder();
      return Arrays.stream(new double[] {simple, power})
          .filter(tilt -> tilt > least && tilt < 9 && Math.abs(tilt) > 1e-4)
          .filter(tilt -> tilt < 0 || Math.abs(tilt - Math.rint(tilt)) > 1e-4)
          .toArray();
    }
    double rise = Math.log(nodes[degree()].size() / nodes[0].size());
    return chart.span > 0 && Math.abs(rise) > 0.5 && Math.abs(rise) < 300
        ? new double[] {rise / chart.span}
        : new double[0];
  }

  private double badness(Series fit, Gap itsGap) {
    double level = fit.tail + EPSILON * fit.size;
    double all = Double.POSITIVE_INFINITY;
    return chart.isOpen() && chart.arm.kernelOrder() == 1
        ? level * chart.outer * chart.weight(fit.tilt + 1, all) + itsGap.integral()
        : level * chart.weight(fit.tilt, all) + itsGap.integral();
  }

  /** Returns the noise in any f that rounds a multiple of x on its way: about ulp(x) f′(x). */
  private double noiseFromX() {
    double noise = EPSILON * series.size;
    for (int j = chart.isOpen() ? 2 : 1; j < nodes.length; j++) {
      Sample a = nodes[j - 1];
      Sample b = nodes[j];
      double change = Math.abs(b.real() - a.real()) + Math.abs(b.imaginary() - a.imaginary());
      double ulps = Math.abs(b.x() - a.x()) / (EPSILON * Math.abs(a.x()));
      noise = Math.max(noise, change / ulps / chart.power(chart.offset(a.x()), series.tilt));
    }
    return Math.min(4 * noise, LOUDEST_NOISE * series.size);
  }

  /** Returns the stretch that it covers. */
  public Chart chart() {
    return chart;
  }

  int degree() {
    return nodes.length - 1;
  }

  /**
   * Returns its share of the error at ω. The error of a good interpolant turns about n times, so
   * all but n/ω of the panel's length cancels against the kernel. That of a rough one may resonate.
   */
  public Estimate estimate(double omega) {
    Estimate ofFit = estimateOfFit(omega);
    if (probes == null) {
      return ofFit;
    }
    double ofAnchor = chart.arm.found() ? Math.ulp(chart.near) * nodes[1].size() : 0;
    double ofUnseen = unseen * chart.kernelFactor(omega);
    return new Estimate(ofFit.mass(), ofFit.misfit(), ofFit.noise() + ofAnchor + ofUnseen);
  }

  private Estimate estimateOfFit(double omega) {
    double weight = chart.weight(series.tilt, degree() / omega, omega);
    double mass = series.size * weight;
    double inGap = gap.integral() == 0 ? 0 : gap.error(chart, omega, weight);
    if (gap.hidden() > 0 && isQuiet() && (grade == Grade.NOISY || isShortest())) {
      return new Estimate(mass, 0, error * weight + inGap);
    }
    if (grade == Grade.RESOLVED || (grade == Grade.NOISY && series.isLopsided())) {
      return new Estimate(
          mass, (grade == Grade.RESOLVED ? CAUTION : 1) * error * weight + inGap, 0);
    }
    if (grade == Grade.ROUGH) {
      double whole = chart.weight(series.tilt, Double.POSITIVE_INFINITY, omega);
      return new Estimate(mass, SUSPICION * error * whole + inGap, 0);
    }
    // Extrapolation to the anchor amplifies the noise.
    double noiseInGap = Math.min(inGap, 2 * degree() * (error + EPSILON * series.size) * weight);
    return noiseInGap == inGap
        ? new Estimate(mass, 0, error * weight + inGap)
        : new Estimate(mass, inGap, error * weight);
  }

  /** Returns its interpolant as parts, for frequencies up to a highest that is always the same. */
  public List<Part> parts(double highest) {
    if (parts == null) {
      parts = Cutter.cut(this, null, highest);
    }
    return parts;
  }

  /** Returns its interpolant times a smooth window, as parts. */
  public List<Part> parts(double highest, DoubleUnaryOperator window) {
    return Cutter.cut(this, window, highest);
  }

  /** Returns how wide a panel could be, for an f that goes on as it does in this one. */
  public double affordableWidth() {
    return chart.width * Chebyshev.HIGHEST / degree();
  }

  /** Returns whether its error is small enough to be rounding noise in f. */
  public boolean isQuiet() {
    return error <= LOUDEST_NOISE * series.size;
  }

  /** Returns whether it is open, and cannot be shortened. */
  boolean isShortest() {
    return probes != null && chart.outer <= 4 * probes.shortestPanel();
  }

  /** Returns whether it misses nothing that its samples show. */
  public boolean isSmooth() {
    return grade != Grade.ROUGH;
  }

  /** Returns whether f is rough all across it, as a wave is that the nodes cannot follow. */
  public boolean isWavy() {
    if (grade != Grade.ROUGH || !(series.decay() > 0.1)) {
      return false;
    }
    double[] roughness = series.roughness();
    Arrays.sort(roughness);
    return roughness[roughness.length / 3] > 0.01 * roughness[roughness.length - 1];
  }

  /** Returns whether f is not finite at some node or witness. */
  boolean hasHoles() {
    return holes;
  }

  /** Returns its nodes and its witnesses. */
  List<Sample> samples() {
    List<Sample> all = new ArrayList<>(witnesses);
    all.addAll(Arrays.asList(nodes).subList(chart.isOpen() ? 1 : 0, nodes.length));
    return all;
  }
}
