package org.defourier.solve;

import java.util.List;
import org.defourier.pieces.PieceSum;
import org.defourier.pieces.Pieces;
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

  /** The verdict adds the integral's reservations to an error, so that must leave them room. */
  private static final double SHARE_WITH_RESERVATIONS = 0.9;

  @Override
  public Declined solve(Task task, Seen seen) {
    Request request = task.request();
    TableIntegral table = TableIntegral.of(request.integral()).orElseThrow();
    fill(task, table.between(request.range().low(), request.range().high()));
    return Declined.NOTHING;
  }

  /** Fills the rows with the transform of some pieces, as closely as the tolerance asks. */
  static void fill(Task task, List<Pieces> parts) {
    Estimates rows = task.rows();
    PieceSum sum = new PieceSum(task.request().kernel(), task.means().workers().asBlocks());
    sum.add(parts, 1);
    sum.fill(rows);
    double share = task.request().integral().reservations().isEmpty() ? 1 : SHARE_WITH_RESERVATIONS;
    sum.refine(
        rows, row -> !(rows.errors[row] <= share * task.tolerance().at(rows.get(row).size())));
    if (Envelope.of(task.request().kernel()).order() < 0) {
      Estimate infinite = Estimate.failed(Obstacle.infiniteKernel());
      task.zeros().stream().forEach(row -> rows.set(row, infinite));
    }
  }
}
