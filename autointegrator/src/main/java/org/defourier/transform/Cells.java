package org.defourier.transform;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Tolerance;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Covers the frequencies of a sweep with {@link Cell}s. The integral is smooth in ω, so where the
 * frequencies are many, a few transforms and a polynomial through them give all the others.
 */
public final class Cells {
  /**
   * Waves of f out to a distance X give the integral peaks about 6/X wide. In a cell that is at
   * most this many times 1/X wide, some node lies on each.
   */
  private static final double WIDEST = 150;

  /** The error of the fit is known at the ends of a cell, and may be this much more between. */
  private static final double BULGE = 1.2;

  /** This many terms at the end of a series must be negligible, to show that it has converged. */
  private static final int LAST_TERMS = 5;

  /**
   * A jump or a kink far out gives the integral ripples that the nodes cannot follow. They show as
   * a floor under the last terms, and may be this many times as large.
   */
  private static final double ALIASING = 40;

  /** The share of the tolerance that interpolation may take. */
  private static final double SHARE = 0.25;

  private final Spectrum spectrum;
  private final Tolerance tolerance;

  /** The time that the points of an octave take, over that of one frequency. */
  private final double cost;

  private final List<Cell> cells = new ArrayList<>();
  private final double[] lows;

  /**
   * Builds the cells.
   *
   * @param errorAt the error of the approximation, which varies slowly with ω
   */
  public Cells(Spectrum spectrum, Census census, DoubleUnaryOperator errorAt, Tolerance tolerance) {
    this.spectrum = spectrum;
    this.tolerance = tolerance;
    cost = spectrum.costOfOctave();
    for (Census.Group group : census.groups()) {
      double error =
          Math.max(errorAt.applyAsDouble(group.low()), errorAt.applyAsDouble(group.high()));
      Cell direct = new Cell(group.low(), group.high(), List.of(), BULGE * error);
      if (spectrum.oscillates() || group.count() <= cost) {
        cells.add(direct);
      } else {
        cover(direct, group.count(), new Octave(Math.getExponent(group.low()), 1));
      }
    }
    lows = new double[cells.size()];
    Arrays.setAll(lows, i -> cells.get(i).low());
  }

  /** Returns the cell of one of the sweep's frequencies, other than 0. */
  public Cell find(double omega) {
    int index = Arrays.binarySearch(lows, omega);
    return cells.get(index >= 0 ? index : -index - 2);
  }

  /** Covers about a number of frequencies that lie in an octave, or in a slice of one. */
  private void cover(Cell group, int count, Octave octave) {
    int sign = group.low() > 0 ? 1 : -1;
    double width = octave.width();
    double low = sign > 0 ? octave.omega(0) : -octave.omega(Octave.DEGREE);
    double widest = WIDEST / spectrum.reach(octave.omega(0));
    Cell cell = null;
    if (width <= widest) {
      double[][] values = spectrum.at(octave, sign);
      if (sign < 0) {
        Arrays.stream(values).forEach(Doubles::reverse);
      }
      cell = through(values, new Cell(low, low + width, List.of(), group.error()), count);
    }
    if (cell != null) {
      cells.add(cell);
    } else if (octave.hasHalves() && count > 2 * cost) {
      halve(group, count, octave, low + width / 2);
    } else {
      subdivide(group, count, widest);
    }
  }

  private void halve(Cell group, int count, Octave octave, double middle) {
    boolean hasLower = group.low() < middle;
    boolean hasUpper = group.high() >= middle;
    int each = hasLower && hasUpper ? count / 2 : count;
    int lower = group.low() > 0 ? 0 : 1;
    if (hasLower) {
      Cell part = new Cell(group.low(), Math.min(group.high(), middle), List.of(), group.error());
      cover(part, each, octave.half(lower));
    }
    if (hasUpper) {
      Cell part = new Cell(Math.max(group.low(), middle), group.high(), List.of(), group.error());
      cover(part, each, octave.half(1 - lower));
    }
  }

  /** Covers an interval that holds about a number of frequencies. */
  private void subdivide(Cell direct, int count, double widest) {
    Budget.checkInterrupt();
    double low = direct.low();
    double width = direct.high() - low;
    if (count < 3 * Octave.SIZE || width < 0x1p20 * Math.ulp(low)) {
      cells.add(direct);
      return;
    }
    Cell cell = width <= widest ? through(valuesOn(low, width), direct, count) : null;
    if (cell != null) {
      cells.add(cell);
      return;
    }
    double middle = low + width / 2;
    subdivide(new Cell(low, middle, List.of(), direct.error()), count / 2, widest);
    subdivide(new Cell(middle, direct.high(), List.of(), direct.error()), count / 2, widest);
  }

  private double[][] valuesOn(double low, double width) {
    double[][] values = new double[2][Octave.SIZE];
    for (int i = 0; i < Octave.SIZE; i++) {
      double omega = low + width * (1 + Chebyshev.ofDegree(Octave.DEGREE).node(i)) / 2;
      Complex value = spectrum.at(omega, 0).value();
      values[0][i] = value.real();
      values[1][i] = value.imag();
    }
    return values;
  }

  /**
   * Returns a cell with the series through values at its nodes, or null if that is not accurate.
   */
  private @Nullable Cell through(double[][] values, Cell direct, int count) {
    double[] real = Chebyshev.coefficients(values[0]);
    double[] imaginary = isZero(values[1]) ? values[1] : Chebyshev.coefficients(values[1]);
    double allowed = Math.max(SHARE * tolerance.at(least(values, count)), direct.error() / 2);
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
    return new Cell(direct.low(), direct.high(), series, direct.error() + lost);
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
