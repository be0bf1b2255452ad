package org.defourier.maths;

import java.util.Arrays;

/** The sums of {@link ArrayMath} in plain Java, as four chains that run side by side. */
final class ScalarSeries {
  /** Points to a block, so that three arrays of them stay in the first cache. */
  private static final int BLOCK = 1024;

  /** With fewer points, the ends of a vectorised loop cost more than its middle saves. */
  private static final int FEW = 48;

  private static final ThreadLocal<double[][]> WORK =
      ThreadLocal.withInitial(() -> new double[3][BLOCK]);

  private ScalarSeries() {}

  static void moments(double[] w, double[] v, double[] y, int from, int to, double[] out) {
    double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
    double mass0 = 0, mass1 = 0, mass2 = 0, mass3 = 0;
    double other0 = 0, other1 = 0, other2 = 0, other3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      sum0 += w[i] * y[i];
      mass0 += Math.abs(w[i] * y[i]);
      other0 += v[i] * y[i];
      sum1 += w[i + 1] * y[i + 1];
      mass1 += Math.abs(w[i + 1] * y[i + 1]);
      other1 += v[i + 1] * y[i + 1];
      sum2 += w[i + 2] * y[i + 2];
      mass2 += Math.abs(w[i + 2] * y[i + 2]);
      other2 += v[i + 2] * y[i + 2];
      sum3 += w[i + 3] * y[i + 3];
      mass3 += Math.abs(w[i + 3] * y[i + 3]);
      other3 += v[i + 3] * y[i + 3];
    }
    double sum = (sum0 + sum1) + (sum2 + sum3);
    double mass = (mass0 + mass1) + (mass2 + mass3);
    double other = (other0 + other1) + (other2 + other3);
    finishMoments(w, v, y, i, to, sum, mass, other, out);
  }

  /** Adds the last terms, of which there are at most three, and stores the sums. */
  static void finishMoments(
      double[] w,
      double[] v,
      double[] y,
      int from,
      int to,
      double sum,
      double mass,
      double other,
      double[] out) {
    for (int i = from; i < to; i++) {
      sum += w[i] * y[i];
      mass += Math.abs(w[i] * y[i]);
      other += v[i] * y[i];
    }
    out[0] = sum;
    out[1] = mass;
    out[2] = other;
  }

  static void chebyshev(double[] c, int terms, double[] t, double[] y, int count) {
    for (int from = 0; from < count; from += BLOCK) {
      int to = Math.min(count, from + BLOCK);
      if (to - from < FEW) {
        pointsInRegisters(c, terms, t, y, from, to);
      } else {
        pointsInArrays(c, terms, t, y, from, to);
      }
    }
  }

  /** Takes four steps in each pass over the points: the JIT vectorises such a loop by itself. */
  private static void pointsInArrays(
      double[] c, int terms, double[] t, double[] y, int from, int to) {
    double[][] work = WORK.get();
    double[] points = work[0], b = work[1], last = work[2];
    int count = to - from;
    System.arraycopy(t, from, points, 0, count);
    Arrays.fill(b, 0, count, 0);
    Arrays.fill(last, 0, count, 0);
    // Leading zeros make up the first four, and leave b at zero.
    for (int k = (terms + 2) / 4 * 4; k > 0; k -= 4) {
      fourSteps(
          k < terms ? c[k] : 0,
          k - 1 < terms ? c[k - 1] : 0,
          k - 2 < terms ? c[k - 2] : 0,
          c[k - 3],
          points,
          b,
          last,
          count);
    }
    double first = c[0];
    for (int i = 0; i < count; i++) {
      b[i] = points[i] * b[i] + (first - last[i]);
    }
    System.arraycopy(b, 0, y, from, count);
  }

  private static void fourSteps(
      double c3,
      double c2,
      double c1,
      double c0,
      double[] t,
      double[] b,
      double[] last,
      int count) {
    for (int i = 0; i < count; i++) {
      double u = t[i] + t[i];
      double b4 = b[i];
      double b3 = u * b4 + (c3 - last[i]);
      double b2 = u * b3 + (c2 - b4);
      double b1 = u * b2 + (c1 - b3);
      b[i] = u * b1 + (c0 - b2);
      last[i] = b1;
    }
  }

  /** Runs bₖ = 2t bₖ₊₁ + (cₖ − bₖ₊₂), in which only a product and a sum wait for the last step. */
  private static void pointsInRegisters(
      double[] c, int terms, double[] t, double[] y, int from, int to) {
    for (int i = from; i < to; i += 4) {
      double u0 = 2 * t[i], u1 = 2 * t[i + 1], u2 = 2 * t[i + 2], u3 = 2 * t[i + 3];
      double b0 = 0, b1 = 0, b2 = 0, b3 = 0;
      double last0 = 0, last1 = 0, last2 = 0, last3 = 0;
      for (int k = terms - 1; k > 0; k--) {
        double next0 = u0 * b0 + (c[k] - last0);
        last0 = b0;
        b0 = next0;
        double next1 = u1 * b1 + (c[k] - last1);
        last1 = b1;
        b1 = next1;
        double next2 = u2 * b2 + (c[k] - last2);
        last2 = b2;
        b2 = next2;
        double next3 = u3 * b3 + (c[k] - last3);
        last3 = b3;
        b3 = next3;
      }
      y[i] = t[i] * b0 + (c[0] - last0);
      y[i + 1] = t[i + 1] * b1 + (c[0] - last1);
      y[i + 2] = t[i + 2] * b2 + (c[0] - last2);
      y[i + 3] = t[i + 3] * b3 + (c[0] - last3);
    }
  }

  static void chebyshevMoments(double[] t, double[] w, int count, int terms, double[] out) {
    int end = clear(t, w, count, terms, out);
    for (int i = 0; i < count; i += 8) {
      addFourPoints(t, w, i, out, end, 0);
      addFourPoints(t, w, i + 2, out, end, 2);
    }
    addPartialSums(out, terms);
  }

  /** Runs Tₖ₊₂ = 2T₂Tₖ − Tₖ₋₂ for even and for odd k, so that eight chains run side by side. */
  private static void addFourPoints(
      double[] t, double[] w, int i, double[] sums, int end, int lane) {
    double t0 = t[i], t1 = t[i + 4], t2 = t[i + 1], t3 = t[i + 5];
    double u0 = 4 * t0 * t0 - 2, u1 = 4 * t1 * t1 - 2, u2 = 4 * t2 * t2 - 2, u3 = 4 * t3 * t3 - 2;
    double a0 = w[i], a1 = w[i + 4], a2 = w[i + 1], a3 = w[i + 5];
    double b0 = a0 * t0, b1 = a1 * t1, b2 = a2 * t2, b3 = a3 * t3;
    double c0 = u0 * a0 / 2, c1 = u1 * a1 / 2, c2 = u2 * a2 / 2, c3 = u3 * a3 / 2;
    double d0 = b0, d1 = b1, d2 = b2, d3 = b3;
    for (int k = lane; k < end; k += 16) {
      sums[k] = sums[k] + a0 + a1;
      sums[k + 1] = sums[k + 1] + a2 + a3;
      sums[k + 4] = sums[k + 4] + b0 + b1;
      sums[k + 5] = sums[k + 5] + b2 + b3;
      c0 = u0 * a0 - c0;
      c1 = u1 * a1 - c1;
      c2 = u2 * a2 - c2;
      c3 = u3 * a3 - c3;
      d0 = u0 * b0 - d0;
      d1 = u1 * b1 - d1;
      d2 = u2 * b2 - d2;
      d3 = u3 * b3 - d3;
      sums[k + 8] = sums[k + 8] + c0 + c1;
      sums[k + 9] = sums[k + 9] + c2 + c3;
      sums[k + 12] = sums[k + 12] + d0 + d1;
      sums[k + 13] = sums[k + 13] + d2 + d3;
      a0 = u0 * c0 - a0;
      a1 = u1 * c1 - a1;
      a2 = u2 * c2 - a2;
      a3 = u3 * c3 - a3;
      b0 = u0 * d0 - b0;
      b1 = u1 * d1 - b1;
      b2 = u2 * d2 - b2;
      b3 = u3 * d3 - b3;
    }
  }

  /** Clears the padding and four partial sums of each moment, and returns where those end. */
  private static int clear(double[] t, double[] w, int count, int terms, double[] sums) {
    for (int i = count; i % 8 != 0; i++) {
      t[i] = 0;
      w[i] = 0;
    }
    Arrays.fill(sums, 0, ArrayMath.padded(4 * terms), 0);
    return ArrayMath.padded(4 * terms);
  }

  /** Adds up those partial sums, in place. */
  private static void addPartialSums(double[] sums, int terms) {
    for (int k = 0; k < terms; k++) {
      sums[k] = (sums[4 * k] + sums[4 * k + 1]) + (sums[4 * k + 2] + sums[4 * k + 3]);
    }
  }

  /** A {@link Combination.Pass}, which the JIT vectorises by itself. */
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
    for (int i = 0; i < out.length; i++) {
      out[i] += (a[i] * p + b[i] * q) + (c[i] * r + d[i] * s);
    }
  }
}
