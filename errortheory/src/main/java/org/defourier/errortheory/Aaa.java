package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The AAA algorithm for rational fits (Nakatsukasa, Sète and Trefethen, 2018), with weights. */
final class Aaa {
  private static final int MAX_SUPPORT = 40;

  /** A value to fit at a phase x &gt; 0, and the weight of an error in it. */
  record Datum(double x, double value, double weight) {}

  private final List<Datum> data;
  private final double scale;

  Aaa(List<Datum> data) {
    this.data = data;
    scale = data.stream().mapToDouble(at -> Math.abs(at.value) * at.weight).max().orElseThrow();
  }

  /** Returns the largest weighted value, to which errors are relative. */
  double scale() {
    return scale;
  }

  /**
   * Returns fits by their error, which falls as the degree rises until noise or a goal stops it.
   */
  NavigableMap<Double, Barycentric> fits(double goal) {
    double[] misses = data.stream().mapToDouble(at -> Math.abs(at.value) * at.weight).toArray();
    List<Integer> support = new ArrayList<>();
    NavigableMap<Double, Barycentric> fits = new TreeMap<>();
    do {
      support.add(worst(misses));
      Barycentric next = interpolate(support);
      Arrays.setAll(misses, i -> miss(next, data.get(i)));
      fits.putIfAbsent(misses[worst(misses)] / scale, next);
    } while (fits.firstKey() > goal
        && support.size() < Math.min(MAX_SUPPORT, (data.size() + 1) / 2));
    return fits;
  }

  private static double miss(Barycentric fit, Datum at) {
    return Math.abs(fit.value(at.x) - at.value) * at.weight;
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
  private Barycentric interpolate(List<Integer> support) {
    int[] rows = IntStream.range(0, data.size()).filter(i -> !support.contains(i)).toArray();
    int size = support.size();
    double[] nodes = support.stream().mapToDouble(j -> data.get(j).x).toArray();
    double[] values = support.stream().mapToDouble(j -> data.get(j).value).toArray();
    double[][] loewner = new double[size][rows.length];
    double[] norms = new double[size];
    for (int j = 0; j < size; j++) {
      double[] column = loewner[j];
      for (int r = 0; r < rows.length; r++) {
        Datum at = data.get(rows[r]);
        double cauchy = at.weight * Math.sqrt(Math.max(at.x, 1)) / (at.x - nodes[j]);
        column[r] = (at.value - values[j]) / scale * cauchy;
      }
      double squares = Arrays.stream(column).map(entry -> entry * entry).sum();
      double norm = squares > 0 ? Math.sqrt(squares) : 1;
      Arrays.setAll(column, r -> column[r] / norm);
      norms[j] = norm;
    }
    double[] weights = LeastSingularVector.of(loewner);
    Arrays.setAll(weights, j -> weights[j] / norms[j]);
    return new Barycentric(nodes, values, weights);
  }
}
