package org.defourier.solve;

import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Tolerance;
import org.defourier.fit.Approximation;
import org.defourier.maths.Scratch;
import org.defourier.panel.Errors;
import org.defourier.sample.Budget;
import org.defourier.transform.Census;
import org.defourier.transform.FrequencyCell;
import org.defourier.transform.FrequencyCells;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;
import org.defourier.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One pass of the {@link PanelSolver}: transforms the fit as it stands at each row's frequency. */
final class Pass {

  /** Interpolation may make the error of a row this many times the fit's, if it is at the floor. */
  private static final double MOST_BLUR = 4;

  private final Approximation fitted;
  private final Task task;
  private final Estimates rows;
  private final Tolerance tolerance;

  private final BitSet left = new BitSet(0);

  /** Prepares to fill some of the rows of a task. */
  Pass(Approximation fitted, Task task, Estimates rows) {
    this.fitted = fitted;
    this.task = task;
    this.rows = rows;
    tolerance = task.tolerance();
  }

  /** Fills the rows, and returns those that a better fit or a single integral may improve. */
  Rows fill(@Nullable PreparedPanels prepared) {
    rows.setUsual(fitted.caveats());
    if (prepared != null && prepared.fill(fitted, rows)) {
      reviewAll();
    } else if (task.rows().size() == 1) {
      rows.set(0, fitted.at(rows.omegas[0], fitted.errors(rows.omegas[0])));
      return Verdict.isSettled(rows.get(0), tolerance) ? Rows.NONE : Rows.all(1);
    } else if (ManyPanels.suits(fitted.sum(), rows.size())) {
      ManyPanels.fill(task, fitted, rows, this::transform, this::leave);
    } else {
      interpolate();
    }
    return left.isEmpty() ? Rows.NONE : Rows.of(left.stream().toArray());
  }

  private void reviewAll() {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.omegas[row] == 0) {
        leave(row);
      } else if (!(rows.errors[row] <= tolerance.at(rows.real[row]))) {
        review(row, row + 1, Double.POSITIVE_INFINITY);
      }
    }
    task.means().workers().report(rows.size() - left.cardinality());
  }

  private void interpolate() {
    int parts = rows.isComplex() ? 2 : 1;
    DoubleUnaryOperator errorAt = omega -> fitted.total(fitted.errors(omega));
    FrequencyCells cells =
        new FrequencyCells(fitted.sum(), Census.of(rows.omegas), parts, errorAt, tolerance);
    Workers workers = task.means().workers();
    workers.forEachBlock(rows.size(), Scratch.LENGTH, (from, to) -> interpolate(cells, from, to));
  }

  private void interpolate(FrequencyCells cells, int from, int to) {
    int done = 0;
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from, end; start < to; start = end) {
        end = start + 1;
        FrequencyCell cell = rows.omegas[start] == 0 ? null : cells.find(rows.omegas[start]);
        if (cell == null || cell.terms() == 0) {
          done += transform(start) ? 1 : 0;
        } else {
          end = cell.endOfRun(rows.omegas, end, to);
          cell.interpolate(rows, start, end, scratch);
          // No value at least this large can miss the tolerance.
          double error = cell.error();
          done +=
              review(
                  start,
                  end,
                  error <= tolerance.absolute() ? 0 : 1.001 * error / tolerance.relative());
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
    Errors errors = fitted.errors(rows.omegas[row]);
    Estimate estimate = fitted.at(rows.omegas[row], errors);
    rows.set(row, estimate);
    return Verdict.isSettled(estimate, tolerance, errors.floor()) || leave(row);
  }

  /** Returns how many of some filled rows are settled, as all of a safe size are. */
  private int review(int from, int to, double safe) {
    int done = to - from;
    Errors errors = null;
    for (int row = from; row < to; row++) {
      if (!(Math.abs(rows.real[row]) >= safe) && !rows.get(row).meets(tolerance)) {
        errors = errors == null ? fitted.errors(rows.omegas[row]) : errors;
        done -= review(row, errors) ? 0 : 1;
      }
    }
    return done;
  }

  /** Returns whether a row is settled that interpolation has left short of the tolerance. */
  private boolean review(int row, Errors errors) {
    double error = fitted.total(errors);
    Estimate blurred = rows.get(row);
    Estimate sharp = new Estimate(blurred.real(), blurred.imaginary(), error, fitted.caveats());
    if (sharp.meets(tolerance) || errors.limit() != null || blurred.error() > MOST_BLUR * error) {
      return transform(row);
    }
    return Verdict.isSettled(sharp, tolerance, errors.floor()) || leave(row);
  }

  /** Notes that a row is not settled, and returns false. */
  private synchronized boolean leave(int row) {
    left.set(row);
    return false;
  }
}
