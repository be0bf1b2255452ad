package org.defourier.transform;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.Chebyshev;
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
  static final int DEGREE = 24;

  /** The number of points. */
  static final int SIZE = DEGREE + 1;

  /** Moments are kept for so many whole octaves in a row, since longer loops are quicker. */
  static final int ROW = 4;

  /** They are kept for phases length × ω within 2 to this power of 1. */
  private static final int WIDEST_PHASE = 80;

  /** They are kept for an octave that is halved at most this often. */
  private static final int DEEPEST = 3;

  /** Those of whole octaves under the Fourier kernels. */
  private static final KeptMoments USUAL = noMoments(Kernel.EXP, 1);

  /** The others that were used last, in a class that is loaded only for them. */
  private record Rarer(AnyKernel kernel, int slice) {
    static final LoadingCache<Rarer, KeptMoments> MOMENTS =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(48)
            .softValues()
            .build(CacheLoader.from(key -> noMoments(key.kernel, key.slice)));
  }

  private static KeptMoments noMoments(AnyKernel kernel, int slice) {
    double[] omegas = new double[new Octave(0, slice).keptPoints()];
    for (int i = 0; i < omegas.length; i++) {
      omegas[i] = new Octave(i / SIZE, slice).omega(i % SIZE);
    }
    return new KeptMoments(kernel, omegas, TransformTuning.SHARED_MEMORY);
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

  /** Returns how many points its moments are kept for: if it is whole, those of a {@link #ROW}. */
  int keptPoints() {
    return (slice == 1 ? ROW : 1) * SIZE;
  }

  /** Returns the moments of a part at those points, or null if they are not kept. */
  @Nullable MomentTable table(AnyKernel kernel, Portion part) {
    if (slice >= 2 << DEEPEST
        || Math.abs(exponent + Math.getExponent(part.shape().length())) > WIDEST_PHASE
        || !part.shape().recurs()) {
      return null;
    }
    AnyKernel family = kernel instanceof Kernel ? Kernel.EXP : kernel;
    KeptMoments moments =
        family == Kernel.EXP && slice == 1
            ? USUAL
            : Rarer.MOMENTS.getUnchecked(new Rarer(family, slice));
    return moments.table(part, Math.scalb(1.0, exponent));
  }
}
