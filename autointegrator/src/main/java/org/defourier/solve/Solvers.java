package org.defourier.solve;

import org.defourier.plan.Method;
import org.defourier.sample.Seen;
import org.defourier.solve.Solver.Declined;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** Finds the solver that a plan names, and applies it. */
final class Solvers {
  private Solvers() {}

  /** Gives a solver the rows of a task that are left, and returns those that it leaves in turn. */
  static Declined apply(Method method, Task whole, Rows rows, Seen seen) {
    boolean all = rows.size() == whole.rows().size();
    Estimates own = all ? whole.rows() : whole.rows().select(rows);
    Task task = all ? whole : new Task(whole.request(), own, whole.means());
    Logbook log = task.means().log();
    long before = task.means().budget().spent();
    Declined declined = of(method).solve(task, seen);
    if (log != null) {
      log.step(method.toString(), task, declined.rows(), task.means().budget().spent() - before);
    }
    if (all) {
      return declined;
    }
    whole.rows().set(rows, own);
    return new Declined(rows.at(declined.rows()), declined.samples());
  }

  private static Solver of(Method method) {
    return switch (method) {
      case TABLE -> TableSolver.INSTANCE;
      case KNOTS -> KnotSolver.INSTANCE;
      case RULE -> RuleSolver.INSTANCE;

      case CANCELLATION -> (task, seen) -> BlendSolver.solve(task, seen, true);
      case FOLDING -> (task, seen) -> BlendSolver.solve(task, seen, false);
      case PANELS -> PanelSolver::solve;
    };
  }
}
