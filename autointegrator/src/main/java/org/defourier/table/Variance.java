package org.defourier.table;

import java.util.Arrays;
import java.util.BitSet;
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

  /**
   * Smoothing mixes the rows, so it keeps each one's weights: at all frequencies, or at a block.
   */
  private final double[] @Nullable [][] weights;

  private final BitSet whole = new BitSet();

  Variance(double[] sigmas, @Nullable Smoothing smoothing, int frequencies) {
    this.sigmas = sigmas;
    this.smoothing = smoothing;
    weights = new double[smoothing == null ? 0 : sigmas.length][][];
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
      weights[row] = new double[][] {scaled(factor, real), scaled(factor, imaginary)};
      whole.set(row, block == null);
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
    for (int i = 0; smoothing != null && i < block.length; i++) {
      for (int part = 0; part < 2; part++) {
        double[] column = new double[weights.length];
        for (int row = 0; row < column.length; row++) {
          boolean has = weights[row] != null && weights[row][part].length > 0;
          column[row] = has ? weights[row][part][whole.get(row) ? block[i] : i] : 0;
        }
        if (Arrays.stream(column).anyMatch(weight -> weight != 0)) {
          for (double noise : smoothing.noiseIn(column)) {
            addSquare(block[i], noise);
          }
        }
      }
    }
  }

  /** Returns the standard deviation at each frequency. */
  double[] deviations() {
    double[] deviations = new double[sums.length];
    Arrays.setAll(deviations, i -> Math.sqrt(sums[i]) / factors[i]);
    return deviations;
  }
}
