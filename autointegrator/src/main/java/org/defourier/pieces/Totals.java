package org.defourier.pieces;

import java.util.Arrays;

/**
 * Running sums of ∫ f(x) K(ωx) dx for a real f, at frequencies that ascend from 0 or more. K is
 * exp(iωx) for all three Fourier kernels. Threads may add to different frequencies at once.
 */
final class Totals {
  final double[] omegas;
  final double[] real;
  final double[] imaginary;

  /** A bound on the error in the part or parts that are wanted. */
  final double[] errors;

  /** What Kahan's summation has yet to take away from each sum. */
  private final double[] realExcess;

  private final double[] imaginaryExcess;

  Totals(double[] omegas) {
    this.omegas = omegas;
    real = new double[omegas.length];
    imaginary = new double[omegas.length];
    errors = new double[omegas.length];
    realExcess = new double[omegas.length];
    imaginaryExcess = new double[omegas.length];
  }

  void add(int i, double re, double im) {
    add(real, realExcess, i, re);
    add(imaginary, imaginaryExcess, i, im);
  }

  /** Adds a term to one of some sums, by Kahan's summation. */
  static void add(double[] sums, double[] excess, int i, double term) {
    double corrected = term - excess[i];
    double sum = sums[i] + corrected;
    excess[i] = (sum - sums[i]) - corrected;
    sums[i] = sum;
  }

  /** Returns how many frequencies are at most this. */
  int countUpTo(double omega) {
    int found = Arrays.binarySearch(omegas, omega);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
