package org.defourier.transform;

import java.util.Arrays;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.verdict.Estimates;

/**
 * An interval of frequencies, and a polynomial that stands for the transform on it.
 *
 * @param low its lower end
 * @param high its upper end
 * @param series the Chebyshev coefficients of the real part, and of any imaginary one
 * @param terms how many of them count; 0 if each frequency is to be transformed by itself
 * @param error the error of the integral, at any frequency in it
 */
@SuppressWarnings("ArrayRecordComponent")
public record FrequencyCell(double low, double high, double[][] series, int terms, double error) {
  /** Creates a cell whose frequencies are each transformed by itself. */
  FrequencyCell(double low, double high, double error) {
    this(low, high, new double[0][], 0, error);
  }

  /** Returns the first index in a range whose frequency is not strictly inside it. */
  public int endOfRun(double[] omegas, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!(omegas[i] > low && omegas[i] < high)) {
        return i;
      }
    }
    return to;
  }

  /** Fills at most {@link Scratch#LENGTH} rows, whose frequencies lie in it. */
  public void interpolate(Estimates rows, int from, int to, Scratch scratch) {
    int count = to - from;
    double[] t = scratch.first;
    double[] y = scratch.second;
    double scale = 2 / (high - low);
    for (int i = 0; i < count; i++) {
      t[i] = (rows.omegas[from + i] - low) * scale - 1;
    }
    for (int part = 0; part < series.length; part++) {
      ArrayMath.INSTANCE.chebyshev(series[part], terms, t, y, count);
      System.arraycopy(y, 0, part == 0 ? rows.real : rows.imaginary, from, count);
    }
    Arrays.fill(rows.errors, from, to, error);
  }
}
