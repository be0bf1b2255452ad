package org.defourier.pieces;

/**
 * Fourier series of real values on an even grid, whose size n is a power of two. A complex array
 * holds real and imaginary parts in turn.
 *
 * <p>The values are taken in pairs as n/2 complex ones, whose transform holds those of the even and
 * of the odd points. That one is Cooley and Tukey's in radix 4, depth first so that it stays in the
 * cache. It leaves term k at k with its bits reversed.
 */
final class Fft {
  private Fft() {}

  /** Returns Σ g(l) exp(−2πikl/n) for k below {@code modes} ≤ n/2, and overwrites g. */
  static double[] analyse(double[] g, int modes) {
    int half = g.length / 2;
    transform(g);
    double[] c = new double[2 * modes];
    Phasor root = new Phasor();
    // In the order of g, which is the larger array.
    for (int up = 0; up < g.length; up += 2) {
      int k = reversed(up / 2, half);
      if (k < modes) {
        int down = 2 * reversed(half - k, half);
        double oddReal = g[up + 1] + g[down + 1];
        double oddImaginary = g[down] - g[up];
        root.setTurns(-k / (double) g.length);
        c[2 * k] = (g[up] + g[down] + oddReal * root.cos - oddImaginary * root.sin) / 2;
        c[2 * k + 1] = (g[up + 1] - g[down + 1] + oddReal * root.sin + oddImaginary * root.cos) / 2;
      }
    }
    return c;
  }

  /**
   * Returns Σ c(k) exp(2πikl/n) at {@link #place} l, where c(−k) is the conjugate of c(k), and k <
   * n/2.
   */
  static double[] synthesise(double[] c, int n) {
    // The spectrum of the pairs, backwards so that the same transform serves.
    double[] pairs = new double[n];
    pairs[0] = c[0];
    pairs[1] = c[0];
    Phasor root = new Phasor();
    for (int k = 1; 2 * k < c.length; k++) {
      root.setTurns(k / (double) n);
      double oddReal = c[2 * k] * root.cos - c[2 * k + 1] * root.sin;
      double oddImaginary = c[2 * k] * root.sin + c[2 * k + 1] * root.cos;
      pairs[n - 2 * k] += c[2 * k] - oddImaginary;
      pairs[n - 2 * k + 1] += c[2 * k + 1] + oddReal;
      pairs[2 * k] += c[2 * k] + oddImaginary;
      pairs[2 * k + 1] += oddReal - c[2 * k + 1];
    }
    transform(pairs);
    return pairs;
  }

  /** Returns where {@link #synthesise} leaves the value at any l. */
  static int place(int l, int n) {
    return 2 * reversed(l >> 1, n / 2) + (l & 1);
  }

  private static int reversed(int k, int size) {
    return Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(size) + 1);
  }

  /** The transform is the polynomial with these coefficients, at each root of unity. */
  private static void transform(double[] z) {
    int half = z.length / 2;
    Phasor root = new Phasor();
    if (Integer.numberOfTrailingZeros(half) % 2 == 0) {
      split(z, 0, half / 2, 0, root);
      return;
    }
    for (int a = 0; a < half; a++) {
      double upper = z[a + half];
      z[a + half] = z[a] - upper;
      z[a] += upper;
    }
    split(z, 0, half / 4, 0, root);
    split(z, half, half / 4, -0.5, root);
  }

  /**
   * Takes a polynomial modulo xᵐ − exp(2πi·turns), in quarters that lie a stride apart, and reduces
   * it modulo the four factors of that. One root serves all its terms.
   */
  private static void split(double[] z, int start, int stride, double turns, Phasor root) {
    root.setTurns(turns / 4);
    butterflies(z, start, stride, root.cos, root.sin);
    for (int quarter = 0; quarter < 4 && stride > 2; quarter++) {
      split(z, start + quarter * stride, stride / 4, (turns - reversed(quarter, 4)) / 4, root);
    }
  }

  private static void butterflies(double[] z, int start, int stride, double cos, double sin) {
    double cos2 = cos * cos - sin * sin;
    double sin2 = 2 * cos * sin;
    double cos3 = cos2 * cos - sin2 * sin;
    double sin3 = sin2 * cos + cos2 * sin;
    for (int a = start; a < start + stride; a += 2) {
      int b = a + stride;
      int c = b + stride;
      int d = c + stride;
      double bRe = z[b] * cos - z[b + 1] * sin, bIm = z[b] * sin + z[b + 1] * cos;
      double cRe = z[c] * cos2 - z[c + 1] * sin2, cIm = z[c] * sin2 + z[c + 1] * cos2;
      double dRe = z[d] * cos3 - z[d + 1] * sin3, dIm = z[d] * sin3 + z[d + 1] * cos3;
      double sumRe = z[a] + cRe, sumIm = z[a + 1] + cIm;
      double restRe = z[a] - cRe, restIm = z[a + 1] - cIm;
      z[a] = sumRe + (bRe + dRe);
      z[a + 1] = sumIm + (bIm + dIm);
      z[b] = sumRe - (bRe + dRe);
      z[b + 1] = sumIm - (bIm + dIm);
      z[c] = restRe + (bIm - dIm);
      z[c + 1] = restIm + (dRe - bRe);
      z[d] = restRe - (bIm - dIm);
      z[d + 1] = restIm - (dRe - bRe);
    }
  }
}
