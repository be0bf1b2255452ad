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

  static void moments(double[] w, double[] v, double[] y, int from, int to, double[] out) {
    DoubleVector sum = DoubleVector.zero(SPECIES_256);
    DoubleVector mass = sum;
    DoubleVector other = sum;
    int i = from;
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

  static void chebyshevMoments(double[] t, double[] w, int count, double[] out) {
    double[] sums = ScalarSeries.partialSums(t, w, count, out);
    for (int i = 0; i < count; i += 16) {
      addSixteen(t, w, i, sums);
    }
    ScalarSeries.addPartialSums(sums, out);
  }

  private static void addSixteen(double[] t, double[] w, int i, double[] sums) {
    DoubleVector t0 = fromArray(SPECIES_256, t, i), t1 = fromArray(SPECIES_256, t, i + 4);
    DoubleVector t2 = fromArray(SPECIES_256, t, i + 8), t3 = fromArray(SPECIES_256, t, i + 12);
    DoubleVector a0 = fromArray(SPECIES_256, w, i), a1 = fromArray(SPECIES_256, w, i + 4);
    DoubleVector a2 = fromArray(SPECIES_256, w, i + 8), a3 = fromArray(SPECIES_256, w, i + 12);
    DoubleVector last0 = t0.mul(a0), last1 = t1.mul(a1), last2 = t2.mul(a2), last3 = t3.mul(a3);
    DoubleVector u0 = t0.add(t0), u1 = t1.add(t1), u2 = t2.add(t2), u3 = t3.add(t3);
    for (int k = 0; k < sums.length; k += 4) {
      fromArray(SPECIES_256, sums, k).add(a0).add(a1).add(a2).add(a3).intoArray(sums, k);
      DoubleVector next0 = u0.mul(a0).sub(last0), next1 = u1.mul(a1).sub(last1);
      DoubleVector next2 = u2.mul(a2).sub(last2), next3 = u3.mul(a3).sub(last3);
      last0 = a0;
      last1 = a1;
      last2 = a2;
      last3 = a3;
      a0 = next0;
      a1 = next1;
      a2 = next2;
      a3 = next3;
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
