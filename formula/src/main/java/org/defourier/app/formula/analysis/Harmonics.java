package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.FAINTEST_HARMONIC;
import static org.defourier.app.formula.analysis.Tuning.MAX_WAVES;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes a smooth periodic term, such as exp(cos x), as the sum of its harmonics. */
final class Harmonics {
  /** The trapezoidal rule on a period, with room above the last harmonic to see that they die. */
  private static final int SAMPLES = 2 * (MAX_WAVES - 1);

  private Harmonics() {}

  /** Returns the sum, or null if the term is not periodic or needs too many harmonics. */
  static @Nullable WaveSum of(Graph graph, Subterm term, WorkLimit work) {
    if (!term.shape.trend().isPeriodic()) {
      return null;
    }
    Tape tape = new Tape(graph, term);
    double period = term.shape.trend().period();
    Complex[] values = new Complex[SAMPLES];
    Complex[] turns = new Complex[SAMPLES];
    double height = 0;
    for (int j = 0; j < SAMPLES; j++) {
      // Centred on 0, where the phases are least rounded.
      double share = (double) (2 * j > SAMPLES ? j - SAMPLES : j) / SAMPLES;
      values[j] = work.evaluate(tape, share * period).value();
      turns[j] = Complex.ofCis(-2 * Math.PI * share);
      height = Math.max(height, values[j].abs());
    }
    double fundamental = fundamental(graph, tape, period);
    WaveSum sum = null;
    for (int k = -SAMPLES / 2; k <= SAMPLES / 2; k++) {
      Complex c = Complex.ZERO;
      for (int j = 0; j < SAMPLES; j++) {
        c = c.add(values[j].multiply(turns[Math.floorMod(j * k, SAMPLES)]));
      }
      double re = unlessNoise(c.real() / SAMPLES, height);
      double im = unlessNoise(c.imag() / SAMPLES, height);
      if (re != 0 || im != 0) {
        if (2 * Math.abs(k) >= MAX_WAVES || !Double.isFinite(height)) {
          return null;
        }
        WaveSum wave = WaveSum.of(graph, k * fundamental, graph.number(re, im));
        sum = sum == null ? wave : sum.plus(wave);
      }
    }
    return sum;
  }

  private static double unlessNoise(double coefficient, double height) {
    return Math.abs(coefficient) < FAINTEST_HARMONIC * height ? 0 : coefficient;
  }

  /** Takes it from a carrier as typed, since 2π over the period is an ulp or two off. */
  private static double fundamental(Graph graph, Tape term, double period) {
    double rough = 2 * Math.PI / period;
    for (Subterm part : term.terms()) {
      Subterm phase = Phases.of(graph, part);
      if (phase != null && phase.shape.trend().isLine()) {
        double slope = phase.shape.trend().slope().abs();
        return slope / Math.max(1, Math.rint(slope / rough));
      }
    }
    return rough;
  }
}
