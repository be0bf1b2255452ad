package org.defourier.solve;

import org.defourier.pieces.PieceSum;
import org.defourier.plan.Request;
import org.defourier.sample.Seen;
import org.defourier.table.TableIntegral;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;

/** The exact transform of a table's pieces. */
enum TableSolver implements Solver {
  INSTANCE;

  @Override
  public Declined solve(Task task, Seen seen) {
    Request request = task.request();
    PieceSum sum = new PieceSum(request.kernel());
    TableIntegral.of(request.integral())
        .orElseThrow()
        .addTo(sum, request.range().low(), request.range().high());
    fill(task, sum);
    return Declined.NOTHING;
  }

  /** Fills the rows with the transform of some pieces, as closely as the tolerance asks. */
  static void fill(Task task, PieceSum sum) {
    Estimates rows = task.rows();
    PieceSum.Blocks blocks = task.means().workers().asBlocks();
    sum.fill(rows, blocks);
    sum.refine(rows, row -> !rows.get(row).meets(task.tolerance()), blocks);
    if (Envelope.of(task.request().kernel()).order() < 0) {
      Estimate infinite = Estimate.failed(new Obstacle.InfiniteKernel());
      task.zeros().stream().forEach(row -> rows.set(row, infinite));
    }
  }
}
