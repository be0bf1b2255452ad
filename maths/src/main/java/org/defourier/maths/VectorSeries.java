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

  static void chebyshevMoments(double[] t, double[] w, int count, int terms, double[] out) {
    int end = ScalarSeries.clear(t, w, count, terms, out);
    for (int i = 0; i < count; i += 8) {
      addEightPoints(t, w, i, out, end);
    }
    ScalarSeries.addPartialSums(out, terms);
  }

  private static void addEightPoints(double[] t, double[] w, int i, double[] sums, int end) {
    DoubleVector two = broadcast(SPECIES_256, 2), half = broadcast(SPECIES_256, 0.5);
    DoubleVector t0 = fromArray(SPECIES_256, t, i), t1 = fromArray(SPECIES_256, t, i + 4);
    DoubleVector a0 = fromArray(SPECIES_256, w, i), a1 = fromArray(SPECIES_256, w, i + 4);
    DoubleVector twice0 = t0.add(t0), twice1 = t1.add(t1);
    DoubleVector u0 = twice0.mul(twice0).sub(two), u1 = twice1.mul(twice1).sub(two);
    DoubleVector b0 = t0.mul(a0), b1 = t1.mul(a1), d0 = b0, d1 = b1;
    DoubleVector c0 = u0.mul(a0).mul(half), c1 = u1.mul(a1).mul(half);
    for (int k = 0; k < end; k += 8) {
      fromArray(SPECIES_256, sums, k).add(a0).add(a1).intoArray(sums, k);
      fromArray(SPECIES_256, sums, k + 4).add(b0).add(b1).intoArray(sums, k + 4);
      DoubleVector even0 = u0.mul(a0).sub(c0), even1 = u1.mul(a1).sub(c1);
      DoubleVector odd0 = u0.mul(b0).sub(d0), odd1 = u1.mul(b1).sub(d1);
      c0 = a0;
      c1 = a1;
      d0 = b0;
      d1 = b1;
      a0 = even0;
      a1 = even1;
      b0 = odd0;
      b1 = odd1;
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
