package org.defourier.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.fit.Approximation;
import org.defourier.panel.Errors;
import org.defourier.pieces.PanelPieces;
import org.defourier.pieces.PieceSum;
import org.defourier.transform.Census;
import org.defourier.transform.Expansion;
import org.defourier.transform.FilonSum;
import org.defourier.transform.FrequencyCells;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** The transform of a fit with so many panels that they are best summed as a table's pieces are. */
final class ManyPanels {
  /** With fewer panels, interpolating between a few of their transforms is quicker. */
  private static final int FEWEST_PARTS = 200;

  /** Cutting a panel of n terms into pieces takes as long as its transform at n² times this. */
  private static final double ROWS_PER_SQUARED_TERM = 0.5;

  /** Fewer frequencies than this do not repay the set-up of even the simplest. */
  private static final int FEWEST_ROWS = 16;

  /** A direct sum has two more digits, and takes a second for so many terms. */
  private static final double MOST_TERMS_AGAIN = 1e7;

  private ManyPanels() {}

  static boolean suits(FilonSum sum, int rows) {
    if (rows < FEWEST_ROWS || sum.count() < FEWEST_PARTS || sum.oscillates()) {
      return false;
    }
    double terms =
        sum.sides().stream()
            .flatMap(side -> side.parts().stream())
            .mapToInt(part -> part.coefficients()[0].length)
            .average()
            .orElseThrow();
    return rows >= ROWS_PER_SQUARED_TERM * terms * terms;
  }

  /**
   * Fills each row, with the error of the sum and that of the fit.
   *
   * @param again takes a row that misses the tolerance, if there is time to sum those directly
   * @param leave takes it otherwise, if the fit and not the sum keeps it from the tolerance
   */
  static void fill(
      Task task, Approximation fitted, Estimates rows, IntConsumer again, IntConsumer leave) {
    Map<Integer, Errors> byOctave = new HashMap<>();
    for (Census.Group group : Census.of(rows.omegas).groups()) {
      Errors low = fitted.errors(group.low());
      Errors high = fitted.errors(group.high());
      byOctave.put(Census.key(group.low()), low.total() > high.total() ? low : high);
    }
    sum(task, fitted, byOctave, rows);
    Rows missed =
        Rows.all(rows.size())
            .where(row -> rows.omegas[row] == 0 || !rows.get(row).meets(task.tolerance()));
    if ((double) missed.size() * fitted.sum().count() <= MOST_TERMS_AGAIN) {
      task.means()
          .workers()
          .forEachBlock(missed.size(), 1, (i, end) -> again.accept(missed.get(i)));
      return;
    }
    for (int row : missed.stream().toArray()) {
      Errors errors = byOctave.get(Census.key(rows.omegas[row]));
      if (errors == null || (!errors.isAtFloor() && 3 * errors.total() > rows.errors[row])) {
        leave.accept(row);
      }
    }
  }

  private static void sum(
      Task task, Approximation fitted, Map<Integer, Errors> byOctave, Estimates rows) {
    AnyKernel kernel = task.request().kernel();
    Workers workers = task.means().workers();
    PieceSum pieces = new PieceSum(kernel, workers.asBlocks());
    List<Expansion> rest = new ArrayList<>();
    fitted.sum().sides().forEach(side -> rest.add(PanelPieces.addTo(pieces, side)));
    pieces.fill(rows);
    FilonSum others = new FilonSum(kernel, rest);
    workers.forEachBlock(
        rows.size(),
        256,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            Errors errors = byOctave.get(Census.key(rows.omegas[row]));
            if (errors != null) {
              Complex value = others.at(rows.omegas[row], 0).value();
              Estimate sum = rows.get(row);
              double error = FrequencyCells.BULGE * fitted.total(errors);
              sum = sum.plus(new Estimate(value.real(), value.imag(), error, sum.caveats()));
              rows.set(
                  row, errors.limit() == null ? sum : sum.with(sum.caveats().with(errors.limit())));
            }
          }
        });
  }
}
