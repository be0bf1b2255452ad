package org.defourier.maths;

/** Splits a linear combination of arrays into passes of four, for either kind of loop. */
final class Combination {
  /** Adds (a[i] p + b[i] q) + (c[i] r + d[i] s) to each out[i]. */
  interface Pass {
    void add(
        double[] a,
        double p,
        double[] b,
        double q,
        double[] c,
        double r,
        double[] d,
        double s,
        double[] out);
  }

  private Combination() {}

  static void add(double[][] rows, double[] c, int terms, double sign, double[] out, Pass pass) {
    for (int k = terms - 1; k >= 0; k -= 4) {
      // Zeros make up the last four.
      pass.add(
          rows[k],
          sign * c[k],
          rows[Math.max(0, k - 1)],
          k >= 1 ? sign * c[k - 1] : 0,
          rows[Math.max(0, k - 2)],
          k >= 2 ? sign * c[k - 2] : 0,
          rows[Math.max(0, k - 3)],
          k >= 3 ? sign * c[k - 3] : 0,
          out);
    }
  }
}
