package org.defourier.filon;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev points of an octave of frequencies, from 2^exponent to twice that.
 *
 * <p>The panels of a sweep end at powers of two too, so most pieces meet an octave at phases that
 * no f and no units change. Their {@link Moments} are computed once and kept.
 */
public record Octave(int exponent) {
  /** The degree of the polynomial through the points. */
  public static final int DEGREE = 32;

  /** The number of points. */
  public static final int SIZE = DEGREE + 1;

  /** Moments are kept for pieces that start fewer than this many of their widths from 0. */
  private static final int PLACES = 32;

  /** They are kept while width × ω is within this many octaves of 1. A table takes 13 kB. */
  private static final int PHASES = 24;

  private static final AtomicReferenceArray<double[][]> TABLES =
      new AtomicReferenceArray<>(4 * PLACES * PHASES);

  /** Returns frequency i. */
  public double omega(int i) {
    return Math.scalb(1.5 + Chebyshev.node(i, DEGREE) / 2, exponent);
  }

  /**
   * Returns the moments of an interval over its width, or null if they are not kept. Row k holds
   * the cosine moment at each frequency, and then the sine moments.
   */
  double @Nullable [][] moments(double low, double high) {
    int scale = Math.getExponent(high - low);
    double place = Math.scalb(low, -scale);
    int phase = exponent + scale;
    if (Math.scalb(high, -scale) != place + 1
        || place != Math.rint(place)
        || Math.abs(place + 0.5) > PLACES
        || Math.abs(phase) >= PHASES) {
      return null;
    }
    int index = (phase + PHASES) * 2 * PLACES + (int) place + PLACES;
    double[][] table = TABLES.get(index);
    if (table == null) {
      table = new double[Legendre.SIZE][2 * SIZE];
      for (int i = 0; i < SIZE; i++) {
        Moments moments = Moments.of(place, place + 1, new Octave(phase).omega(i));
        for (int k = 0; k < table.length; k++) {
          table[k][i] = moments.cosine[k];
          table[k][SIZE + i] = moments.sine[k];
        }
      }
      TABLES.set(index, table);
    }
    return table;
  }
}
