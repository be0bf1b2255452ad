package org.defourier.causal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.Sweep;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * Takes the cosine transform at times where an endless train of jumps has one, as a square wave
 * does. One harmonic of F is in step with the kernel there, so the integrator will not vouch for
 * it.
 *
 * <p>F is faded out around w = Ω by a window that is flat at 0. That smooths f evenly to both
 * sides, which gives the mean of a jump. The other jumps add nothing once Ω is large. The kink at
 * this one adds odd powers of 1/Ω, and those are extrapolated away. A time beside the jump adds a
 * term that grows with Ω, so it finds no limit.
 */
final class JumpMeans {
  /** The window is erfc(STEEPNESS (w/Ω − 1))/2, which is 1 at 0 and 0 at 2Ω to rounding. */
  private static final double STEEPNESS = 6;

  /** The first Ω, times the latest time. */
  private static final double FIRST_PHASE = 32;

  /** The powers of 1/Ω that are removed. */
  private static final int POWERS = 3;

  /** Extrapolation, and the comparison of two, multiply the integrals' errors by at most this. */
  private static final double AMPLIFICATION = 8;

  private static final int MAX_DOUBLINGS = 16;

  private JumpMeans() {}

  /** Returns the transform at each time, or null where there is no limit. */
  static @Nullable Result[] of(Integral line, double[] times, Probe probe) {
    @Nullable Result[] means = new Result[times.length];
    List<Sweep> levels = new ArrayList<>();
    double cutoff =
        Math.max(FIRST_PHASE / Arrays.stream(times).max().orElseThrow(), lastPeak(line) / 4);
    for (; levels.size() < MAX_DOUBLINGS && Arrays.asList(means).contains(null); cutoff *= 2) {
      // Under a loose tolerance, a time beside the jump could pass for one on it.
      Sweep level = Strict.INTEGRATOR.integrate(Kernel.COS, faded(line, cutoff), times);
      probe.count(level.evaluations());
      for (Result row : level) {
        if (!Results.isChecked(row)) {
          return means;
        }
      }
      levels.add(level);
      for (int i = 0; i < times.length && levels.size() > POWERS + 1; i++) {
        means[i] = means[i] == null ? limit(levels, i) : means[i];
      }
    }
    return means;
  }

  /** The windows must pass whatever rings in f. */
  private static double lastPeak(Integral line) {
    return line.features().stream()
        .mapToDouble(feature -> feature instanceof Feature.Peak peak ? peak.at() : 0)
        .max()
        .orElse(0);
  }

  private static Integral faded(Integral line, double cutoff) {
    return new RealIntegral(line)
        .times(w -> Erfc.value(STEEPNESS * (w / cutoff - 1)) / 2, 1, cutoff)
        .between(0, 2 * cutoff);
  }

  /** Extrapolates the last levels by Richardson's table, and compares with those before them. */
  private static @Nullable Result limit(List<Sweep> levels, int row) {
    List<Sweep> last = levels.subList(levels.size() - POWERS - 2, levels.size());
    double[] table = last.stream().mapToDouble(level -> level.value(row)).toArray();
    for (int p = 0; p < POWERS; p++) {
      double ratio = Math.scalb(2.0, 2 * p);
      for (int k = 0; k + p + 1 < table.length; k++) {
        table[k] = table[k + 1] + (table[k + 1] - table[k]) / (ratio - 1);
      }
    }
    double noise =
        AMPLIFICATION
            * last.stream().mapToDouble(level -> level.errorEstimate(row)).max().orElseThrow();
    double change = Math.abs(table[1] - table[0]);
    if (change > noise) {
      return null;
    }
    return new Result(table[1], 0, change + noise, 0, Status.CONVERGED, null, "");
  }
}
