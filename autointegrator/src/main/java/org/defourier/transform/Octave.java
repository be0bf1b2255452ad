package org.defourier.transform;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.Chebyshev;
import org.defourier.probe.PowerMath;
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

  /** Then come the two orders of a tip at 0, and at this place the remainder. */
  private static final int REMAINDER = PLACES + 2;

  /** The last places are for the series over two octaves or more. */
  private static final int SHAPES = REMAINDER + Portion.Octaves.WIDEST;

  /** They are kept while length × ω is below 2 to this power. A table takes at most 25 kB. */
  private static final int HIGHEST_PHASE = 28;

  /** And while it is at least 2 to this one, which the last panel of a singularity may reach. */
  private static final int LOWEST_PHASE = -80;

  /** They are kept for an octave that is halved at most this often. */
  private static final int DEEPEST = 3;

  /** Within 2 to this power of ω = 1, no moment that counts underflows, so units do not matter. */
  private static final int FARTHEST = 200;

  /** Those of whole octaves under the Fourier kernels. */
  private static final AtomicReferenceArray<MomentTable> TABLES = noTables();

  /** The others that were used last, in a class that is loaded only for them. */
  private record Rarer(AnyKernel kernel, int slice) {
    static final LoadingCache<Rarer, AtomicReferenceArray<MomentTable>> TABLES =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(48)
            .softValues()
            .build(CacheLoader.from(Octave::noTables));
  }

  private static AtomicReferenceArray<MomentTable> noTables() {
    return new AtomicReferenceArray<>((HIGHEST_PHASE - LOWEST_PHASE) * SHAPES);
  }

  /** Returns the width of the slice, which starts at {@code slice} such widths. */
  double width() {
    return Math.scalb(1.0, exponent) / Integer.highestOneBit(slice);
  }

  /** Returns frequency i. */
  double omega(int i) {
    return width() * (slice + 0.5 + Chebyshev.ofDegree(DEGREE).node(i) / 2);
  }

  /** Returns whether the moments of its halves are kept too. */
  boolean keepsHalves() {
    return slice < 1 << DEEPEST;
  }

  /** Returns its lower half for 0, and its upper half for 1. */
  Octave half(int which) {
    return new Octave(exponent, 2 * slice + which);
  }

  /** Returns whether the moments of a shape are kept. */
  static boolean suits(Portion.Shape shape) {
    return place(shape) >= 0;
  }

  /** Returns the moments of a part, or null if they are not kept. */
  @Nullable MomentTable table(AnyKernel kernel, Portion part) {
    int place = place(part.shape());
    int phase = exponent + Math.getExponent(part.shape().length());
    boolean inReach = phase >= LOWEST_PHASE && phase < HIGHEST_PHASE;
    if (place < 0 || !inReach || slice >= 2 << DEEPEST || Math.abs(exponent) > FARTHEST) {
      return null;
    }
    int index = (phase - LOWEST_PHASE) * SHAPES + place;
    AnyKernel family = kernel instanceof Kernel ? Kernel.EXP : kernel;
    AtomicReferenceArray<MomentTable> tables =
        family == Kernel.EXP && slice == 1
            ? TABLES
            : Rarer.TABLES.getUnchecked(new Rarer(family, slice));
    MomentTable table = tables.get(index);
    if (table == null) {
      // Scaling by a power of two is exact, so it does not matter which part first asks for this.
      double[] omegas = new double[SIZE];
      Arrays.setAll(omegas, this::omega);
      table = new MomentTable(family, part, omegas);
      tables.set(index, table);
    }
    return table;
  }

  /** Returns the place of a shape among those of its length, or −1. */
  private static int place(Portion.Shape shape) {
    double start = shape.start() / shape.length();
    if (!(shape.length() > 0) || shape.length() != PowerMath.below(shape.length())) {
      return -1;
    }
    return switch (shape.sort()) {
      case PIECE -> start < PLACES && start >= 0 && start == (int) start ? (int) start : -1;
      case TIP -> start == 0 ? PLACES + shape.count() : -1;
      case REMAINDER -> start == 1 ? REMAINDER : -1;
      case OCTAVES -> REMAINDER + shape.count() - 1;
    };
  }
}
