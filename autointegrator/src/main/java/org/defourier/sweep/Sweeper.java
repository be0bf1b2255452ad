package org.defourier.sweep;

import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.solve.Solver;
import org.defourier.solve.Strategy;

/** Computes one integral at many frequencies. */
public final class Sweeper {
  private Sweeper() {}

  /** Returns the results at frequencies that have been checked, and that the table may keep. */
  public static Table sweep(
      Strategy strategy, Workers workers, Kernel kernel, Integral integral, double[] omegas) {
    Table table = new Table(omegas, kernel == Kernel.EXP || integral.complexFunction() != null);
    workers.forEachBlock(
        omegas.length,
        1,
        (i, end) -> {
          Result result = Solver.solve(strategy, kernel, integral, omegas[i]);
          table.set(i, result);
          table.addEvaluations(result.evaluations());
          workers.report(1);
        });
    return table;
  }
}
