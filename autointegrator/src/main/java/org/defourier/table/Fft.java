package org.defourier.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The sums Σ g(l) exp(2πikl/n) over 0 ≤ l &lt; n, for a real g and a power of two n.
 *
 * <p>For a long transform JTransforms starts threads of its own, which would ignore the caller's
 * limit and keep the JVM from ending. It is therefore given only short ones, which Cooley and
 * Tukey's step joins. They also stay in the cache.
 */
final class Fft {
  private static final int MAX_SHORT = 2048;

  /** The real and the imaginary parts, in turn. */
  private final double[] values;

  private final int size;
  private final Map<Integer, DoubleFFT_1D> plans = new HashMap<>();
  private final Phasor root = new Phasor();

  Fft(int n, IntToDoubleFunction g) {
    size = n;
    values = new double[2 * n];
    for (int l = 0; l < n; l++) {
      values[2 * l] = g.applyAsDouble(l);
    }
    transform(0, n);
  }

  /**
   * Transforms a block in place, as a matrix with short columns. Row r then holds the transform at
   * the k that are r modulo the number of rows, each row in the same scrambled order.
   */
  private void transform(int start, int length) {
    int rows = rows(length);
    int columns = length / rows;
    DoubleFFT_1D plan = plans.computeIfAbsent(rows, n -> new DoubleFFT_1D(n));
    if (columns == 1) {
      plan.complexInverse(values, 2 * start, false);
      return;
    }
    double[] column = new double[2 * rows];
    for (int c = 0; c < columns; c++) {
      for (int r = 0, at = 2 * (start + c); r < rows; r++, at += 2 * columns) {
        column[2 * r] = values[at];
        column[2 * r + 1] = values[at + 1];
      }
      plan.complexInverse(column, false);
      for (int r = 0, at = 2 * (start + c); r < rows; r++, at += 2 * columns) {
        root.setTurns((double) r * c / length);
        values[at] = column[2 * r] * root.cos - column[2 * r + 1] * root.sin;
        values[at + 1] = column[2 * r] * root.sin + column[2 * r + 1] * root.cos;
      }
    }
    for (int r = 0; r < rows; r++) {
      transform(start + r * columns, columns);
    }
  }

  /** Leaves the last level as long as it may be, since that alone works in place. */
  private static int rows(int length) {
    return length <= MAX_SHORT ? length : Math.min(length / MAX_SHORT, MAX_SHORT);
  }

  private int place(int k) {
    int place = 0;
    int rest = k & (size - 1);
    for (int length = size; length > 1; ) {
      int rows = rows(length);
      length /= rows;
      place += rest % rows * length;
      rest /= rows;
    }
    return place;
  }

  /** Returns the real and the imaginary parts of the sums at {@code first <= k < end}. */
  double[][] between(int first, int end) {
    double[][] parts = new double[2][end - first];
    for (int k = first; k < end; k++) {
      int place = place(k);
      parts[0][k - first] = values[2 * place];
      parts[1][k - first] = values[2 * place + 1];
    }
    return parts;
  }
}
