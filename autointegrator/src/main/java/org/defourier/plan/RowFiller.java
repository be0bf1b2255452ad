package org.defourier.plan;

import java.util.BitSet;
import org.defourier.api.Tolerance;
import org.defourier.fit.Errors;
import org.defourier.fit.Fit;
import org.defourier.maths.Scratch;
import org.defourier.sample.Budget;
import org.defourier.transform.Cell;
import org.defourier.transform.Cells;
import org.defourier.transform.Census;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Remark;

/**
 * One pass of a {@link SharedFit}: transforms the fit as it stands at the frequency of each row.
 */
final class RowFiller {
  /** A single integral takes other samples of a noisy f, and may do this many times better. */
  private static final double NOISE_LUCK = 3;

  private final Fit fit;
  private final Estimates rows;
  private final Tolerance tolerance;
  private final Workers workers;
  private final Spectrum spectrum;
  private final Cells cells;
  private final Caveats usual;
  private final BitSet left = new BitSet(0);

  RowFiller(Fit fit, Census census, Estimates rows, Tolerance tolerance, Workers workers) {
    this.fit = fit;
    this.rows = rows;
    this.tolerance = tolerance;
    this.workers = workers;
    spectrum = fit.spectrum();
    cells =
        new Cells(
            spectrum, census, omega -> fit.errors(omega).total() + fit.neglected(), tolerance);
    usual = fit.caveats();
  }

  /** Fills the rows, and returns those that a better fit or a single integral may improve. */
  int[] fill() {
    rows.setUsual(usual);
    workers.forEachBlock(rows.size(), Scratch.LENGTH, this::fill);
    return left.isEmpty() ? Rows.NONE : left.stream().toArray();
  }

  private void fill(int from, int to) {
    int done = 0;
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from, end; start < to; start = end) {
        end = start + 1;
        if (rows.omegas[start] == 0) {
          leave(start);
          continue;
        }
        Cell cell = cells.find(rows.omegas[start]);
        if (cell.series().isEmpty()) {
          done += transform(start) ? 1 : 0;
        } else {
          end = cell.endOfRun(rows.omegas, end, to);
          cell.interpolate(rows, start, end, scratch);
          done += judge(cell, start, end);
        }
      }
    }
    workers.report(done);
  }

  /** Fills one row by itself, and returns whether it is done. */
  private boolean transform(int row) {
    Budget.checkInterrupt();
    Errors errors = fit.errors(rows.omegas[row]);
    Estimate estimate = Fitting.estimate(fit, spectrum, errors, usual, rows.omegas[row]);
    rows.set(row, estimate);
    return estimate.meets(tolerance)
        || estimate.caveats().isFailure()
        || isFinal(row, errors)
        || leave(row);
  }

  /** Returns how many of the rows that a cell has filled are done. */
  private int judge(Cell cell, int from, int to) {
    // No value at least this large can miss the tolerance.
    double safe =
        cell.error() <= tolerance.absolute() ? 0 : 1.001 * cell.error() / tolerance.relative();
    int done = to - from;
    Errors errors = null;
    for (int row = from; row < to; row++) {
      if (!(Math.abs(rows.real[row]) >= safe) && !rows.get(row).meets(tolerance)) {
        errors = errors == null ? fit.errors(rows.omegas[row]) : errors;
        boolean plain = errors.limit() == null;
        // A row that only interpolation keeps from the tolerance is transformed by itself.
        boolean near = errors.total() + fit.neglected() <= tolerance.at(rows.get(row).size());
        boolean finished = (near || !plain) ? transform(row) : (isFinal(row, errors) || leave(row));
        done -= finished ? 0 : 1;
      }
    }
    return done;
  }

  /**
   * Returns whether the error of a row is mostly rounding, which a single integral would have too.
   * But an f that does not decay is far larger at the horizon than at the last node of a rule.
   */
  private boolean isFinal(int row, Errors errors) {
    return errors.isAtFloor()
        && rows.errors[row] <= 4 * (errors.total() + fit.neglected())
        && errors.floor()
            > tolerance.at(rows.get(row).size()) * (errors.limit() == null ? 0.5 : NOISE_LUCK)
        && !usual.remarks().contains(Remark.ABEL_SUM);
  }

  /** Notes that a row is not done, and returns false. */
  private synchronized boolean leave(int row) {
    left.set(row);
    return false;
  }
}
