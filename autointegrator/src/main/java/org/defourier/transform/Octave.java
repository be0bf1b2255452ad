package org.defourier.transform;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev points of an octave of frequencies, from 2^exponent to twice that.
 *
 * <p>Most panels end at powers of two too, so their parts meet an octave at phases that no f and no
 * units change. Their {@link Moments} are computed once and kept.
 */
record Octave(int exponent) {
  /** The degree of the polynomial through the points. */
  static final int DEGREE = 23;

  /** The number of points. */
  static final int SIZE = DEGREE + 1;

  /** Moments are kept for pieces that start fewer than this many of their widths from 0. */
  private static final int PLACES = 16;

  /** Then come the two orders of a tip at 0, and the remainder. */
  private static final int SHAPES = PLACES + 3;

  /** They are kept while length × ω is within this many octaves of 1. A table takes 25 kB. */
  private static final int PHASES = 28;

  /** Those of the Fourier kernels. */
  private static final AtomicReferenceArray<Table> TABLES = noTables();

  /** Those of the latest Bessel kernels, in a class that only they load. */
  private static final class OfBessel {
    static final LoadingCache<AnyKernel, AtomicReferenceArray<Table>> TABLES =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(8)
            .softValues()
            .build(CacheLoader.from(Octave::noTables));
  }

  private static AtomicReferenceArray<Table> noTables() {
    return new AtomicReferenceArray<>(2 * PHASES * SHAPES);
  }

  /**
   * The moments of a part of unit length, from its coefficients to the points.
   *
   * @param terms how many coefficients have moments that are not negligible
   */
  record Table(Matrix cosine, Matrix sine, int terms) {}

  /** Returns frequency i. */
  double omega(int i) {
    return Math.scalb(1.5 + Chebyshev.ofDegree(DEGREE).node(i) / 2, exponent);
  }

  /** Returns the length of a part, which its table is multiplied by. */
  static double length(Part part) {
    if (part instanceof Part.Piece piece) {
      return piece.high() - piece.low();
    }
    return part instanceof Part.Tip tip ? tip.length() : ((Part.Remainder) part).scale();
  }

  /** Returns whether a part is of a shape whose moments are kept. */
  static boolean suits(Part part) {
    return shape(part) >= 0;
  }

  /** Returns the moments of a part, or null if they are not kept. */
  @Nullable Table table(AnyKernel kernel, Part part) {
    int shape = shape(part);
    int phase = exponent + Math.getExponent(length(part));
    if (shape < 0 || Math.abs(phase) >= PHASES) {
      return null;
    }
    int index = (phase + PHASES) * SHAPES + shape;
    AtomicReferenceArray<Table> tables =
        kernel instanceof Kernel ? TABLES : OfBessel.TABLES.getUnchecked(kernel);
    Table table = tables.get(index);
    if (table == null) {
      table = new Octave(phase).compute(kernel, unitPart(shape));
      tables.set(index, table);
    }
    return table;
  }

  private static int shape(Part part) {
    double length = length(part);
    if (!(length > 0) || length != Double.longBitsToDouble(exponentBits(length))) {
      return -1;
    }
    if (part instanceof Part.Piece piece) {
      double place = piece.low() / length;
      return place < PLACES && place >= 0 && place == (int) place ? (int) place : -1;
    }
    if (part instanceof Part.Tip tip) {
      return tip.origin() == 0 ? PLACES + (tip.order() == 0 ? 0 : 1) : -1;
    }
    return ((Part.Remainder) part).start() == length ? SHAPES - 1 : -1;
  }

  private static long exponentBits(double value) {
    return Double.doubleToRawLongBits(value) & 0x7ff0000000000000L;
  }

  private static Part unitPart(int shape) {
    if (shape < PLACES) {
      return new Part.Piece(shape, shape + 1, new double[1][Chebyshev.HIGHEST + 1]);
    }
    return shape < SHAPES - 1
        ? new Part.Tip(0, 1, shape - PLACES, new double[1][Part.Tip.TERMS])
        : new Part.Remainder(1, 1, new double[1][Part.Remainder.TERMS]);
  }

  private Table compute(AnyKernel kernel, Part part) {
    int most = part.coefficients()[0].length;
    double[][] cosine = new double[most][SIZE];
    double[][] sine = new double[most][SIZE];
    int terms = 0;
    try (Scratch scratch = Scratch.borrow()) {
      for (int i = 0; i < SIZE; i++) {
        Moments moments = Moments.of(kernel, omega(i), scratch);
        for (int k = moments.fill(part, most) - 1; k >= 0; k--) {
          cosine[k][i] = moments.cosine[k];
          sine[k][i] = moments.sine[k];
          double size = Math.abs(cosine[k][i]) + Math.abs(sine[k][i]);
          // The coefficients of a remainder grow like k!, and the others not at all.
          // A Bessel kernel may be tiny all over a part.
          boolean counts =
              part instanceof Part.Remainder
                  || !(kernel instanceof Kernel)
                  || size > 0x1p-58 * Math.min(1, omega(0));
          terms = counts ? Math.max(terms, k + 1) : terms;
        }
      }
    }
    return new Table(new Matrix(cosine), new Matrix(sine), terms);
  }
}
