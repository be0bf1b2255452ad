package org.defourier.solve;

import org.defourier.api.Part;
import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;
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
    Part part = task.request().policy().accuracy().part();
    Estimates rows = task.rows();
    Request request = task.request();
    Tolerance asked = request.tolerance();
    Rows missed =
        Rows.all(rows.size())
            .where(
                row ->
                    request.isComplex()
                        && rows.get(row).meets(asked)
                        && !Verdict.isSettled(partOf(part, rows.get(row)), asked));
    if (!missed.isEmpty()) {
      double allowed =
          missed.stream().mapToDouble(row -> allowed(part, rows.get(row), asked)).min().orElse(0);
      Request tighter = request.under(request.policy().with(new Tolerance(allowed, 0)));
      double[] omegas = missed.in(rows.omegas);
      task.means().budget().renew();
      Estimates again = Loop.solve(tighter, omegas, task.means());
      for (int i = 0; i < missed.size(); i++) {
        Estimate second = again.get(i);
        if (!second.caveats().isFailure() && second.error() < rows.errors[missed.get(i)]) {
          rows.set(missed.get(i), second);
        }
      }
    }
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

  private static double allowed(Part part, Estimate whole, Tolerance asked) {
    double least = Math.max(0, partOf(part, whole).size() - whole.error());
    return Math.max(asked.at(least) / 2, FINEST * whole.size());
  }

  private static Estimate partOf(Part part, Estimate whole) {
    double value = part == Part.REAL ? whole.real() : whole.imaginary();
    return new Estimate(value, 0, whole.error(), whole.caveats());
  }
}
