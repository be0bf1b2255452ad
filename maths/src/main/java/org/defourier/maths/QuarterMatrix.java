package org.defourier.maths;

/**
 * The matrix from n + 1 values to their Chebyshev coefficients, for an n that 8 divides. Immutable.
 *
 * <p>It has two symmetries, so a quarter of its products give all. Value j and its mirror image add
 * alike to the even coefficients, and with opposite signs to the odd ones. Coefficients k and n − k
 * take the same from an even j, and the opposite from an odd one.
 */
final class QuarterMatrix {
  /** The coefficients that are summed at a time, each in two registers. */
  private static final int BLOCK = 4;

  private final int n;
  private final double[] entries;

  /** Copies the rows up to the middle one: {@code shares[j][k]} is what value j adds to c_k. */
  QuarterMatrix(double[][] shares) {
    n = shares[0].length - 1;
    entries = new double[n / 2 * shares.length];
    int at = 0;
    for (int k = 0; k < n / 2; k += BLOCK) {
      for (double[] row : shares) {
        System.arraycopy(row, k, entries, at, BLOCK);
        at += BLOCK;
      }
    }
  }

  static boolean suits(int degree) {
    return degree % (2 * BLOCK) == 0;
  }

  /** Returns the coefficients of some values. */
  double[] times(double[] x) {
    double[] c = new double[n + 1];
    for (int k = 0; k < n / 2; k += BLOCK) {
      setBlock(x, c, k);
    }
    // At the nodes, T_(n/2) is 1, 0, −1, 0 and so on.
    double middle = (x[0] + x[n]) / 2 - x[n - 2];
    for (int j = 4; j < n; j += 4) {
      middle += x[j] - x[j - 2];
    }
    c[n / 2] = middle * 2 / n;
    return c;
  }

  private void setBlock(double[] x, double[] c, int k) {
    double[] m = entries;
    int start = k * (n / 2 + 1);
    int last = start + BLOCK * (n / 2);
    double even0 = m[last] * (2 * x[n / 2]), even1 = 0;
    double even2 = m[last + 2] * (2 * x[n / 2]), even3 = 0;
    double odd0 = 0, odd1 = 0, odd2 = 0, odd3 = 0;
    for (int j = 0; j < n / 2; j += 2) {
      int at = start + BLOCK * j;
      double sum = x[j] + x[n - j];
      double difference = x[j] - x[n - j];
      even0 += m[at] * sum;
      even1 += m[at + 1] * difference;
      even2 += m[at + 2] * sum;
      even3 += m[at + 3] * difference;
      sum = x[j + 1] + x[n - j - 1];
      difference = x[j + 1] - x[n - j - 1];
      odd0 += m[at + 4] * sum;
      odd1 += m[at + 5] * difference;
      odd2 += m[at + 6] * sum;
      odd3 += m[at + 7] * difference;
    }
    c[k] = even0 + odd0;
    c[k + 1] = even1 + odd1;
    c[k + 2] = even2 + odd2;
    c[k + 3] = even3 + odd3;
    c[n - k] = even0 - odd0;
    c[n - k - 1] = even1 - odd1;
    c[n - k - 2] = even2 - odd2;
    c[n - k - 3] = even3 - odd3;
  }
}
