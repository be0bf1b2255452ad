package org.defourier.solve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.defourier.api.Tolerance;
import org.defourier.fit.Errors;
import org.defourier.fit.Fit;
import org.defourier.maths.Scratch;
import org.defourier.sample.Budget;
import org.defourier.transform.Cell;
import org.defourier.transform.Cells;
import org.defourier.transform.Census;
import org.defourier.transform.Limit;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;
import org.defourier.verdict.Verdict;

/** One pass of the {@link PanelSolver}: transforms the fit as it stands at each row's frequency. */
final class Pass {
  /** A value that has cancelled to this share of the integral of |f| is likely to be 0. */
  private static final double CANCELLED = 1e-6;

  /** Interpolation may make the error of a row this many times the fit's, if it is at the floor. */
  private static final double MOST_BLUR = 4;

  private final Fit fit;
  private final Task task;
  private final Estimates rows;
  private final Tolerance tolerance;
  private final Spectrum spectrum;
  private final Caveats usual;
  private final boolean shared;
  private final BitSet left = new BitSet(0);

  /** Prepares to fill some rows, from a fit for one frequency or one that is shared by many. */
  Pass(Fit fit, Task task, Estimates rows, boolean shared) {
    this.fit = fit;
    this.task = task;
    this.rows = rows;
    this.shared = shared;
    tolerance = task.tolerance();
    spectrum = fit.spectrum();
    usual = fit.caveats();
  }

  /** Fills the rows, and returns those that a better fit or a single integral may improve. */
  Rows fill() {
    if (!shared) {
      rows.set(0, estimate(rows.omegas[0], fit.errors(rows.omegas[0])));
      return Verdict.isSettled(rows.get(0), tolerance) ? Rows.NONE : Rows.all(1);
    }
    rows.setUsual(usual);
    Census census = Census.of(rows.omegas);
    if (KnottedSum.suits(task.request(), spectrum, rows.size())) {
      KnottedSum.fill(task, fit, spectrum, census, rows);
      Rows missed =
          Rows.all(rows.size())
              .where(row -> rows.omegas[row] == 0 || !rows.get(row).meets(tolerance));
      if (KnottedSum.mayRepeat(task.request(), missed.size())) {
        task.means().workers().forEachBlock(missed.size(), 1, (i, end) -> transform(missed.get(i)));
      } else {
        Map<Integer, Errors> byOctave = new HashMap<>();
        return missed.where(row -> mayImprove(row, byOctave));
      }
    } else {
      Cells cells =
          new Cells(
              spectrum, census, omega -> fit.errors(omega).total() + fit.neglected(), tolerance);
      task.means()
          .workers()
          .forEachBlock(rows.size(), Scratch.LENGTH, (from, to) -> fill(cells, from, to));
    }
    return left.isEmpty() ? Rows.NONE : Rows.of(left.stream().toArray());
  }

  private void fill(Cells cells, int from, int to) {
    int done = 0;
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from, end; start < to; start = end) {
        end = start + 1;
        Cell cell = rows.omegas[start] == 0 ? null : cells.find(rows.omegas[start]);
        if (cell == null || cell.series().isEmpty()) {
          done += transform(start) ? 1 : 0;
        } else {
          end = cell.endOfRun(rows.omegas, end, to);
          cell.interpolate(rows, start, end, scratch);
          done += review(cell, start, end);
        }
      }
    }
    task.means().workers().report(done);
  }

  /** Fills one row by itself, and returns whether it is settled. */
  private boolean transform(int row) {
    Budget.checkInterrupt();
    if (rows.omegas[row] == 0) {
      return leave(row);
    }
    Errors errors = fit.errors(rows.omegas[row]);
    Estimate estimate = estimate(rows.omegas[row], errors);
    rows.set(row, estimate);
    return Verdict.isSettled(estimate, tolerance, errors.floor()) || leave(row);
  }

  /** Returns how many of the rows that a cell has filled are settled. */
  private int review(Cell cell, int from, int to) {
    // No value at least this large can miss the tolerance.
    double safe =
        cell.error() <= tolerance.absolute() ? 0 : 1.001 * cell.error() / tolerance.relative();
    int done = to - from;
    Errors errors = null;
    for (int row = from; row < to; row++) {
      if (!(Math.abs(rows.real[row]) >= safe) && !rows.get(row).meets(tolerance)) {
        errors = errors == null ? fit.errors(rows.omegas[row]) : errors;
        done -= review(row, errors) ? 0 : 1;
      }
    }
    return done;
  }

  /** Returns whether a row is settled that interpolation has left short of the tolerance. */
  private boolean review(int row, Errors errors) {
    double error = errors.total() + fit.neglected();
    Estimate blurred = rows.get(row);
    Estimate sharp = new Estimate(blurred.real(), blurred.imaginary(), error, usual);
    if (sharp.meets(tolerance) || errors.limit() != null || blurred.error() > MOST_BLUR * error) {
      return transform(row);
    }
    return Verdict.isSettled(sharp, tolerance, errors.floor()) || leave(row);
  }

  /** Returns whether the fit, and not the sum of its many pieces, keeps a row from its goal. */
  private boolean mayImprove(int row, Map<Integer, Errors> byOctave) {
    double omega = rows.omegas[row];
    if (omega == 0) {
      return true;
    }
    Errors errors = byOctave.computeIfAbsent(Census.key(omega), key -> fit.errors(omega));
    return !errors.isAtFloor() && 3 * errors.total() > rows.errors[row];
  }

  /** Notes that a row is not settled, and returns false. */
  private synchronized boolean leave(int row) {
    left.set(row);
    return false;
  }

  private Estimate estimate(double omega, Errors errors) {
    Limit limit = spectrum.at(omega, errors.rounding());
    if (limit.diverges() && fit.hasTurned(omega)) {
      return Estimate.failed(new Obstacle.InStep(omega, true));
    }
    return new Estimate(
        limit.value().real(),
        limit.value().imag(),
        errors.total() + fit.neglected() + limit.error(),
        errors.limit() == null ? usual : usual.with(errors.limit()));
  }

  /** Returns the transform in a row, from a fit that the budget cut short. */
  Estimate bestAttempt(int row, Obstacle budget) {
    double omega = rows.omegas[row];
    Errors errors = fit.errors(omega);
    Limit limit = spectrum.at(omega, errors.rounding());
    double error = errors.total() + limit.error();
    double reach = limit.value().abs() + error;
    Obstacle cause = budget;
    if (limit.value().abs() < error
        && reach < CANCELLED * errors.mass()
        && reach > tolerance.absolute()) {
      cause = new Obstacle.MayBeZero(reach);
    } else if (limit.trend() == Limit.Trend.FALLING && fit.hasTurned(omega)) {
      cause = new Obstacle.InStep(omega, false);
    }
    return new Estimate(
        limit.value().real(), limit.value().imag(), error, Caveats.NONE.with(cause));
  }
}
