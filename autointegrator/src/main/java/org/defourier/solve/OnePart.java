package org.defourier.solve;

import org.defourier.api.Part;
import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Verdict;

/**
 * Keeps the real or the imaginary part of each row. The solvers go by the modulus, so a part that
 * is much smaller is solved again, to the absolute error that its own size allows.
 */
final class OnePart {
  /** No solver in doubles gets below this share of the modulus. */
  private static final double FINEST = 1e-16;

  private OnePart() {}

  static void keep(Task task) {
    Request request = task.request();
    Estimates rows = task.rows();
    Tightening.apply(
        rows,
        row -> allowed(request, rows.get(row)),
        (omegas, tolerance) -> {
          task.means().budget().renew();
          return Loop.solve(request.to(tolerance), omegas, task.means());
        });
    project(request, rows);
  }

  /** Drops the part of each row that a request does not ask for. */
  static void project(Request request, Estimates rows) {
    Part part = request.policy().accuracy().part();
    for (int row = 0; row < rows.size() && part != Part.BOTH; row++) {
      Estimate whole = rows.get(row);
      boolean none = part == Part.IMAG && !request.isComplex() && !whole.caveats().isFailure();
      rows.set(row, none ? Estimate.ZERO : partOf(part, whole));
    }
  }

  private static double allowed(Request request, Estimate whole) {
    Tolerance asked = request.tolerance();
    Estimate part = partOf(request.policy().accuracy().part(), whole);
    return !request.isComplex() || !whole.meets(asked) || Verdict.isSettled(part, asked)
        ? Double.POSITIVE_INFINITY
        : Math.max(asked.at(Math.max(0, part.size() - whole.error())) / 2, FINEST * whole.size());
  }

  private static Estimate partOf(Part part, Estimate whole) {
    double value = part == Part.REAL ? whole.real() : whole.imaginary();
    return new Estimate(value, 0, whole.error(), whole.caveats());
  }
}
