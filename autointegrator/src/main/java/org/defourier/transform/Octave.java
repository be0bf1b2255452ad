package org.defourier.transform;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The Chebyshev points of an octave of frequencies, from 2^exponent to twice that, or of a slice of
 * one.
 *
 * <p>Most panels end at powers of two too, so their parts meet an octave at phases that no f and no
 * units change. Their {@link Moments} are computed once and kept.
 *
 * @param slice 1 for the whole octave; the halves of slice n are 2n and 2n + 1
 */
record Octave(int exponent, int slice) {
  /** The degree of the polynomial through the points. */
  static final int DEGREE = 23;

  /** The number of points. */
  static final int SIZE = DEGREE + 1;

  /** Moments are kept for pieces that start fewer than this many of their widths from 0. */
  private static final int PLACES = 16;

  /** Then come the two orders of a tip at 0, and this shape, the remainder. */
  private static final int REMAINDER = PLACES + 2;

  /** The last shapes are the series over two octaves or more. */
  private static final int SHAPES = REMAINDER + Part.Octaves.WIDEST;

  /** They are kept while length × ω is below 2 to this power. A table takes at most 25 kB. */
  private static final int HIGHEST_PHASE = 28;

  /** And while it is at least 2 to this one, which the last panel of a singularity may reach. */
  private static final int LOWEST_PHASE = -80;

  /** An octave is halved at most this often. */
  private static final int DEEPEST = 3;

  /** Those of whole octaves under the Fourier kernels. */
  private static final AtomicReferenceArray<Table> TABLES = noTables();

  /** The others that were used last, in a class that is loaded only for them. */
  private record Rarer(AnyKernel kernel, int slice) {
    static final LoadingCache<Rarer, AtomicReferenceArray<Table>> TABLES =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(48)
            .softValues()
            .build(CacheLoader.from(Octave::noTables));
  }

  private static AtomicReferenceArray<Table> noTables() {
    return new AtomicReferenceArray<>((HIGHEST_PHASE - LOWEST_PHASE) * SHAPES);
  }

  /**
   * The moments of a part of unit length, from its coefficients to the points.
   *
   * @param terms how many coefficients have moments that are not negligible
   */
  record Table(Matrix cosine, Matrix sine, int terms) {}

  /** Returns the width of the slice, which starts at {@code slice} such widths. */
  double width() {
    return Math.scalb(1.0, exponent) / Integer.highestOneBit(slice);
  }

  /** Returns frequency i. */
  double omega(int i) {
    return width() * (slice + 0.5 + Chebyshev.ofDegree(DEGREE).node(i) / 2);
  }

  /** Returns whether the moments of its halves are kept too. */
  boolean hasHalves() {
    return slice < 1 << DEEPEST;
  }

  /** Returns its lower half for 0, and its upper half for 1. */
  Octave half(int which) {
    return new Octave(exponent, 2 * slice + which);
  }

  /** Returns the length of a part, which its table is multiplied by. */
  static double length(Part part) {
    if (part instanceof Part.Piece piece) {
      return piece.high() - piece.low();
    }
    if (part instanceof Part.Octaves octaves) {
      return octaves.start;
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
    if (shape < 0 || phase < LOWEST_PHASE || phase >= HIGHEST_PHASE) {
      return null;
    }
    int index = (phase - LOWEST_PHASE) * SHAPES + shape;
    AnyKernel family = kernel instanceof Kernel ? Kernel.EXP : kernel;
    AtomicReferenceArray<Table> tables =
        family == Kernel.EXP && slice == 1
            ? TABLES
            : Rarer.TABLES.getUnchecked(new Rarer(family, slice));
    Table table = tables.get(index);
    if (table == null) {
      table =
          part instanceof Part.Octaves octaves
              ? compute(family, octaves)
              : new Octave(phase, slice).compute(kernel, unitPart(shape));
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
    if (part instanceof Part.Octaves octaves) {
      return REMAINDER + octaves.count - 1;
    }
    return ((Part.Remainder) part).start() == length ? REMAINDER : -1;
  }

  private static long exponentBits(double value) {
    return Double.doubleToRawLongBits(value) & 0x7ff0000000000000L;
  }

  private static Part unitPart(int shape) {
    if (shape < PLACES) {
      return new Part.Piece(shape, shape + 1, new double[1][Chebyshev.HIGHEST + 1]);
    }
    return shape < REMAINDER
        ? new Part.Tip(0, 1, shape - PLACES, new double[1][Part.Tip.TERMS])
        : new Part.Remainder(1, 1, new double[1][Part.Remainder.TERMS]);
  }

  /** Scaling by a power of two is exact, so it does not matter which part first asks for this. */
  private Table compute(AnyKernel kernel, Part.Octaves part) {
    double[] omegas = new double[SIZE];
    Arrays.setAll(omegas, this::omega);
    double[][] units = Weights.units(Part.Octaves.TERMS);
    for (int k = 0; k < units.length; k++) {
      units[k][k] /= part.start;
    }
    Weights weights = new Weights(kernel, part.cutter.apply(units), omegas);
    Matrix cosine = new Matrix(weights.real);
    return new Table(
        cosine, kernel == Kernel.EXP ? new Matrix(weights.imaginary) : cosine, units.length);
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
