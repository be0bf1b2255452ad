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
  /** The error of a fit is known at the ends of an octave, and may be this much more between. */
  public static final double BULGE = 1.2;

  /** An octave is cut into no more slices than these, so that each has room for its nodes. */
  private static final int MOST_SLICES = 1 << 29;

  private final FilonSum sum;
  private final int parts;
  private final Tolerance tolerance;

  /** The time that the points of an octave take, over that of one frequency. */
  private final double cost;

  /** The exponent of the lowest octave, from which the others are counted off in rows. */
  private final int lowest;

  /** The error that leaving out terms may add at the points. */
  private final double negligible;

  private @Nullable Row row;

  /** The last row of octaves: what the parts with kept moments add at its points, and the rest. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(int exponent, int slice, int sign, double[][] values, FilonSum rest) {}

  private final List<FrequencyCell> cells = new ArrayList<>();
  private final double[] lows;

  /**
   * Builds the cells.
   *
   * @param parts 1 if the transform is real, and else 2
   * @param errorAt the error of the approximation, which varies slowly with ω
   */
  public FrequencyCells(
      FilonSum sum, Census census, int parts, DoubleUnaryOperator errorAt, Tolerance tolerance) {
    this.sum = sum;
    this.parts = parts;
    this.tolerance = tolerance;
    cost = sum.costOfOctave();
    lowest = Math.getExponent(census.nearest());
    List<Census.Group> groups = census.groups();
    double[] errors = new double[groups.size()];
    for (int i = 0; i < errors.length; i++) {
      Census.Group group = groups.get(i);
      double high = group.high() == group.low() ? 0 : errorAt.applyAsDouble(group.high());
      errors[i] = BULGE * Math.max(errorAt.applyAsDouble(group.low()), high);
    }
    negligible = TRUNCATION_SHARE * Doubles.min(errors);
    for (int i = 0; i < errors.length; i++) {
      Census.Group group = groups.get(i);
      FrequencyCell direct = new FrequencyCell(group.low(), group.high(), errors[i]);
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
    // On the edge between two cells, a frequency belongs to the one that is further from 0.
    boolean edge = index > 0 && omega < 0 && cells.get(index - 1).high() == omega;
    return cells.get(edge ? index - 1 : index >= 0 ? index : -index - 2);
  }

  /** Covers about a number of frequencies that lie in an octave, or in a slice of one. */
  private void cover(FrequencyCell group, int count, Octave octave) {
    Budget.checkInterrupt();
    int sign = group.low() > 0 ? 1 : -1;
    double width = octave.width();
    double low = sign > 0 ? octave.omega(0) : -octave.omega(Octave.DEGREE);
    FrequencyCell cell = null;
    if (width <= WIDEST_CELL / sum.reach(octave.omega(0))) {
      double[][] values = transform(octave, sign);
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

  /** Returns the real and the imaginary parts at the points of an octave, times a sign. */
  private double[][] transform(Octave octave, int sign) {
    int place = octave.slice() == 1 ? (octave.exponent() - lowest) % Octave.ROW : 0;
    Octave first = new Octave(octave.exponent() - place, octave.slice());
    Row last = row;
    if (last == null
        || last.exponent != first.exponent()
        || last.slice != first.slice()
        || last.sign != sign) {
      double[][] kept = new double[parts][];
      Arrays.setAll(kept, part -> new double[first.keptPoints()]);
      FilonSum rest = sum.addKept(part -> first.table(sum.kernel, part), sign, negligible, kept);
      last = new Row(first.exponent(), first.slice(), sign, kept, rest);
      row = last;
    }
    int from = place * Octave.SIZE;
    double[][] values = new double[parts][];
    for (int part = 0; part < parts; part++) {
      values[part] = Arrays.copyOfRange(last.values[part], from, from + Octave.SIZE);
    }
    last.rest.add(i -> sign * octave.omega(i), values);
    return values;
  }

  /**
   * Returns a cell with the series through values at its nodes, or null if that is not accurate.
   */
  private @Nullable FrequencyCell through(double[][] values, FrequencyCell direct, int count) {
    double[][] series = new double[parts][];
    for (int part = 0; part < parts; part++) {
      series[part] = Chebyshev.coefficients(values[part]);
    }
    double allowed =
        Math.max(INTERPOLATION_SHARE * tolerance.at(least(values, count)), direct.error() / 2);
    double last = 0;
    for (int k = Octave.SIZE - LAST_TERMS; k < Octave.SIZE; k++) {
      last = Math.max(last, Chebyshev.size(series, k));
    }
    // Terms are dropped from the end while they fit in the allowance.
    double lost = last > direct.error() / 16 ? ALIASING * last : 0;
    int terms = Octave.SIZE;
    while (terms > 1) {
      double more = lost + 2 * Chebyshev.size(series, terms - 1);
      if (!(more <= allowed)) {
        break;
      }
      lost = more;
      terms--;
    }
    if (terms > Octave.SIZE - LAST_TERMS) {
      return null;
    }
    return new FrequencyCell(direct.low(), direct.high(), series, terms, direct.error() + lost);
  }

  /**
   * Of n frequencies across a zero of the integral, the nearest has about 1/n of its usual size.
   */
  private static double least(double[][] values, int count) {
    double least = Double.POSITIVE_INFINITY;
    boolean turns = false;
    for (int i = 0; i < Octave.SIZE; i++) {
      double size = Chebyshev.size(values, i);
      least = size < least ? size : least;
      double along = 0;
      for (double[] part : values) {
        along += part[i] * part[Math.max(0, i - 1)];
      }
      turns |= along <= 0;
    }
    return turns ? least / count : least / 2;
  }
}
