package org.defourier.select;

import static org.defourier.select.SelectTuning.*;
import static org.defourier.select.SelectTuning.RUNGS_APART;

import java.util.Arrays;
import org.defourier.api.BesselKernel;
import org.defourier.api.HalfLine;
import org.defourier.api.Kernel;
import org.defourier.bessel.BesselFunction;
import org.defourier.maths.Chebyshev;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Stride;

/**
 * Says whether f looks as a rule assumes, from samples where no rule takes any.
 *
 * <p>A rule sees nothing past its last node, and every rule agrees on the wrong answer when a peak,
 * a kink or a jump lies there. The scout's phases ωx are three next to 0, then 1, a close geometric
 * run past the rules, and a wide one far beyond. A false alarm only costs samples.
 */
final class Scout {
  /** The index of the phase 1. Those before it lie next to 0. */
  static final int UNIT = 3;

  /** The index at which the close run starts. */
  static final int NEAR = UNIT + 1;

  /** The index at which the wide run starts. */
  private static final int FAR = NEAR + 15;

  static final int COUNT = FAR + 3;

  /** The ratio of the close run. */
  static final double RATIO = 1.32;

  /** Each step of the wide run is as long as this many close ones. */
  private static final int STRIDE = 20;

  private static final Stride WIDE = new Stride(Math.pow(RATIO, STRIDE));

  /** The base-2 logarithms of the phases next to 0. */
  static final double[] LOG2_INNER = {-86, -43, -27};

  /** The index of the first phase that lies halfway between two of the close run. */
  private static final int HALFWAY = COUNT;

  /** Where f is sampled: up to 1,700 closely, and up to 3e10. Never changed. */
  static final double[] PHASES = phases();

  /** The index from which the close run is copied, with the halfway samples in their places. */
  private static final int MERGED = PHASES.length;

  /** A forecast reads the samples before this index, and the last two. */
  private static final int FORECAST = NEAR + 4;

  private static final double[] OF_FORECAST = Arrays.copyOf(PHASES, FORECAST + 2);

  static {
    System.arraycopy(PHASES, COUNT - 2, OF_FORECAST, FORECAST, 2);
  }

  private static final double EVERYWHERE = Double.POSITIVE_INFINITY;

  private Scout() {}

  private static double[] phases() {
    double[] phases = new double[HALFWAY + FAR - NEAR];
    for (int i = 0; i < UNIT; i++) {
      phases[i] = Math.pow(2, LOG2_INNER[i]);
    }
    phases[UNIT] = 1;
    phases[NEAR] = 35;
    for (int i = NEAR + 1; i < COUNT; i++) {
      phases[i] = phases[i - 1] * (i < FAR ? RATIO : WIDE.ratio());
    }
    for (int i = NEAR; i < FAR; i++) {
      phases[HALFWAY + i - NEAR] = phases[i] * Math.sqrt(RATIO);
    }
    return phases;
  }

  /**
   * Returns a bound on f, on and off the axis, beyond the sight of the coarsest rule that can give
   * a result. It is ∞ if none is shown.
   */
  static double bound(HalfLine line, Rungs rungs) {
    return line instanceof Bounded known && line.anyKernel() instanceof Kernel
        ? known.boundBeyond(rungs.get(Rungs.LOWEST + RUNGS_APART).sight())
        : Double.POSITIVE_INFINITY;
  }

  /** Takes only the samples that a {@link Forecast} reads. */
  static void sampleForForecast(HalfLine line, double[] values) {
    line.sample(OF_FORECAST, 0, OF_FORECAST.length, values);
    values[COUNT - 2] = values[FORECAST];
    values[COUNT - 1] = values[FORECAST + 1];
  }

  /** Takes the others. */
  static void sampleTheRest(HalfLine line, double[] values) {
    line.sample(PHASES, FORECAST, COUNT - 2, values);
  }

  /**
   * Returns the phase up to which a rule must see, for f to have no structure beyond it. Where
   * ωx|f| is below {@code negligible}, only a leap counts.
   */
  static double sightNeeded(HalfLine line, double[] values, double negligible) {
    int doubtful = values[FAR - 1] == 0 ? FAR - 1 : Smoothness.lastOffPower(values, NEAR, FAR);
    if (doubtful < 0 && settles(values, COUNT)) {
      return 0;
    }
    int dead = NEAR;
    while (dead < COUNT && Math.abs(values[dead]) * PHASES[dead] > negligible) {
      dead++;
    }
    if (!staysDead(values, dead, negligible)
        || (dead >= FAR
            && !settles(values, Math.min(dead + 1, COUNT))
            && !(wouldDrownPanels(values, negligible) && confirmSmooth(line, negligible)))) {
      return EVERYWHERE;
    }
    return dead == NEAR || doubtful < 0 ? 0 : lookCloser(line, values, Math.min(dead, doubtful));
  }

  /** Returns whether f grows so large far out that its rounding alone would ruin a fit. */
  private static boolean wouldDrownPanels(double[] values, double negligible) {
    double largest = Math.max(Math.abs(values[FAR]), Math.abs(values[FAR + 1]));
    largest = Math.max(largest, Math.abs(values[FAR + 2]));
    return largest > LEAP * Math.abs(values[FAR - 1]) && ROUNDED * largest > negligible;
  }

  /**
   * Samples f beyond the close run, as polynomials in ln x on stretches that overlap. Returns
   * whether each is right to rounding: then f adds nothing there, however it bends.
   */
  private static boolean confirmSmooth(HalfLine line, double negligible) {
    int n = Chebyshev.HIGHEST;
    double[] phases = new double[n + 1];
    double[] values = new double[n + 1];
    for (double low = PHASES[FAR - 1] / 2; low < LAST_CONFIRMED; low *= 8) {
      for (int j = 0; j <= n; j++) {
        phases[j] = low * Math.pow(4, 1 + Chebyshev.ofDegree(n).node(j));
      }
      line.sample(phases, 0, n + 1, values);
      double[] c = Chebyshev.coefficients(values);
      double last = Math.abs(c[n]) + Math.abs(c[n - 1]) + Math.abs(c[n - 2]);
      double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      if (!(last <= Math.max(ROUNDED * size, negligible / n) && Double.isFinite(size))) {
        return false;
      }
    }
    return true;
  }

  /** Halves the steps of the close run up to a sample, since the curve of f may hide a feature. */
  private static double lookCloser(HalfLine line, double[] values, int last) {
    int steps = Math.max(last - NEAR, Smoothness.WINDOW / 2 + 1);
    line.sample(PHASES, HALFWAY, HALFWAY + steps, values);
    for (int i = 0; i <= steps; i++) {
      values[MERGED + 2 * i] = values[NEAR + i];
      values[MERGED + 2 * i + 1] = values[HALFWAY + i];
    }
    int end = MERGED + 2 * steps + 1;
    int rough = Smoothness.lastRough(values, MERGED, end);
    if (rough < 0) {
      return 0;
    }
    // Only the smooth windows that follow a feature tell where it ends.
    int beyond = Math.max(0, rough - MERGED - Smoothness.WINDOW) / 2 + 2;
    return rough >= end - 2 ? EVERYWHERE : PHASES[NEAR + beyond];
  }

  /** Returns whether f stays negligible from an index on. Overflow is excused after that index. */
  private static boolean staysDead(double[] values, int dead, double negligible) {
    for (int i = dead; i < COUNT; i++) {
      double size = Math.abs(values[i]);
      boolean alive = size * PHASES[i] > negligible && size < Double.POSITIVE_INFINITY;
      if (size != 0 && (alive || leaps(values, NEAR, i))) {
        return false;
      }
    }
    return dead == NEAR || dead == COUNT || !Double.isNaN(values[dead]);
  }

  /** Returns whether a finite sample is far above the three before it in a run. */
  static boolean leaps(double[] values, int runStart, int i) {
    double size = Math.abs(values[i]);
    return size > LEAP * Math.abs(values[Math.max(runStart, i - 1)])
        && size > LEAP * Math.abs(values[Math.max(runStart, i - 2)])
        && size > LEAP * Math.abs(values[Math.max(runStart, i - 3)])
        && size < Double.POSITIVE_INFINITY;
  }

  /** Returns whether the wide run, up to an end, bends ever less toward one power of x. */
  private static boolean settles(double[] values, int end) {
    // The last close step, and its bend, go on over a stride.
    double step = step(values, FAR - 1);
    double fifth = step * step * (step * step) * step;
    double ratio = fifth * fifth * (fifth * fifth);
    double bend = STRIDE * STRIDE * Math.abs(step / step(values, FAR - 2) - 1);
    for (int i = FAR; i < end; i++) {
      double next = step(values, i);
      double nextBend = Math.abs(next / ratio - 1);
      if (!WIDE.settles(nextBend, bend, ROUNDED_DIFFERENCE)) {
        return false;
      }
      ratio = next;
      // The first bend was over half a stride.
      bend = i == FAR ? 2 * nextBend : nextBend;
    }
    return true;
  }

  /** Returns the ratio of a sample to the one before. */
  static double step(double[] values, int i) {
    return values[i] / values[i - 1];
  }

  /** Returns p, where f goes as x^p over the last step. */
  static double lastPower(double[] values) {
    return PowerMath.between(step(values, COUNT - 1), WIDE.ratio());
  }

  /** Returns p, where f goes as x^p between the two phases next to 0 that lie nearest the rules. */
  static double innerPower(double[] values) {
    return PowerMath.roughly(
        Math.abs(values[1]), Math.abs(values[2]), LOG2_INNER[2] - LOG2_INNER[1]);
  }

  /** Returns whether the integrand is as large at the last phase as at the one before. */
  static boolean seesNoDecay(HalfLine line, double[] values) {
    double decay =
        line.anyKernel() instanceof BesselKernel kernel ? new BesselFunction(kernel).decay() : 0;
    return WIDE.persists(Math.abs(values[COUNT - 2]), Math.abs(values[COUNT - 1]), decay);
  }
}
