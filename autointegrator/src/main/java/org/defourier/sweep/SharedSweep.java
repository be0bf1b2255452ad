package org.defourier.sweep;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.sample.Failure;
import org.defourier.sample.Messages;
import org.defourier.sample.Sampler;
import org.defourier.split.Fit;
import org.defourier.split.FittedIntegral;
import org.defourier.split.Range;

/** Fills a table from one fit of f. Rows that the fit cannot vouch for are left pending. */
final class SharedSweep {
  private final Table table;
  private final FittedIntegral fitted;
  private final Cells cells;
  private final Tolerance tolerance;
  private final Table.Note roundoff;

  /** −1 if the limits are reversed, else 1. */
  private final double orientation;

  /** Fits f, or throws a {@link Failure}. */
  SharedSweep(
      Table table,
      Census census,
      Sampler sampler,
      Kernel kernel,
      Integral integral,
      Tolerance tolerance) {
    this.table = table;
    this.tolerance = tolerance;
    // Of n frequencies across a zero of the integral, the nearest has about 1/n of its usual size.
    Tolerance tight =
        new Tolerance(tolerance.absolute() / 4, tolerance.relative() / (4 + census.count / 4.0));
    fitted = new Fit(sampler, kernel, Range.of(integral), census.pilots(), tight, List.of()).run();
    cells = new Cells(fitted, census, tight);
    orientation = integral.from() < integral.to() ? 1 : -1;
    table.setUsualMessage(fitted.message());
    roundoff =
        new Table.Note(Status.ROUNDOFF, null, Messages.join(Messages.ROUNDOFF, fitted.message()));
  }

  /** Fills at most {@link Scratch#LENGTH} rows, and returns how many it did not leave pending. */
  int fill(int from, int to) {
    double[] omegas = table.omegas;
    int done = 0;
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from, end; start < to; start = end) {
        end = start + 1;
        if (omegas[start] == 0) {
          table.setPending(start);
          continue;
        }
        Cell cell = cells.find(omegas[start]);
        if (cell.series().isEmpty()) {
          done += transformOne(cell, start);
          continue;
        }
        end = cell.endOfRun(omegas, end, to);
        done += interpolate(cell, start, end, scratch);
      }
    }
    return done;
  }

  private int transformOne(Cell cell, int row) {
    Sampler.checkInterrupt();
    double omega = table.omegas[row];
    Complex value = fitted.value(omega);
    double ofWindow = fitted.windowError(omega, value);
    table.real[row] = orientation * value.real() + 0.0;
    if (table.imaginary.length > 0) {
      table.imaginary[row] = orientation * value.imag() + 0.0;
    }
    double error = cell.error() + ofWindow;
    boolean atFloor = cell.atFloor();
    if (error > tolerance.at(value.abs())) {
      FittedIntegral.Accuracy own = fitted.accuracy(omega);
      error = own.error() + ofWindow;
      atFloor = own.atFloor();
    }
    table.errors[row] = error;
    return judge(row, atFloor && ofWindow <= error / 2);
  }

  private int interpolate(Cell cell, int from, int to, Scratch scratch) {
    int count = to - from;
    double[] t = scratch.first;
    double[] y = scratch.second;
    System.arraycopy(table.omegas, from, t, 0, count);
    ArrayMath.INSTANCE.affine(t, 1, -cell.low(), t, count);
    ArrayMath.INSTANCE.affine(t, 2 / (cell.high() - cell.low()), -1, t, count);
    for (int part = 0; part < (table.imaginary.length > 0 ? 2 : 1); part++) {
      double[] series = cell.series().get(part);
      ArrayMath.INSTANCE.chebyshev(series, series.length, t, y, count);
      if (orientation < 0) {
        ArrayMath.INSTANCE.affine(y, -1, 0, y, count);
      }
      System.arraycopy(y, 0, part == 0 ? table.real : table.imaginary, from, count);
    }
    Arrays.fill(table.errors, from, to, cell.error());
    // No value at least this large can miss the tolerance.
    double safe =
        cell.error() <= tolerance.absolute() ? 0 : 1.001 * cell.error() / tolerance.relative();
    int done = count;
    double[] real = table.real;
    for (int row = from; row < to; row++) {
      if (!(Math.abs(real[row]) >= safe)) {
        done += judge(row, cell.atFloor()) - 1;
      }
    }
    return done;
  }

  /** Gives a row its status, and returns 1 unless that is pending. */
  private int judge(int row, boolean atFloor) {
    double size =
        table.imaginary.length > 0
            ? Math.hypot(table.real[row], table.imaginary[row])
            : table.real[row];
    if (Double.isFinite(size) && table.errors[row] <= tolerance.at(size)) {
      return 1;
    }
    // An f that does not decay is far larger at the horizon than at the last node of a rule.
    if (Double.isFinite(size) && atFloor && !fitted.isAbelSum()) {
      table.setNote(row, roundoff);
      return 1;
    }
    table.setPending(row);
    return 0;
  }
}
