package org.defourier.table;

import java.util.Arrays;

/**
 * Running sums of ∫ f(x) exp(iωx) dx for a real f, at frequencies that ascend from 0 or more.
 * Threads may add to different frequencies at once.
 */
final class Sums {
  final double[] omegas;

  /** A bound on the rounding error in the part or parts that are wanted. */
  final double[] errors;

  private final double[] cosines;
  private final double[] sines;

  /** What Kahan's summation has yet to take away from each sum. */
  private final double[] cosineExcess;

  private final double[] sineExcess;

  Sums(double[] omegas) {
    this.omegas = omegas;
    errors = new double[omegas.length];
    cosines = new double[omegas.length];
    sines = new double[omegas.length];
    cosineExcess = new double[omegas.length];
    sineExcess = new double[omegas.length];
  }

  /** Adds (re + i·im) times a phasor. */
  void add(int i, double re, double im, Phasor phase, double error) {
    add(cosines, cosineExcess, i, re * phase.cos - im * phase.sin);
    add(sines, sineExcess, i, re * phase.sin + im * phase.cos);
    errors[i] += error;
  }

  private static void add(double[] sums, double[] excess, int i, double term) {
    double corrected = term - excess[i];
    double sum = sums[i] + corrected;
    excess[i] = (sum - sums[i]) - corrected;
    sums[i] = sum;
  }

  double cosine(int i) {
    return cosines[i];
  }

  double sine(int i) {
    return sines[i];
  }

  /** Returns the first index in [from, to) whose frequency is at least this, or {@code to}. */
  int firstAtLeast(double omega, int from, int to) {
    int found = Arrays.binarySearch(omegas, from, to, omega);
    return found >= 0 ? found : -found - 1;
  }
}
