package org.defourier.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.defourier.api.Result;
import org.defourier.api.internal.PreciseSolver.Answer;
import org.defourier.api.internal.PreciseSolver.Decimals;
import org.defourier.api.internal.PreciseSolver.Demand;
import org.defourier.api.internal.PreciseSolver.Effort;
import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.api.internal.PreciseSolver.Problem;
import org.defourier.plan.MoreDigits;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;
import org.defourier.verdict.Shortfall;
import org.defourier.verdict.Verdict;

/**
 * Gives rows to the precise solver, within a bound on the work, and holds each of its values to the
 * one in doubles that the row had.
 */
final class PreciseRows {
  /** Unasked, a row may take this much work for each evaluation of the budget: some seconds. */
  private static final double WORK_OF_ROW = 600;

  /** A whole sweep may take as much as so many such rows. */
  private static final double ROWS_OF_SWEEP = 1.5;

  /** What a row costs a sweep besides its terms. This ends a dense sweep after some thousands. */
  private static final double WORK_OF_PLAN = 50_000;

  /** The work of a sweep is counted between batches, so that no result depends on the threads. */
  private static final int LONGEST_BATCH = 32;

  /** The budget of evaluations is for so many digits, and grows in proportion beyond them. */
  private static final double DIGITS_OF_BUDGET = 30;

  /** The two values may differ by this many times their errors. */
  private static final double SLACK = 10;

  /** They may also differ by this share, as doubles have had rounded limits and a rounded ω. */
  private static final double ROUNDED_PROBLEM = 1e-6;

  private final Request request;
  private final Estimates rows;
  private final Means means;
  private final List<Number> omegas;
  private final Verdict verdict;
  private final int digits;

  /** Takes the rows as doubles left them, and their frequencies as they were written. */
  PreciseRows(Task task, List<Number> omegas) {
    this.request = task.request();
    this.rows = task.rows();
    this.means = task.means();
    this.omegas = omegas;
    this.verdict = request.verdict();
    this.digits = request.policy().accuracy().digits();
  }

  /** Solves some rows. */
  void solve(Rows some) {
    rows.allowDecimals();
    long before = means.budget().spent();
    if (digits > 0) {
      solve(some, Double.POSITIVE_INFINITY, Shortfall.EXHAUSTED);
    } else {
      solveUnasked(some);
    }
    record(some, means.budget().spent() - before);
  }

  /** Takes the rows in order and in batches, which shrink as the work of the sweep runs out. */
  private void solveUnasked(Rows some) {
    double ofRow = WORK_OF_ROW * request.policy().budget();
    double left = ROWS_OF_SWEEP * ofRow;
    int done = 0;
    for (int length = 2; done < some.size() && left > 0; ) {
      int count = Math.min(length, some.size() - done);
      Rows batch = some.at(Rows.of(IntStream.range(done, done + count).toArray()));
      double allowed = Math.min(ofRow, 2 * left / count);
      double work =
          solve(batch, allowed, allowed < ofRow ? Shortfall.SWEEP_EXHAUSTED : Shortfall.EXHAUSTED);
      done += count;
      left -= work;
      length = (int) Math.max(2, Math.min(LONGEST_BATCH, count * left / (4 * work)));
    }
    some.stream().skip(done).forEach(row -> keepDoubles(row, Shortfall.SWEEP_EXHAUSTED));
  }

  /** Solves some rows on all the threads, each with so much work, and returns what they took. */
  private double solve(Rows batch, double allowed, Shortfall exhausted) {
    long evaluations = (long) (request.policy().budget() * Math.max(1, digits / DIGITS_OF_BUDGET));
    Effort effort = new Effort(evaluations, allowed);
    double[] work = new double[batch.size()];
    means
        .workers()
        .forEachBlock(work.length, 1, (i, end) -> work[i] = solve(batch.get(i), effort, exhausted));
    return Arrays.stream(work).sum() + WORK_OF_PLAN * work.length;
  }

  private void record(Rows some, long evaluations) {
    Logbook log = means.log();
    if (log != null) {
      Estimates own = rows.select(some);
      Arrays.setAll(own.errors, i -> rows.errors[some.get(i)]);
      log.step(Logbook.PRECISE, new Task(request, own, means), Rows.NONE, evaluations);
    }
  }

  /** Solves a row, and returns the work that it took. */
  private double solve(int row, Effort allowed, Shortfall exhausted) {
    Policy policy = request.policy();
    Result rough = verdict.on(rows.get(row), rows.omegas[row], 0);
    double size = rough.bestAttempt().abs();
    boolean known = !rough.status().isFailure() && size > 4 * rough.errorEstimate();
    Problem problem =
        new Problem(
            request.kernel(),
            request.integral(),
            omegas.get(row),
            policy.accuracy().part(),
            policy.strategy().transform());
    Demand demand = new Demand(digits, request.tolerance(), known ? size : Double.NaN);
    Answer answer = MoreDigits.solver().solve(problem, demand, allowed);
    means.budget().count(answer.spent().evaluations());

    Shortfall shortfall = answer.ending() == Ending.UNSETTLED ? Shortfall.UNSETTLED : exhausted;
    boolean ended = answer.ending() == Ending.MET || answer.ending() == Ending.ZERO;
    Decimals value = answer.value().orElse(null);
    Estimate estimate = value == null ? null : verdict.inDoubles(value);
    if (value == null || estimate == null) {
      keepDoubles(row, shortfall);
    } else if (contradicts(value, estimate.error(), rough)) {
      rows.set(row, rows.get(row).with(failure(Shortfall.CONTRADICTED)));
    } else if (ended) {
      Caveats caveats = rows.get(row).caveats().ofTheIntegral();
      boolean zero = answer.ending() == Ending.ZERO;
      rows.set(row, estimate.with(zero ? caveats.with(Shortfall.ZERO) : caveats), value);
    } else if (digits == 0 && !(estimate.error() >= rough.errorEstimate())) {
      rows.set(row, estimate.with(Caveats.NONE.with(shortfall)), value);
    } else {
      keepDoubles(row, shortfall);
    }
    means.workers().report(1);
    return answer.spent().work();
  }

  private static boolean contradicts(Decimals value, double error, Result rough) {
    double distance =
        Math.hypot(
            value.re().doubleValue() - rough.bestAttempt().getReal(),
            value.im().doubleValue() - rough.bestAttempt().getImaginary());
    double allowed =
        SLACK * (error + rough.errorEstimate()) + ROUNDED_PROBLEM * rough.bestAttempt().abs();
    return !rough.status().isFailure() && distance > allowed + Double.MIN_NORMAL;
  }

  /** A value in doubles still stands for a tolerance, but not for a number of digits. */
  private void keepDoubles(int row, Shortfall shortfall) {
    Estimate rough = rows.get(row);
    if (digits == 0) {
      rows.set(row, rough.with(rough.caveats().with(shortfall)));
    } else if (!rough.caveats().isFailure()) {
      rows.set(row, rough.with(failure(shortfall)));
    }
  }

  private static Caveats failure(Shortfall shortfall) {
    return Caveats.NONE.with(Obstacle.unmet(shortfall));
  }
}
