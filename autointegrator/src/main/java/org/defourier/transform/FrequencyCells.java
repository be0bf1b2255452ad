package org.defourier.transform;

import static org.defourier.transform.TransformTuning.*;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Tolerance;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Covers the frequencies of a sweep with {@link FrequencyCell}s. The integral is smooth in ω, so
 * where the frequencies are many, a few transforms and a polynomial through them give all the
 * others.
 */
public final class FrequencyCells {
  /** An octave is cut into no more slices than these, so that each has room for its nodes. */
  private static final int MOST_SLICES = 1 << 29;

  private final FilonSum sum;
  private final Tolerance tolerance;

  /** The time that the points of an octave take, over that of one frequency. */
  private final double cost;

  private final List<FrequencyCell> cells = new ArrayList<>();
  private final double[] lows;

  /**
   * Builds the cells.
   *
   * @param errorAt the error of the approximation, which varies slowly with ω
   */
  public FrequencyCells(
      FilonSum sum, Census census, DoubleUnaryOperator errorAt, Tolerance tolerance) {
    this.sum = sum;
    this.tolerance = tolerance;
    cost = sum.costOfOctave();
    for (Census.Group group : census.groups()) {
      double error =
          Math.max(errorAt.applyAsDouble(group.low()), errorAt.applyAsDouble(group.high()));
      FrequencyCell direct = new FrequencyCell(group.low(), group.high(), BULGE * error);
      if (sum.oscillates() || group.count() <= cost) {
        cells.add(direct);
      } else {
        cover(direct, group.count(), new Octave(Math.getExponent(group.low()), 1));
      }
    }
    lows = new double[cells.size()];
    Arrays.setAll(lows, i -> cells.get(i).low());
  }

  /** Returns the cell of one of the sweep's frequencies, other than 0. */
  public FrequencyCell find(double omega) {
    int index = Arrays.binarySearch(lows, omega);
    return cells.get(index >= 0 ? index : -index - 2);
  }

  /** Covers about a number of frequencies that lie in an octave, or in a slice of one. */
  private void cover(FrequencyCell group, int count, Octave octave) {
    Budget.checkInterrupt();
    int sign = group.low() > 0 ? 1 : -1;
    double width = octave.width();
    double low = sign > 0 ? octave.omega(0) : -octave.omega(Octave.DEGREE);
    FrequencyCell cell = null;
    if (width <= WIDEST_CELL / sum.reach(octave.omega(0))) {
      double[][] values = sum.at(octave, sign, TRUNCATION_SHARE * group.error());
      if (sign < 0) {
        Arrays.stream(values).forEach(Doubles::reverse);
      }
      cell = through(values, new FrequencyCell(low, low + width, group.error()), count);
    }
    double ofHalves = 2 * (octave.keepsHalves() ? cost : 3 * Octave.SIZE);
    if (cell != null || count <= ofHalves || octave.slice() >= MOST_SLICES) {
      cells.add(cell == null ? group : cell);
      return;
    }
    double middle = low + width / 2;
    boolean hasLower = group.low() < middle;
    boolean hasUpper = group.high() >= middle;
    int each = hasLower && hasUpper ? count / 2 : count;
    if (hasLower) {
      double high = Math.min(group.high(), middle);
      cover(
          new FrequencyCell(group.low(), high, group.error()), each, octave.half(sign > 0 ? 0 : 1));
    }
    if (hasUpper) {
      double from = Math.max(group.low(), middle);
      cover(
          new FrequencyCell(from, group.high(), group.error()),
          each,
          octave.half(sign > 0 ? 1 : 0));
    }
  }

  /**
   * Returns a cell with the series through values at its nodes, or null if that is not accurate.
   */
  private @Nullable FrequencyCell through(double[][] values, FrequencyCell direct, int count) {
    double[] real = Chebyshev.coefficients(values[0]);
    double[] imaginary = isZero(values[1]) ? values[1] : Chebyshev.coefficients(values[1]);
    double allowed =
        Math.max(INTERPOLATION_SHARE * tolerance.at(least(values, count)), direct.error() / 2);
    double last = 0;
    for (int k = Octave.SIZE - LAST_TERMS; k < Octave.SIZE; k++) {
      last = Math.max(last, Math.abs(real[k]) + Math.abs(imaginary[k]));
    }
    // Terms are dropped from the end while they fit in the allowance.
    double lost = last > direct.error() / 16 ? ALIASING * last : 0;
    int terms = Octave.SIZE;
    while (terms > 1) {
      double more = lost + 2 * (Math.abs(real[terms - 1]) + Math.abs(imaginary[terms - 1]));
      if (!(more <= allowed)) {
        break;
      }
      lost = more;
      terms--;
    }
    if (terms > Octave.SIZE - LAST_TERMS) {
      return null;
    }
    List<double[]> series = List.of(Arrays.copyOf(real, terms), Arrays.copyOf(imaginary, terms));
    return new FrequencyCell(direct.low(), direct.high(), series, direct.error() + lost);
  }

  /**
   * Of n frequencies across a zero of the integral, the nearest has about 1/n of its usual size.
   */
  private static double least(double[][] values, int count) {
    double least = Double.POSITIVE_INFINITY;
    boolean turns = false;
    for (int i = 0; i < Octave.SIZE; i++) {
      double size = Math.abs(values[0][i]) + Math.abs(values[1][i]);
      least = size < least ? size : least;
      turns |= i > 0 && values[0][i] * values[0][i - 1] + values[1][i] * values[1][i - 1] <= 0;
    }
    return turns ? least / count : least / 2;
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
