package org.defourier.sweep;

import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.internal.Logs;
import org.defourier.maths.Scratch;
import org.defourier.sample.Failure;
import org.defourier.sample.Sampler;
import org.defourier.select.FixedSelector;
import org.defourier.solve.Solver;
import org.defourier.solve.Strategy;
import org.defourier.split.Range;
import org.slf4j.Logger;

/**
 * Computes one integral at many frequencies: from shared samples where the selector allows it, and
 * the rest as single integrals.
 */
public final class Sweeper {
  private static final Logger LOG = Logs.of(Sweeper.class);

  private final Workers workers;
  private final Kernel kernel;
  private final Integral integral;
  private final double[] omegas;
  private final Table table;

  private Sweeper(Workers workers, Kernel kernel, Integral integral, double[] omegas) {
    this.workers = workers;
    this.kernel = kernel;
    this.integral = integral;
    this.omegas = omegas;
    table = new Table(omegas, kernel == Kernel.EXP || integral.isComplex());
  }

  /** Returns the results at frequencies that have been checked, and that the table may keep. */
  public static Table sweep(
      Strategy strategy, Workers workers, Kernel kernel, Integral integral, double[] omegas) {
    Sweeper sweeper = new Sweeper(workers, kernel, integral, omegas);
    Census census = new Census(omegas);
    boolean shares =
        strategy.selector().defersToPanels() && census.count > 1 && !Range.of(integral).isEmpty();
    if (!(shares && sweeper.share(strategy, census))) {
      for (int row = 0; row < omegas.length; row++) {
        sweeper.table.setPending(row);
      }
    }
    if (sweeper.table.hasPending()) {
      if (census.count < omegas.length) {
        sweeper.solveEvery(0, strategy);
      }
      if (strategy.selector().sweepsWithOneRule() && census.count > 0) {
        sweeper.solveWithOneRule(strategy, census);
      } else {
        sweeper.solvePending(strategy);
      }
    }
    return sweeper.table;
  }

  /** Fills what rows it can from one fit of f, and returns false if there is no such fit. */
  private boolean share(Strategy strategy, Census census) {
    Sampler sampler = new Sampler(integral, strategy.budget());
    try {
      SharedSweep shared =
          new SharedSweep(table, census, sampler, kernel, integral, strategy.tolerance());
      workers.forEachBlock(
          omegas.length, Scratch.LENGTH, (from, to) -> workers.report(shared.fill(from, to)));
      return true;
    } catch (Failure failure) {
      LOG.debug("no shared fit: {}", failure.getMessage());
      if (failure.status() == Status.NOT_CONVERGED) {
        return false;
      }
      // f is at fault, whatever ω is. Only at ω = 0 may the kernel hide that.
      Result result = failure.result(table.imaginary.length > 0, sampler.evaluations());
      for (int row = 0; row < omegas.length; row++) {
        if (omegas[row] == 0) {
          table.setPending(row);
        } else {
          table.set(row, result);
        }
      }
      workers.report(census.count);
      return true;
    } finally {
      table.addEvaluations(sampler.evaluations());
    }
  }

  /** Solves the smallest |ω|, and gives the others its rule and its error estimate. */
  private void solveWithOneRule(Strategy strategy, Census census) {
    Result first = solveEvery(census.pilots()[0], strategy);
    if (first.rule().isEmpty()) {
      solvePending(strategy);
      return;
    }
    int[] rows = table.pendingRows();
    solvePending(strategy.with(new FixedSelector(first.rule().get())));
    for (int row : rows) {
      if (table.result(row).status() == Status.UNVERIFIED) {
        table.errors[row] = first.errorEstimate();
      }
    }
  }

  /** Solves one frequency, for all the rows that have it. */
  private Result solveEvery(double omega, Strategy strategy) {
    Result result = Solver.solve(strategy, kernel, integral, omega);
    table.addEvaluations(result.evaluations());
    int rows = 0;
    for (int row = 0; row < omegas.length; row++) {
      if (omegas[row] == omega) {
        table.set(row, result);
        rows++;
      }
    }
    workers.report(rows);
    return result;
  }

  private void solvePending(Strategy strategy) {
    int[] rows = table.pendingRows();
    LOG.debug("{} of {} frequencies are left to single integrals", rows.length, omegas.length);
    workers.forEachBlock(
        rows.length,
        1,
        (i, end) -> {
          Result result = Solver.solve(strategy, kernel, integral, omegas[rows[i]]);
          table.set(rows[i], result);
          table.addEvaluations(result.evaluations());
          workers.report(1);
        });
  }
}
