package org.defourier.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the noise that the rows of a table bring to each frequency, from the weight that each row
 * has there. The weights come a row at a time, at all frequencies or at a block of them.
 */
final class Variance {
  /** A term may outgrow its unit by so much, which still leaves room for its square. */
  private static final double LARGEST_TERM = 1e100;

  private final double[] sigmas;
  private final @Nullable Smoothing smoothing;

  /** The sums of squares, each scaled by its factor so that it neither overflows nor vanishes. */
  private final double[] sums;

  private final double[] factors;

  /** Smoothing mixes the rows, so it keeps those that came whole, and the others of one block. */
  private final Map<Integer, double[][]> whole = new HashMap<>();

  private final Map<Integer, double[][]> inBlock = new HashMap<>();

  Variance(double[] sigmas, @Nullable Smoothing smoothing, int frequencies) {
    this.sigmas = sigmas;
    this.smoothing = smoothing;
    sums = new double[frequencies];
    factors = new double[frequencies];
    Arrays.fill(factors, Double.MAX_VALUE);
  }

  /** Returns whether a row has any noise to bring. */
  boolean counts(int row) {
    return smoothing != null || sigmas[row] > 0;
  }

  /** Returns whether a block must have had every row before it is closed. */
  boolean mixesRows() {
    return smoothing != null;
  }

  /**
   * Takes the weights of a row, as a factor times some real and imaginary parts.
   *
   * @param block the frequencies that they are at, or null for all
   */
  void add(int row, double factor, double[] real, double[] imaginary, int @Nullable [] block) {
    if (smoothing != null) {
      double[][] weights = {scaled(factor, real), scaled(factor, imaginary)};
      (block == null ? whole : inBlock).put(row, weights);
      return;
    }
    addSquares(factor * sigmas[row], real, block);
    addSquares(factor * sigmas[row], imaginary, block);
  }

  private static double[] scaled(double factor, double[] values) {
    double[] products = new double[values.length];
    Arrays.setAll(products, i -> factor * values[i]);
    return products;
  }

  private void addSquares(double factor, double[] values, int @Nullable [] block) {
    for (int i = 0; i < values.length; i++) {
      addSquare(block == null ? i : block[i], factor * values[i]);
    }
  }

  private void addSquare(int i, double value) {
    double term = value * factors[i];
    if (Math.abs(term) > LARGEST_TERM) {
      sums[i] = sums[i] / term / term + 1;
      factors[i] = 1 / Math.abs(value);
    } else {
      sums[i] += term * term;
    }
  }

  /** Ends a block of frequencies. Each must be in one, after all the rows that came whole. */
  void close(int[] block) {
    if (smoothing == null) {
      return;
    }
    for (int part = 0; part < 2; part++) {
      double[][] columns = new double[block.length][];
      gather(whole, part, block, columns);
      gather(inBlock, part, null, columns);
      for (int i = 0; i < block.length; i++) {
        for (double noise : columns[i] == null ? new double[0] : smoothing.noiseIn(columns[i])) {
          addSquare(block[i], noise);
        }
      }
    }
    inBlock.clear();
  }

  /** Copies the weights that are not 0 into a column of all rows for each frequency. */
  private void gather(
      Map<Integer, double[][]> rows, int part, int @Nullable [] block, double[][] columns) {
    rows.forEach(
        (row, weights) -> {
          for (int i = 0; i < columns.length && weights[part].length > 0; i++) {
            double weight = weights[part][block == null ? i : block[i]];
            if (weight != 0) {
              columns[i] = columns[i] == null ? new double[sigmas.length] : columns[i];
              columns[i][row] = weight;
            }
          }
        });
  }

  /** Returns the standard deviation at each frequency. */
  double[] deviations() {
    double[] deviations = new double[sums.length];
    Arrays.setAll(deviations, i -> Math.sqrt(sums[i]) / factors[i]);
    return deviations;
  }
}
