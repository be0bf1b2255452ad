package org.defourier.solve;

import org.defourier.api.Kernel;
import org.defourier.plan.Request;
import org.defourier.sample.Seen;
import org.defourier.table.PieceTransform;
import org.defourier.table.TableIntegral;

/** The exact transform of a table's pieces. */
enum TableSolver implements Solver {
  INSTANCE;

  @Override
  public Declined solve(Task task, Seen seen) {
    Request request = task.request();
    TableIntegral.of(request.integral().between(request.range().low(), request.range().high()))
        .orElseThrow()
        .transform(
            new PieceTransform(
                (Kernel) request.kernel(), task.rows(), task.means().workers().asBlocks()));
    return Declined.NOTHING;
  }
}
