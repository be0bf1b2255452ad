package org.defourier.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Tolerance;
import org.defourier.filon.Chebyshev;
import org.defourier.filon.Octave;
import org.defourier.sample.Sampler;
import org.defourier.split.FittedIntegral;
import org.jspecify.annotations.Nullable;

/**
 * Covers the frequencies of a sweep with {@link Cell}s. The integral is smooth in ω, so where the
 * frequencies are many, a few transforms and a polynomial through them give all the others.
 */
final class Cells {
  /**
   * Waves of f out to a distance X give the integral peaks about 6/X wide. In a cell that is at
   * most this many times 1/X wide, some node lies on each.
   */
  private static final double WIDEST = 200;

  /** The error of the fit is known at the ends of a cell, and may be this much more between. */
  private static final double BULGE = 1.2;

  /** This many terms at the end of a series must be negligible, to show that it has converged. */
  private static final int LAST_TERMS = 6;

  /**
   * A jump or a kink far out gives the integral ripples that the nodes cannot follow. They show as
   * a floor under the last terms, and may be this many times as large.
   */
  private static final double ALIASING = 40;

  private final FittedIntegral fitted;
  private final Tolerance tolerance;
  private final List<Cell> cells = new ArrayList<>();
  private final double[] lows;

  /** Builds cells whose interpolation is well within a tolerance. */
  Cells(FittedIntegral fitted, Census census, Tolerance tolerance) {
    this.fitted = fitted;
    this.tolerance = tolerance;
    for (Census.Group group : census.groups) {
      cover(group);
    }
    lows = new double[cells.size()];
    Arrays.setAll(lows, i -> cells.get(i).low());
  }

  /** Returns the cell of one of the sweep's frequencies, other than 0. */
  Cell find(double omega) {
    int index = Arrays.binarySearch(lows, omega);
    return cells.get(index >= 0 ? index : -index - 2);
  }

  private void cover(Census.Group group) {
    FittedIntegral.Accuracy near = fitted.accuracy(group.nearest());
    FittedIntegral.Accuracy far = fitted.accuracy(group.farthest());
    Cell direct =
        new Cell(
            group.low(),
            group.high(),
            List.of(),
            BULGE * Math.max(near.error(), far.error()),
            near.atFloor() && far.atFloor());
    Octave octave = new Octave(Math.getExponent(group.low()));
    double start = octave.omega(0);
    double widest = WIDEST / fitted.reach(start);
    // The transforms of a whole octave cost about as much as two at other frequencies.
    if (group.count() > 2 && !fitted.isWavy() && start <= widest) {
      double sign = Math.signum(group.low());
      Complex[] values = fitted.values(octave, sign);
      Cell cell =
          interpolate(
              direct,
              sign > 0 ? start : -2 * start,
              sign > 0 ? 2 * start : -start,
              values,
              sign < 0);
      if (cell != null) {
        cells.add(cell);
        return;
      }
    }
    subdivide(direct, group.low(), group.high(), fitted.isWavy() ? 0 : group.count(), widest);
  }

  /** Covers an interval that holds about a number of frequencies. */
  private void subdivide(Cell direct, double low, double high, int count, double widest) {
    Sampler.checkInterrupt();
    if (count < 3 * Octave.SIZE || high - low < 0x1p20 * Math.ulp(low)) {
      cells.add(new Cell(low, high, direct.series(), direct.error(), direct.atFloor()));
      return;
    }
    if (high - low <= widest) {
      Complex[] values = new Complex[Octave.SIZE];
      Arrays.setAll(
          values,
          i -> fitted.value(low + (high - low) * (1 + Chebyshev.node(i, Octave.DEGREE)) / 2));
      Cell cell = interpolate(direct, low, high, values, false);
      if (cell != null) {
        cells.add(cell);
        return;
      }
    }
    double middle = low + (high - low) / 2;
    subdivide(direct, low, middle, count / 2, widest);
    subdivide(direct, middle, high, count / 2, widest);
  }

  /** Returns the cell through values at the Chebyshev points, or null if it is not accurate. */
  private @Nullable Cell interpolate(
      Cell direct, double low, double high, Complex[] values, boolean descending) {
    int n = Octave.DEGREE;
    double[][] parts = new double[2][n + 1];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= n; i++) {
      Complex value = values[descending ? n - i : i];
      parts[0][i] = value.real();
      parts[1][i] = value.imag();
      least = Math.min(least, Math.max(Math.abs(value.real()), Math.abs(value.imag())));
    }
    double[] real = Chebyshev.coefficients(parts[0]);
    double[] imaginary = Chebyshev.coefficients(parts[1]);
    double allowed = Math.max(tolerance.at(least), direct.error() / 2);
    double last = 0;
    for (int k = n - LAST_TERMS + 1; k <= n; k++) {
      last = Math.max(last, Math.abs(real[k]) + Math.abs(imaginary[k]));
    }
    double aliased = last > direct.error() / 16 ? ALIASING * last : 0;
    // Terms are dropped from the end while they fit in the allowance.
    double dropped = aliased / 2;
    int terms = n + 1;
    while (terms > 1
        && 2 * (dropped + Math.abs(real[terms - 1]) + Math.abs(imaginary[terms - 1])) <= allowed) {
      terms--;
      dropped += Math.abs(real[terms]) + Math.abs(imaginary[terms]);
    }
    if (terms > n + 1 - LAST_TERMS) {
      return null;
    }
    List<double[]> series = List.of(Arrays.copyOf(real, terms), Arrays.copyOf(imaginary, terms));
    boolean atFloor = direct.atFloor() && dropped <= direct.error();
    return new Cell(low, high, series, direct.error() + 2 * dropped, atFloor);
  }
}
