package org.defourier.solve;

import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.defourier.api.Tolerance;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

/** The one policy for estimates that are too rough for a value which is smaller than they are. */
final class Tightening {
  private Tightening() {}

  /**
   * Solves once more the rows whose error is above what they are allowed, to the least of those
   * errors. Each keeps the better of its two estimates, and whatever obstacle the second met.
   *
   * @param solver computes the same integral at some frequencies, to a tolerance
   * @return whether there were such rows
   */
  static boolean apply(
      Estimates rows,
      IntToDoubleFunction allowed,
      BiFunction<double[], Tolerance, Estimates> solver) {
    Rows missed = Rows.all(rows.size()).where(row -> rows.errors[row] > allowed.applyAsDouble(row));
    if (missed.isEmpty()) {
      return false;
    }
    double least = missed.stream().mapToDouble(allowed).min().orElseThrow();
    Estimates again = solver.apply(missed.in(rows.omegas), new Tolerance(least, 0));
    for (int i = 0; i < missed.size(); i++) {
      Estimate first = rows.get(missed.get(i));
      Estimate second = again.get(i);
      Estimate better = second.error() < first.error() ? second : first;
      Obstacle obstacle = second.caveats().obstacle();
      rows.set(
          missed.get(i), obstacle == null ? better : better.with(better.caveats().with(obstacle)));
    }
    return true;
  }
}
