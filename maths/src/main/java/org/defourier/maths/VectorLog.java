package org.defourier.maths;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.defourier.maths.Vectors.BIAS;
import static org.defourier.maths.Vectors.FRACTION_BITS;
import static org.defourier.maths.Vectors.LANES;
import static org.defourier.maths.Vectors.LN2_HIGH;
import static org.defourier.maths.Vectors.LN2_LOW;
import static org.defourier.maths.Vectors.ONE_BITS;
import static org.defourier.maths.Vectors.ROUNDER;
import static org.defourier.maths.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** Computes ln u = n ln 2 + 2 atanh s, where u = 2ⁿ m, √½ ≤ m &lt; √2 and s = (m − 1) / (m + 1). */
final class VectorLog {
  private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);
  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private VectorLog() {}

  /**
   * Computes ln(a·x + b), and sets {@code low} to what rounding has taken from each result.
   *
   * <p>The first pass leaves m in {@code out} and n in {@code low}. Where the logarithm is not
   * finite, it stands in for n.
   */
  static void log(double[] x, double a, double b, double[] low, double[] out, int count) {
    DoubleVector zero = broadcast(SPECIES, 0.0);
    DoubleVector infinity = broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector offset = broadcast(SPECIES, ROUNDER + BIAS);
    DoubleVector subnormalOffset = broadcast(SPECIES, ROUNDER + BIAS + 54);
    LongVector fractionMask = LongVector.broadcast(LONGS, (1L << FRACTION_BITS) - 1);
    LongVector rounder = LongVector.broadcast(LONGS, ROUNDER_BITS);
    LongVector rootHalf = LongVector.broadcast(LONGS, ROOT_HALF_BITS);
    LongVector rootHalfToOne = LongVector.broadcast(LONGS, ONE_BITS - ROOT_HALF_BITS);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u =
          fromArray(SPECIES, x, i).mul(broadcast(SPECIES, a)).add(broadcast(SPECIES, b));
      VectorMask<Double> subnormal = u.compare(LT, broadcast(SPECIES, Double.MIN_NORMAL));
      DoubleVector normal = u.blend(u.mul(broadcast(SPECIES, 0x1p54)), subnormal);
      LongVector bits = normal.reinterpretAsLongs().add(rootHalfToOne);
      DoubleVector m = bits.and(fractionMask).add(rootHalf).reinterpretAsDoubles();
      m.intoArray(out, i);

      DoubleVector biased = bits.lanewise(LSHR, FRACTION_BITS).add(rounder).reinterpretAsDoubles();
      DoubleVector n = biased.sub(offset.blend(subnormalOffset, subnormal));
      u.blend(n, u.compare(LT, infinity))
          .blend(broadcast(SPECIES, Double.NEGATIVE_INFINITY), u.compare(EQ, zero))
          .blend(broadcast(SPECIES, Double.NaN), u.compare(LT, zero))
          .intoArray(low, i);
    }
    join(low, out, count);
  }

  /** Replaces each m by the logarithm, and each n by its low part. */
  private static void join(double[] exponents, double[] mantissas, int count) {
    DoubleVector one = broadcast(SPECIES, 1.0);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector n = fromArray(SPECIES, exponents, i);
      DoubleVector m = fromArray(SPECIES, mantissas, i);
      DoubleVector f = m.sub(one);
      DoubleVector s = f.div(m.add(one));
      DoubleVector twice = s.add(s);
      // The division's remainder f − s (2 + f), times 2 / (2 + f) = 1 − s, is what 2s lacks.
      DoubleVector remainder = s.fma(one.sub(m), f.sub(twice));
      DoubleVector small = remainder.fma(one.sub(s), n.mul(broadcast(SPECIES, LN2_LOW)));

      // (2 atanh s − 2s) / s³, in two chains that run side by side.
      DoubleVector z = s.mul(s);
      DoubleVector w = z.mul(z);
      DoubleVector even = broadcast(SPECIES, 0.13268746195596595);
      even = even.fma(w, broadcast(SPECIES, 0.18181795621632782));
      even = even.fma(w, broadcast(SPECIES, 0.2857142857080285));
      even = even.fma(w, broadcast(SPECIES, 0.6666666666666666));
      DoubleVector odd = broadcast(SPECIES, 0.13086907887965027);
      odd = odd.fma(w, broadcast(SPECIES, 0.15386240708969665));
      odd = odd.fma(w, broadcast(SPECIES, 0.22222222391887064));
      odd = odd.fma(w, broadcast(SPECIES, 0.4000000000000088));

      DoubleVector whole = n.mul(broadcast(SPECIES, LN2_HIGH));
      DoubleVector head = whole.add(twice);
      DoubleVector tail = odd.fma(z, even).fma(s.mul(z), whole.sub(head).add(twice).add(small));
      DoubleVector log = head.add(tail);
      head.sub(log).add(tail).intoArray(exponents, i);
      // Where n is not finite, the sum is NaN.
      n.blend(log, log.compare(EQ, log)).intoArray(mantissas, i);
    }
  }
}
