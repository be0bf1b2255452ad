package org.defourier.maths;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.defourier.maths.ScalarMath.EXP_UNDERFLOW;
import static org.defourier.maths.Vectors.BIAS;
import static org.defourier.maths.Vectors.FRACTION_BITS;
import static org.defourier.maths.Vectors.LANES;
import static org.defourier.maths.Vectors.LN2_HIGH;
import static org.defourier.maths.Vectors.LN2_LOW;
import static org.defourier.maths.Vectors.ROUNDER;
import static org.defourier.maths.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;

/** Computes exp u as 2ⁿ exp r, with |r| ≤ ½ ln 2. */
final class VectorExp {
  /** Above this exp is infinite. */
  private static final double EXP_OVERFLOW = 710;

  private VectorExp() {}

  /**
   * Computes exp(a·x + b).
   *
   * @param low null, or the part of each x beyond its last bit: then b must be zero, and the
   *     product is not rounded
   */
  static void exp(
      double[] x, double @Nullable [] low, double a, double b, double[] out, int count) {
    DoubleVector scale = broadcast(SPECIES, a);
    DoubleVector rounder = broadcast(SPECIES, ROUNDER + 2 * BIAS);
    DoubleVector ln2 = broadcast(SPECIES, LN2_HIGH);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector high = fromArray(SPECIES, x, i);
      DoubleVector u = high.mul(scale).add(broadcast(SPECIES, b));
      // Underflow is set aside, not computed: some processors take a hundred cycles over it.
      VectorMask<Double> underflow = u.compare(LT, broadcast(SPECIES, EXP_UNDERFLOW));
      DoubleVector rounded = u.fma(broadcast(SPECIES, 1 / (LN2_HIGH + LN2_LOW)), rounder);
      DoubleVector minusN = rounder.sub(rounded);
      DoubleVector r =
          low == null
              ? minusN.fma(ln2, u)
              : fromArray(SPECIES, low, i).fma(scale, high.fma(scale, minusN.mul(ln2)));
      r = minusN.fma(broadcast(SPECIES, LN2_LOW), r);

      // (exp r − 1 − r) / r², in two chains that run side by side.
      DoubleVector z = r.mul(r);
      DoubleVector even = broadcast(SPECIES, 2.7620088445409746e-7);
      even = even.fma(z, broadcast(SPECIES, 2.4801521295954376e-5));
      even = even.fma(z, broadcast(SPECIES, 0.0013888888917213717));
      even = even.fma(z, broadcast(SPECIES, 0.04166666666662413));
      even = even.fma(z, broadcast(SPECIES, 0.5000000000000001));
      DoubleVector odd = broadcast(SPECIES, 2.510038549551032e-8);
      odd = odd.fma(z, broadcast(SPECIES, 2.7557268459997064e-6));
      odd = odd.fma(z, broadcast(SPECIES, 1.9841269863053618e-4));
      odd = odd.fma(z, broadcast(SPECIES, 0.008333333333330062));
      odd = odd.fma(z, broadcast(SPECIES, 0.16666666666666669));
      DoubleVector exp = odd.fma(r, even).fma(z, r).add(broadcast(SPECIES, 1.0));

      // 2ⁿ may not be a normal double, but its two halves are.
      LongVector biased = rounded.blend(rounder, underflow).reinterpretAsLongs();
      LongVector half = biased.lanewise(LSHR, 1);
      exp.mul(half.lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles())
          .mul(biased.sub(half).lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles())
          .blend(broadcast(SPECIES, 0.0), underflow)
          .blend(
              broadcast(SPECIES, Double.POSITIVE_INFINITY),
              u.compare(GT, broadcast(SPECIES, EXP_OVERFLOW)))
          .intoArray(out, i);
    }
  }
}
