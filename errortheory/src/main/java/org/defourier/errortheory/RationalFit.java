package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import org.defourier.errortheory.Aaa.Datum;

/**
 * Rational approximations to samples of f. Errors are weighted by min(p, 1), the width of the
 * integral that a sample at the phase p speaks for, and are relative to the largest weighted
 * sample.
 *
 * @param data the samples, by rising phase
 * @param fine the fit to nearly full precision, or the best that was reached
 * @param rough a fit of lower degree, unless f is itself rational. Only a true pole is in both.
 * @param scale the largest weighted sample
 */
record RationalFit(List<Datum> data, Barycentric fine, Barycentric rough, double scale) {
  /** The weighted error within which the fit must predict a new sample. */
  static final double ACCURACY = 1e-10;

  static final double FINE_ERROR = 1e-13;

  /** The rough fit is the best of those with this many times the error of the fine one. */
  private static final double ROUGH_RATIO = 30;

  /** Only for a rational f does the error fall from this to rounding all at once. */
  private static final double CLIFF = 1e-8;

  private static final int MAX_SAMPLES = 200;

  /**
   * Fits the samples, and bisects each gap between them until the fit predicts its midpoint.
   *
   * @throws NoPlanException if that takes too many samples
   */
  static RationalFit refine(PhaseSamples samples) {
    List<Double> gaps =
        new ArrayList<>(samples.values().headMap(samples.values().lastKey()).keySet());
    RationalFit fit = of(samples.values());
    while (!gaps.isEmpty()) {
      if (samples.values().size() + gaps.size() > MAX_SAMPLES) {
        throw samples.refusal(
            "f shows no usable poles: no rational function fits it, as happens at a kink, a jump"
                + " or a branch point, or when f oscillates.");
      }
      List<Double> missed = new ArrayList<>();
      for (double low : gaps) {
        double middle = Math.sqrt(low * samples.values().tailMap(low, false).firstKey());
        if (!fit.predicts(middle, samples.at(middle))) {
          missed.add(low);
          missed.add(middle);
        }
      }
      gaps = missed;
      fit = of(samples.values());
    }
    return fit;
  }

  private boolean predicts(double phase, double value) {
    return Math.abs(fine.value(phase) - value) * weight(phase) <= ACCURACY * scale;
  }

  static double weight(double phase) {
    return Math.min(phase, 1);
  }

  private static RationalFit of(NavigableMap<Double, Double> samples) {
    List<Datum> data = new ArrayList<>();
    samples.forEach((phase, value) -> data.add(new Datum(phase, value, weight(phase))));
    Aaa aaa = new Aaa(data);
    NavigableMap<Double, Barycentric> fits = aaa.fits(FINE_ERROR);
    Entry<Double, Barycentric> fine = fits.firstEntry();
    Entry<Double, Barycentric> rough = fits.higherEntry(ROUGH_RATIO * fine.getKey());
    return new RationalFit(
        data,
        fine.getValue(),
        (rough == null || rough.getKey() > CLIFF ? fine : rough).getValue(),
        aaa.scale());
  }
}
