package org.defourier.maths;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.defourier.maths.Vectors.LANES;
import static org.defourier.maths.Vectors.ONE_BITS;
import static org.defourier.maths.Vectors.ROUNDER;
import static org.defourier.maths.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** Computes sin u or cos u from ±sin r or ±cos r, with u = nπ/2 + r and |r| ≤ π/4. */
final class VectorSine {
  /** Up to this, three doubles of π/2 reduce an angle accurately. */
  private static final double MAX_ANGLE = 0x1p42;

  private VectorSine() {}

  /** Replaces each u by its sine or its cosine. */
  static void apply(boolean cosine, double[] values, int count) {
    // A cosine is the sine of the next quadrant.
    DoubleVector rounder = broadcast(SPECIES, cosine ? ROUNDER + 1 : ROUNDER);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector u = fromArray(SPECIES, values, i);
      DoubleVector rounded = u.fma(broadcast(SPECIES, 2 / Math.PI), rounder);
      DoubleVector n = rounded.sub(rounder);
      DoubleVector r = n.fma(broadcast(SPECIES, -0x1.921fb54442d18p0), u);
      r = n.fma(broadcast(SPECIES, -0x1.1a62633145c07p-54), r);
      r = n.fma(broadcast(SPECIES, 0x1.f1976b7ed8fbcp-110), r);

      DoubleVector z = r.mul(r);
      DoubleVector sin = broadcast(SPECIES, 1.5917848524808262e-10);
      sin = sin.fma(z, broadcast(SPECIES, -2.5051127944014188e-8));
      sin = sin.fma(z, broadcast(SPECIES, 2.755731608381636e-6));
      sin = sin.fma(z, broadcast(SPECIES, -1.9841269836722418e-4));
      sin = sin.fma(z, broadcast(SPECIES, 0.008333333333330925));
      sin = sin.fma(z, broadcast(SPECIES, -0.16666666666666666));
      sin = sin.fma(z.mul(r), r);
      DoubleVector cos = broadcast(SPECIES, -1.1382456778061306e-11);
      cos = cos.fma(z, broadcast(SPECIES, 2.0876143827993133e-9));
      cos = cos.fma(z, broadcast(SPECIES, -2.7557317260008837e-7));
      cos = cos.fma(z, broadcast(SPECIES, 2.480158729874307e-5));
      cos = cos.fma(z, broadcast(SPECIES, -0.0013888888888887382));
      cos = cos.fma(z, broadcast(SPECIES, 0.041666666666666664));
      cos = cos.fma(z, broadcast(SPECIES, -0.5));
      cos = cos.fma(z, broadcast(SPECIES, 1.0));

      // The quadrant's low bit chooses the polynomial, and its high bit the sign.
      LongVector quadrant = rounded.reinterpretAsLongs();
      VectorMask<Double> odd =
          quadrant
              .lanewise(LSHL, 63)
              .add(ONE_BITS)
              .reinterpretAsDoubles()
              .compare(LT, broadcast(SPECIES, 0.0));
      sin.blend(cos, odd)
          .reinterpretAsLongs()
          .lanewise(XOR, quadrant.lanewise(LSHL, 62).and(Long.MIN_VALUE))
          .reinterpretAsDoubles()
          .blend(u, u.abs().compare(GT, broadcast(SPECIES, MAX_ANGLE)))
          .intoArray(values, i);
    }
    // Larger angles were passed through.
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[i]) > MAX_ANGLE) {
        values[i] = cosine ? Math.cos(values[i]) : Math.sin(values[i]);
      }
    }
  }
}
