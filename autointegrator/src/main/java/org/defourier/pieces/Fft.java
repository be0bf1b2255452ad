package org.defourier.pieces;

/**
 * Fourier series of real values on an even grid, whose size n is a power of two. A complex array
 * holds real and imaginary parts in turn.
 *
 * <p>The values are taken in pairs as n/2 complex ones, whose transform holds those of the even and
 * of the odd points. That one is Cooley and Tukey's in radix 4, depth first so that it stays in the
 * cache.
 */
final class Fft {
  /** The roots of unity of this order are kept, and higher ones computed as they are needed. */
  private static final int KEPT = 1024;

  private static final double[] ROOTS = new double[2 * KEPT];

  static {
    Phasor root = new Phasor();
    for (int k = 0; k < KEPT; k++) {
      root.setTurns(-k / (double) KEPT);
      ROOTS[2 * k] = root.cos;
      ROOTS[2 * k + 1] = root.sin;
    }
  }

  private Fft() {}

  /** Returns Σ g(l) exp(−2πikl/n) for k below {@code modes} ≤ n/2, and overwrites g. */
  static double[] analyse(double[] g, int modes) {
    int half = g.length / 2;
    transform(g, 0, half);
    double[] c = new double[2 * modes];
    Phasor root = new Phasor();
    for (int k = 0; k < modes; k++) {
      int up = place(k, half);
      int down = place(half - k, half);
      double oddReal = g[up + 1] + g[down + 1];
      double oddImaginary = g[down] - g[up];
      root.setTurns(-k / (double) g.length);
      c[2 * k] = (g[up] + g[down] + oddReal * root.cos - oddImaginary * root.sin) / 2;
      c[2 * k + 1] = (g[up + 1] - g[down + 1] + oddReal * root.sin + oddImaginary * root.cos) / 2;
    }
    return c;
  }

  /**
   * Returns Σ c(k) exp(2πikl/n) for l below n, where c(−k) is the conjugate of c(k), and k < n/2.
   */
  static double[] synthesise(double[] c, int n) {
    int half = n / 2;
    // The conjugate of the pairs' spectrum, so that the same transform serves.
    double[] pairs = new double[n];
    pairs[0] = c[0];
    pairs[1] = -c[0];
    Phasor root = new Phasor();
    for (int k = 1; 2 * k < c.length; k++) {
      root.setTurns(k / (double) n);
      double oddReal = c[2 * k] * root.cos - c[2 * k + 1] * root.sin;
      double oddImaginary = c[2 * k] * root.sin + c[2 * k + 1] * root.cos;
      pairs[2 * k] += c[2 * k] - oddImaginary;
      pairs[2 * k + 1] -= c[2 * k + 1] + oddReal;
      pairs[n - 2 * k] += c[2 * k] + oddImaginary;
      pairs[n - 2 * k + 1] += c[2 * k + 1] - oddReal;
    }
    transform(pairs, 0, half);
    double[] g = new double[n];
    for (int l = 0; l < half; l++) {
      int at = place(l, half);
      g[2 * l] = pairs[at];
      g[2 * l + 1] = -pairs[at + 1];
    }
    return g;
  }

  /** Returns where {@link #transform} leaves term k: at k with its bits reversed. */
  private static int place(int k, int size) {
    return 2 * (Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(size) + 1));
  }

  /** Transforms so many complex values from an index on, in place. */
  private static void transform(double[] z, int start, int size) {
    if (size > KEPT) {
      splitLong(z, start, size);
      for (int quarter = 0; quarter < 4; quarter++) {
        transform(z, start + quarter * size / 2, size / 4);
      }
      return;
    }
    int end = start + 2 * size;
    int length = size;
    for (; length >= 4; length /= 4) {
      split(z, start, end, length);
    }
    if (length == 2) {
      for (int at = start; at < end; at += 4) {
        double re = z[at + 2];
        double im = z[at + 3];
        z[at + 2] = z[at] - re;
        z[at + 3] = z[at + 1] - im;
        z[at] += re;
        z[at + 1] += im;
      }
    }
  }

  /** Turns each block of a length into four, whose transforms make up its own. */
  private static void split(double[] z, int start, int end, int length) {
    for (int j = 0; j < length / 4; j++) {
      int root = 2 * j * (KEPT / length);
      butterflies(z, start + 2 * j, end, length / 2, ROOTS[root], ROOTS[root + 1]);
    }
  }

  private static void splitLong(double[] z, int start, int length) {
    Phasor root = new Phasor();
    for (int j = 0; j < length / 4; j++) {
      root.setTurns(-j / (double) length);
      butterflies(z, start + 2 * j, start + 2 * length, length / 2, root.cos, root.sin);
    }
  }

  /** Combines each four values that lie a stride apart, and turns them by powers of a root. */
  private static void butterflies(
      double[] z, int first, int end, int stride, double cos, double sin) {
    double cos2 = cos * cos - sin * sin;
    double sin2 = 2 * cos * sin;
    double cos3 = cos2 * cos - sin2 * sin;
    double sin3 = sin2 * cos + cos2 * sin;
    for (int a = first; a < end; a += 4 * stride) {
      int b = a + stride;
      int c = b + stride;
      int d = c + stride;
      double sumRe = z[a] + z[c], sumIm = z[a + 1] + z[c + 1];
      double restRe = z[a] - z[c], restIm = z[a + 1] - z[c + 1];
      double oddRe = z[b] + z[d], oddIm = z[b + 1] + z[d + 1];
      double turnRe = z[b + 1] - z[d + 1], turnIm = z[d] - z[b];
      z[a] = sumRe + oddRe;
      z[a + 1] = sumIm + oddIm;
      z[b] = (sumRe - oddRe) * cos2 - (sumIm - oddIm) * sin2;
      z[b + 1] = (sumRe - oddRe) * sin2 + (sumIm - oddIm) * cos2;
      z[c] = (restRe + turnRe) * cos - (restIm + turnIm) * sin;
      z[c + 1] = (restRe + turnRe) * sin + (restIm + turnIm) * cos;
      z[d] = (restRe - turnRe) * cos3 - (restIm - turnIm) * sin3;
      z[d + 1] = (restRe - turnRe) * sin3 + (restIm - turnIm) * cos3;
    }
  }
}
