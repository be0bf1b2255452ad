package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Rational approximations to samples of f, by the AAA algorithm (Nakatsukasa, Sète and Trefethen,
 * 2018). Errors are weighted by min(p, 1), the width of the integral that a sample at the phase p
 * speaks for, and are relative to the largest weighted sample.
 *
 * @param fine the fit to nearly full precision, or the best that was reached
 * @param rough a fit of lower degree, unless f is itself rational. Only a true pole is in both.
 * @param scale the largest weighted sample
 */
record RationalFit(Barycentric fine, Barycentric rough, double scale) {
  /** The weighted error within which the fit must predict a new sample. */
  static final double ACCURACY = 1e-10;

  private static final double FINE_ERROR = 1e-13;

  /** The rough fit is the best of those with this many times the error of the fine one. */
  private static final double ROUGH_RATIO = 30;

  /** Only for a rational f does the error fall from this to rounding all at once. */
  private static final double CLIFF = 1e-8;

  private static final int MAX_SUPPORT = 40;
  private static final int MAX_SAMPLES = 200;

  /**
   * Fits the samples, and bisects each gap between them until the fit predicts its midpoint.
   *
   * @throws NoPlanException if that takes too many samples
   */
  static RationalFit refine(Samples samples) {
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

  private static double weight(double phase) {
    return Math.min(phase, 1);
  }

  private static RationalFit of(NavigableMap<Double, Double> samples) {
    double[] x = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] f = samples.values().stream().mapToDouble(Double::doubleValue).toArray();
    double[] misses = new double[x.length];
    Arrays.setAll(misses, i -> Math.abs(f[i]) * weight(x[i]));
    double scale = misses[worst(misses)];
    List<Integer> support = new ArrayList<>();
    // The fits by their error, which falls as the degree rises until noise stops it.
    NavigableMap<Double, Barycentric> fits = new TreeMap<>();
    do {
      support.add(worst(misses));
      Barycentric next = interpolate(x, f, support, scale);
      Arrays.setAll(misses, i -> Math.abs(next.value(x[i]) - f[i]) * weight(x[i]));
      fits.putIfAbsent(misses[worst(misses)] / scale, next);
    } while (fits.firstKey() > FINE_ERROR
        && support.size() < Math.min(MAX_SUPPORT, (x.length + 1) / 2));
    Entry<Double, Barycentric> fine = fits.firstEntry();
    Entry<Double, Barycentric> rough = fits.higherEntry(ROUGH_RATIO * fine.getKey());
    return new RationalFit(
        fine.getValue(),
        (rough == null || rough.getKey() > CLIFF ? fine : rough).getValue(),
        scale);
  }

  private static int worst(double[] misses) {
    int worst = 0;
    for (int i = 1; i < misses.length; i++) {
      worst = Double.compare(misses[i], misses[worst]) > 0 ? i : worst;
    }
    return worst;
  }

  /**
   * Takes the weights from the least singular vector of the Loewner matrix. Its entries (f_i − f_j)
   * / (x_i − x_j) are scaled by √(x_i x_j), which makes them alike on every scale of x.
   */
  private static Barycentric interpolate(
      double[] x, double[] f, List<Integer> support, double scale) {
    int[] rows = IntStream.range(0, x.length).filter(i -> !support.contains(i)).toArray();
    int size = support.size();
    double[] nodes = support.stream().mapToDouble(j -> x[j]).toArray();
    double[] values = support.stream().mapToDouble(j -> f[j]).toArray();
    // Zero rows make the matrix at least square, or the decomposition would omit its null vector.
    double[][] loewner = new double[Math.max(rows.length, size)][size];
    double[] norms = new double[size];
    for (int j = 0; j < size; j++) {
      for (int r = 0; r < rows.length; r++) {
        int i = rows[r];
        double cauchy = Math.sqrt(x[i] * weight(x[i])) / (x[i] - nodes[j]);
        loewner[r][j] = (f[i] - values[j]) / scale * cauchy;
        norms[j] += loewner[r][j] * loewner[r][j];
      }
      norms[j] = norms[j] > 0 ? Math.sqrt(norms[j]) : 1;
      for (double[] row : loewner) {
        row[j] /= norms[j];
      }
    }
    double[] weights =
        new SingularValueDecomposition(new Array2DRowRealMatrix(loewner, false))
            .getV()
            .getColumn(size - 1);
    Arrays.setAll(weights, j -> weights[j] / norms[j]);
    return new Barycentric(nodes, values, weights);
  }
}
