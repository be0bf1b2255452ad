package org.defourier.api.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.defourier.api.internal.ScalarMath.EXP_UNDERFLOW;
import static org.defourier.api.internal.VectorMath.LANES;
import static org.defourier.api.internal.VectorMath.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;

/**
 * Elementary functions of u = a·x + b, from correctly rounded operations alone.
 *
 * <p>The Vector API's own exp and log change in the last bit once they are compiled; these do not.
 * Special values are blended in, so no lane can send the others down a slow path. Each polynomial
 * interpolates its function at the Chebyshev points of the reduced range (mpmath's chebyfit).
 */
final class VectorFunctions {
  /** Adding this rounds a small number to an integer, and leaves that in the sum's low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int FRACTION_BITS = 52;
  private static final int BIAS = 1023;
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);
  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  /** The first 40 bits of ln 2, so that its product with any binary exponent is exact. */
  private static final double LN2_HIGH = 0x1.62e42fefa2p-1;

  private static final double LN2_LOW = 0x1.9ef35793c7673p-41;

  /** Above this exp is infinite. */
  private static final double EXP_OVERFLOW = 710;

  /** Up to this, three doubles of π/2 reduce an angle accurately. */
  private static final double MAX_ANGLE = 0x1p42;

  private VectorFunctions() {}

  /**
   * Computes exp u as 2ⁿ exp r, with |r| ≤ ½ ln 2.
   *
   * @param low what to add to each u beyond its last bit, or null
   */
  static void exp(
      double[] x, double a, double b, double @Nullable [] low, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      // Underflow is set aside, not computed: some processors take a hundred cycles over it.
      VectorMask<Double> underflow = u.compare(LT, EXP_UNDERFLOW);
      u = u.blend(EXP_OVERFLOW, u.compare(GT, EXP_OVERFLOW)).blend(0.0, underflow);

      DoubleVector rounded = u.fma(1 / (LN2_HIGH + LN2_LOW), ROUNDER + 2 * BIAS);
      DoubleVector n = rounded.sub(ROUNDER + 2 * BIAS);
      DoubleVector r = n.fma(broadcast(SPECIES, -LN2_HIGH), u);
      r = n.fma(broadcast(SPECIES, -LN2_LOW), r);
      if (low != null) {
        r = r.add(fromArray(SPECIES, low, i));
      }

      // (exp r − 1 − r) / r², in two chains that run side by side.
      DoubleVector z = r.mul(r);
      DoubleVector even = z.fma(2.7620088445409746e-7, 2.4801521295954376e-5);
      even = even.fma(z, broadcast(SPECIES, 0.0013888888917213717));
      even = even.fma(z, broadcast(SPECIES, 0.04166666666662413));
      even = even.fma(z, broadcast(SPECIES, 0.5000000000000001));
      DoubleVector odd = z.fma(2.510038549551032e-8, 2.7557268459997064e-6);
      odd = odd.fma(z, broadcast(SPECIES, 1.9841269863053618e-4));
      odd = odd.fma(z, broadcast(SPECIES, 0.008333333333330062));
      odd = odd.fma(z, broadcast(SPECIES, 0.16666666666666669));
      DoubleVector exp = odd.fma(r, even).fma(z, r).add(1.0);

      // 2ⁿ may not be a normal double, but its two halves are.
      LongVector biased = rounded.reinterpretAsLongs();
      LongVector half = biased.lanewise(LSHR, 1);
      exp.mul(half.lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles())
          .mul(biased.sub(half).lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles())
          .blend(0.0, underflow)
          .intoArray(out, i);
    }
  }

  /**
   * Computes ln u = n ln 2 + 2 atanh s, where u = 2ⁿ m, √½ ≤ m &lt; √2 and s = (m − 1) / (m + 1).
   *
   * @param low gets what rounding takes from each result; pass {@code out} to discard that
   */
  static void log(double[] x, double a, double b, double[] low, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      VectorMask<Double> subnormal = u.compare(LT, Double.MIN_NORMAL);
      LongVector bits =
          u.blend(u.mul(0x1p54), subnormal).reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      DoubleVector n = bits.lanewise(LSHR, FRACTION_BITS).add(ROUNDER_BITS).reinterpretAsDoubles();
      n = n.sub(broadcast(SPECIES, ROUNDER + BIAS).blend(ROUNDER + BIAS + 54, subnormal));
      DoubleVector m =
          bits.and((1L << FRACTION_BITS) - 1).add(ROOT_HALF_BITS).reinterpretAsDoubles();

      DoubleVector f = m.sub(1.0);
      DoubleVector s = f.div(m.add(1.0));
      DoubleVector twice = s.add(s);
      // The division's remainder f − s (2 + f), times 2 / (2 + f) = 1 − s, is what 2s lacks.
      DoubleVector minusS = s.neg();
      DoubleVector remainder = minusS.fma(f, f.sub(twice));
      DoubleVector small = n.fma(broadcast(SPECIES, LN2_LOW), remainder.fma(minusS, remainder));

      // (2 atanh s − 2s) / s³
      DoubleVector z = s.mul(s);
      DoubleVector series = z.fma(0.13086907887965027, 0.13268746195596595);
      series = series.fma(z, broadcast(SPECIES, 0.15386240708969665));
      series = series.fma(z, broadcast(SPECIES, 0.18181795621632782));
      series = series.fma(z, broadcast(SPECIES, 0.22222222391887064));
      series = series.fma(z, broadcast(SPECIES, 0.2857142857080285));
      series = series.fma(z, broadcast(SPECIES, 0.4000000000000088));
      series = series.fma(z, broadcast(SPECIES, 0.6666666666666666));

      DoubleVector whole = n.mul(LN2_HIGH);
      DoubleVector head = whole.add(twice);
      DoubleVector tail = series.fma(s.mul(z), whole.sub(head).add(twice).add(small));
      DoubleVector log = head.add(tail);
      head.sub(log).add(tail).intoArray(low, i);
      u.blend(log, u.compare(LT, Double.POSITIVE_INFINITY))
          .blend(Double.NEGATIVE_INFINITY, u.compare(EQ, 0.0))
          .blend(Double.NaN, u.compare(LT, 0.0))
          .intoArray(out, i);
    }
  }

  /** Sets low to factor × (high + low) − factor × high as rounded, or to 0 if high is infinite. */
  static void productError(double[] high, double factor, double[] low, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector h = fromArray(SPECIES, high, i);
      DoubleVector scale = broadcast(SPECIES, factor);
      DoubleVector error = fromArray(SPECIES, low, i).fma(scale, h.fma(scale, h.mul(-factor)));
      error.blend(0.0, h.abs().compare(EQ, Double.POSITIVE_INFINITY)).intoArray(low, i);
    }
  }

  /** Computes sin u or cos u from ±sin r or ±cos r, with u = nπ/2 + r and |r| ≤ π/4. */
  static void sine(double[] x, double a, double b, boolean cosine, double[] out, int count) {
    double rounder = cosine ? ROUNDER + 1 : ROUNDER;
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, x, i).mul(a).add(b);
      DoubleVector rounded = u.fma(2 / Math.PI, rounder);
      DoubleVector n = rounded.sub(rounder);
      DoubleVector r = n.fma(broadcast(SPECIES, -0x1.921fb54442d18p0), u);
      r = n.fma(broadcast(SPECIES, -0x1.1a62633145c07p-54), r);
      r = n.fma(broadcast(SPECIES, 0x1.f1976b7ed8fbcp-110), r);

      DoubleVector z = r.mul(r);
      DoubleVector sin = z.fma(1.5917848524808262e-10, -2.5051127944014188e-8);
      sin = sin.fma(z, broadcast(SPECIES, 2.755731608381636e-6));
      sin = sin.fma(z, broadcast(SPECIES, -1.9841269836722418e-4));
      sin = sin.fma(z, broadcast(SPECIES, 0.008333333333330925));
      sin = sin.fma(z, broadcast(SPECIES, -0.16666666666666666));
      sin = sin.fma(z.mul(r), r);
      DoubleVector cos = z.fma(-1.1382456778061306e-11, 2.0876143827993133e-9);
      cos = cos.fma(z, broadcast(SPECIES, -2.7557317260008837e-7));
      cos = cos.fma(z, broadcast(SPECIES, 2.480158729874307e-5));
      cos = cos.fma(z, broadcast(SPECIES, -0.0013888888888887382));
      cos = cos.fma(z, broadcast(SPECIES, 0.041666666666666664));
      cos = cos.fma(z, broadcast(SPECIES, -0.5));
      cos = cos.fma(z, broadcast(SPECIES, 1.0));

      // The quadrant's low bit chooses the polynomial, and its high bit the sign.
      LongVector quadrant = rounded.reinterpretAsLongs();
      VectorMask<Double> odd =
          quadrant.lanewise(LSHL, 63).add(ONE_BITS).reinterpretAsDoubles().compare(LT, 0.0);
      sin.blend(cos, odd)
          .reinterpretAsLongs()
          .lanewise(XOR, quadrant.lanewise(LSHL, 62).and(Long.MIN_VALUE))
          .reinterpretAsDoubles()
          .blend(u, u.abs().compare(GT, MAX_ANGLE))
          .intoArray(out, i);
    }
    // Larger angles were passed through.
    for (int i = 0; i < count; i++) {
      if (Math.abs(out[i]) > MAX_ANGLE) {
        out[i] = cosine ? Math.cos(out[i]) : Math.sin(out[i]);
      }
    }
  }
}
