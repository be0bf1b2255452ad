package org.defourier.maths;

/** Horner's rule. */
final class Horner {
  private Horner() {}

  /** Returns Σ a_k x^k. */
  static double evaluate(double[] a, double x) {
    double sum = 0;
    for (int k = a.length - 1; k >= 0; k--) {
      sum = sum * x + a[k];
    }
    return sum;
  }
}
