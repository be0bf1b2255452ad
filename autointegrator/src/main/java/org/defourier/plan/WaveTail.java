package org.defourier.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.api.Waves;
import org.defourier.fit.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * A tail of f that is known as waves. The kernel is a sum of exp(±iωx), so a wave with the carrier
 * c adds the transforms of its envelope at c ± ω.
 *
 * @param range the tail, which reaches ∞ times a sign
 * @param unit a length over which the carriers turn
 */
record WaveTail(Request request, Waves waves, Range range, int sign, double unit) {
  /** Frequencies that differ by no more than this many ulps were meant to be equal. */
  private static final int SAME_ULPS = 4;

  /** Adds the tail to each row. */
  void addTo(Estimates rows, Tolerance tolerance, Budget budget) {
    if (request.kernel() instanceof BesselKernel kernel) {
      new BesselWaves(this, kernel, budget).addTo(rows, tolerance);
      return;
    }
    for (Waves.Wave wave : waves.terms()) {
      // A real f has two rows of beats for exp(iωx) too: those of a wave, and of its conjugate.
      int[] turns =
          request.kernel() == Kernel.EXP && request.integral().isComplex()
              ? new int[] {1}
              : new int[] {1, -1};
      double[] beats =
          Arrays.stream(turns)
              .boxed()
              .flatMapToDouble(
                  turn -> Arrays.stream(rows.omegas).map(omega -> beat(wave, turn * omega)))
              .filter(beat -> beat != 0)
              .sorted()
              .distinct()
              .toArray();
      Estimates transforms =
          new Fitting(
                  Kernel.EXP, range, side -> new Sampler(wave.envelope(), side, budget), tolerance)
              .solve(beats);
      for (int row = 0; row < rows.size(); row++) {
        Estimate sum = rows.get(row);
        for (int turn : turns) {
          double beat = beat(wave, turn * rows.omegas[row]);
          sum =
              beat == 0
                  ? sum
                  : sum.plus(
                      weighted(
                          unrounded(
                              transforms.get(Arrays.binarySearch(beats, beat)),
                              wave,
                              turn * rows.omegas[row]),
                          turn));
        }
        rows.set(row, sum);
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.set(row, rows.get(row).plus(inStep(rows.omegas[row], tolerance, budget)));
    }
  }

  /** Returns the frequency of a wave times exp(iωx). */
  static double beat(Waves.Wave wave, double omega) {
    double beat = wave.frequency() + omega;
    return Math.abs(beat) <= SAME_ULPS * Math.ulp(omega) ? 0 : beat;
  }

  /** Returns the weight of exp(±iωx) in the kernel. */
  private Complex weight(int turn) {
    return switch ((Kernel) request.kernel()) {
      case COS -> Complex.ofCartesian(0.5, 0);
      case SIN -> Complex.ofCartesian(0, -0.5 * turn);
      case EXP -> turn > 0 ? Complex.ONE : Complex.ZERO;
    };
  }

  /** A real f is half of each wave, and half of its conjugate, which turns the other way. */
  private Complex ownWeight(int turn) {
    return request.integral().isComplex() ? weight(turn) : weight(turn).divide(2);
  }

  private Complex conjugateWeight(int turn) {
    return request.integral().isComplex() ? Complex.ZERO : weight(-turn).divide(2);
  }

  /**
   * Returns the transform at c + ω itself, from that at the rounded sum. Its phase where the tail
   * starts must be right, since the head's cancels it.
   */
  private Estimate unrounded(Estimate transform, Waves.Wave wave, double omega) {
    double lost = DD.ofSum(wave.frequency(), omega).lo();
    return transform.times(Complex.ofCis(lost * (sign > 0 ? range.low() : range.high())));
  }

  private Estimate weighted(Estimate transform, int turn) {
    Estimate conjugate =
        new Estimate(
            transform.real(), -transform.imaginary(), transform.error(), transform.caveats());
    return transform.times(ownWeight(turn)).plus(conjugate.times(conjugateWeight(turn)));
  }

  /**
   * Returns what the waves in step with the kernel add. They are one integrand, since each alone
   * may diverge where their sum does not, as in ∫ sin(x) cos(x)/x dx.
   */
  private Estimate inStep(double omega, Tolerance tolerance, Budget budget) {
    Blend mean = mean(omega, budget);
    try {
      if (mean.ingredients().isEmpty()
          || mean.vanishesBeyond(sign > 0 ? range.low() : -range.high(), unit)) {
        return Estimate.ZERO;
      }
    } catch (Failure failure) {
      return Estimate.failed(failure.obstacle());
    }
    Estimate estimate =
        new Fitting(Kernel.COS, range, side -> mean, tolerance).solve(0, Seen.NOTHING);
    return estimate.caveats().obstacle() instanceof Obstacle.Divergent
        ? Estimate.failed(new Obstacle.InStep(omega, true))
        : estimate;
  }

  private Blend mean(double omega, Budget budget) {
    List<Blend.Ingredient> ingredients = new ArrayList<>();
    for (Waves.Wave wave : waves.terms()) {
      Complex own = Complex.ZERO;
      Complex conjugate = Complex.ZERO;
      for (int turn : new int[] {1, -1}) {
        if (beat(wave, turn * omega) == 0) {
          own = own.add(ownWeight(turn));
          conjugate = conjugate.add(conjugateWeight(turn));
        }
      }
      if (own.abs() + conjugate.abs() > 0) {
        Integrand envelope = wave.envelope();
        ingredients.add(new Blend.Ingredient(new Sampler(envelope, sign, budget), own, conjugate));
      }
    }
    return new Blend(ingredients);
  }
}
