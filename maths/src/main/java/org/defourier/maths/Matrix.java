package org.defourier.maths;

/**
 * A small constant matrix, laid out for products with a vector. Immutable.
 *
 * <p>The JIT does not vectorise loops this short. So eight outputs at a time are summed in
 * registers, from entries that lie side by side.
 */
public final class Matrix {
  private static final int BLOCK = 8;

  private final int inputs;
  private final double[] entries;

  /** The first input that adds to each block of outputs. Half of a triangular matrix is skipped. */
  private final int[] firstInputs;

  /** Copies columns of one length: {@code columns[j][k]} is what input j adds to output k. */
  public Matrix(double[][] columns) {
    inputs = columns.length;
    int outputs = columns[0].length;
    entries = new double[(outputs + BLOCK - 1) / BLOCK * BLOCK * inputs];
    firstInputs = new int[entries.length / BLOCK / inputs];
    for (int j = inputs - 1; j >= 0; j--) {
      for (int k = 0; k < outputs; k++) {
        entries[index(j, k)] = columns[j][k];
        firstInputs[k / BLOCK] = columns[j][k] == 0 ? firstInputs[k / BLOCK] : j;
      }
    }
  }

  private int index(int input, int output) {
    return (output / BLOCK * inputs + input) * BLOCK + output % BLOCK;
  }

  /** Returns the first outputs, for the first {@code count} inputs in x. */
  public double[] times(double[] x, int count, int outputs) {
    double[] y = new double[outputs];
    addProduct(x, count, 1, y, outputs);
    return y;
  }

  /** Adds a multiple of the first outputs to y, for the first {@code count} inputs in x. */
  public void addProduct(double[] x, int count, double factor, double[] y, int outputs) {
    int k = 0;
    for (; k + BLOCK <= outputs; k += BLOCK) {
      addBlock(x, count, factor, y, k);
    }
    for (; k < outputs; k++) {
      int start = index(0, k);
      double sum = 0;
      for (int j = firstInputs[k / BLOCK]; j < count; j++) {
        sum += entries[start + BLOCK * j] * x[j];
      }
      y[k] += factor * sum;
    }
  }

  private void addBlock(double[] x, int count, double factor, double[] y, int k) {
    double[] m = entries;
    int start = k * inputs;
    double y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0, y5 = 0, y6 = 0, y7 = 0;
    // Backwards, since in a series the last terms are the smallest.
    for (int j = count - 1, first = firstInputs[k / BLOCK]; j >= first; j--) {
      int at = start + BLOCK * j;
      double input = x[j];
      y0 += m[at] * input;
      y1 += m[at + 1] * input;
      y2 += m[at + 2] * input;
      y3 += m[at + 3] * input;
      y4 += m[at + 4] * input;
      y5 += m[at + 5] * input;
      y6 += m[at + 6] * input;
      y7 += m[at + 7] * input;
    }
    y[k] += factor * y0;
    y[k + 1] += factor * y1;
    y[k + 2] += factor * y2;
    y[k + 3] += factor * y3;
    y[k + 4] += factor * y4;
    y[k + 5] += factor * y5;
    y[k + 6] += factor * y6;
    y[k + 7] += factor * y7;
  }

  /**
   * Returns as many outputs as x has values, for a matrix that is given as its first half: x[j] and
   * its mirror image add alike to the even outputs, and with opposite signs to the odd ones.
   */
  double[] timesSymmetric(double[] x) {
    double[] m = entries;
    double[] y = new double[x.length];
    int last = x.length - 1;
    int k = 0;
    for (; k + BLOCK <= y.length; k += BLOCK) {
      int start = k * inputs;
      double y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0, y5 = 0, y6 = 0, y7 = 0;
      for (int j = 0; j < inputs; j++) {
        int at = start + BLOCK * j;
        double even = x[j] + x[last - j];
        double odd = x[j] - x[last - j];
        y0 += m[at] * even;
        y1 += m[at + 1] * odd;
        y2 += m[at + 2] * even;
        y3 += m[at + 3] * odd;
        y4 += m[at + 4] * even;
        y5 += m[at + 5] * odd;
        y6 += m[at + 6] * even;
        y7 += m[at + 7] * odd;
      }
      y[k] = y0;
      y[k + 1] = y1;
      y[k + 2] = y2;
      y[k + 3] = y3;
      y[k + 4] = y4;
      y[k + 5] = y5;
      y[k + 6] = y6;
      y[k + 7] = y7;
    }
    for (; k < y.length; k++) {
      int start = index(0, k);
      double sign = k % 2 == 0 ? 1 : -1;
      double sum = 0;
      for (int j = 0; j < inputs; j++) {
        sum += m[start + BLOCK * j] * (x[j] + sign * x[last - j]);
      }
      y[k] = sum;
    }
    return y;
  }
}
