package org.defourier.maths;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.defourier.maths.Vectors.LANES;
import static org.defourier.maths.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The operations of {@link ScalarSeries}, in the same order and so with no fused multiply-add. */
final class VectorSeries {
  private VectorSeries() {}

  /**
   * The first loop also keeps this too long to be inlined, which would use up its caller's budget.
   */
  static void moments(double[] w, double[] v, double[] y, int from, int to, double[] out) {
    DoubleVector sum = DoubleVector.zero(SPECIES_256);
    DoubleVector mass = sum;
    DoubleVector other = sum;
    int i = from;
    for (; i < to - 7; i += 8) {
      DoubleVector y0 = fromArray(SPECIES_256, y, i), y1 = fromArray(SPECIES_256, y, i + 4);
      DoubleVector t0 = fromArray(SPECIES_256, w, i).mul(y0);
      DoubleVector t1 = fromArray(SPECIES_256, w, i + 4).mul(y1);
      sum = t1.add(t0.add(sum));
      mass = t1.abs().add(t0.abs().add(mass));
      other = fromArray(SPECIES_256, v, i).mul(y0).add(other);
      other = fromArray(SPECIES_256, v, i + 4).mul(y1).add(other);
    }
    for (; i < to - 3; i += 4) {
      DoubleVector values = fromArray(SPECIES_256, y, i);
      DoubleVector terms = fromArray(SPECIES_256, w, i).mul(values);
      sum = terms.add(sum);
      mass = terms.abs().add(mass);
      other = fromArray(SPECIES_256, v, i).mul(values).add(other);
    }
    // reduceLanes does not promise an order.
    ScalarSeries.finishMoments(
        w,
        v,
        y,
        i,
        to,
        (sum.lane(0) + sum.lane(1)) + (sum.lane(2) + sum.lane(3)),
        (mass.lane(0) + mass.lane(1)) + (mass.lane(2) + mass.lane(3)),
        (other.lane(0) + other.lane(1)) + (other.lane(2) + other.lane(3)),
        out);
  }

  static void chebyshev(double[] c, int terms, double[] t, double[] y, int count) {
    for (int i = 0; i < count; i += 2 * LANES) {
      DoubleVector t0 = fromArray(SPECIES, t, i), t1 = fromArray(SPECIES, t, i + LANES);
      DoubleVector u0 = t0.add(t0), u1 = t1.add(t1);
      DoubleVector b0 = DoubleVector.zero(SPECIES), b1 = b0, last0 = b0, last1 = b0;
      for (int k = terms - 1; k > 0; k--) {
        DoubleVector coefficient = broadcast(SPECIES, c[k]);
        DoubleVector next0 = u0.mul(b0).add(coefficient.sub(last0));
        last0 = b0;
        b0 = next0;
        DoubleVector next1 = u1.mul(b1).add(coefficient.sub(last1));
        last1 = b1;
        b1 = next1;
      }
      DoubleVector first = broadcast(SPECIES, c[0]);
      t0.mul(b0).add(first.sub(last0)).intoArray(y, i);
      t1.mul(b1).add(first.sub(last1)).intoArray(y, i + LANES);
    }
  }

  static void addFour(
      double[] a,
      double p,
      double[] b,
      double q,
      double[] c,
      double r,
      double[] d,
      double s,
      double[] out) {
    int i = 0;
    for (; i + LANES <= out.length; i += LANES) {
      DoubleVector first = fromArray(SPECIES, a, i).mul(p).add(fromArray(SPECIES, b, i).mul(q));
      DoubleVector second = fromArray(SPECIES, c, i).mul(r).add(fromArray(SPECIES, d, i).mul(s));
      fromArray(SPECIES, out, i).add(first.add(second)).intoArray(out, i);
    }
    for (; i < out.length; i++) {
      out[i] += (a[i] * p + b[i] * q) + (c[i] * r + d[i] * s);
    }
  }
}
