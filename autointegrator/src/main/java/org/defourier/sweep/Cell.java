package org.defourier.sweep;

import java.util.List;

/**
 * An interval of frequencies, and how the integral is found on it.
 *
 * @param low its lower end
 * @param high its upper end
 * @param series the Chebyshev coefficients of the real and the imaginary part of the integral; none
 *     if each frequency is to be transformed by itself
 * @param error the error of the integral, at any frequency in it
 * @param atFloor whether that error is mostly rounding, which a single integral would have too
 */
record Cell(double low, double high, List<double[]> series, double error, boolean atFloor) {
  /** Returns the first index in a range whose frequency is not in it, or is its upper end. */
  int endOfRun(double[] omegas, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!(omegas[i] >= low && omegas[i] < high)) {
        return i;
      }
    }
    return to;
  }
}
