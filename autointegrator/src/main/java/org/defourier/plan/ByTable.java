package org.defourier.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.table.PieceTransform;
import org.defourier.table.TableIntegral;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Remark;

/** The exact transform of a table's pieces, and any other route for what lies beyond its rows. */
record ByTable(TableIntegral table, Kernel kernel) implements Route {
  /** Each extension is asked for this share of the tolerance. */
  private static final double SHARE = 0.1;

  /**
   * Returns the route of an integral whose f is a table alone, under a Fourier kernel. Otherwise f
   * is sampled between its knots.
   *
   * @throws IllegalArgumentException if a limit lies where the table has no value
   */
  static Optional<Route> of(AnyKernel kernel, Integral integral) {
    Optional<TableIntegral> table = TableIntegral.of(integral);
    return table.isPresent() && kernel instanceof Kernel fourier
        ? Optional.of(new ByTable(table.get(), fourier))
        : Optional.empty();
  }

  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    Estimates row = new Estimates(new double[] {omega}, true);
    share(request, row, budget, Workers.ALONE);
    return row.get(0);
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    table.transform(new PieceTransform(kernel, rows, workers.asBlocks()));
    List<Integral> beyond = table.beyond();
    if (!beyond.isEmpty()) {
      Workers quiet = new Workers(workers.threads(), workers.executor(), null);
      extend(request, beyond, rows, budget, quiet);
    }
    workers.report(rows.size());
    return Rows.NONE;
  }

  /**
   * At a high ω an extension's transform cancels most of the table's, and was then asked for too
   * little. Those rows are done again.
   */
  private void extend(
      Request request, List<Integral> beyond, Estimates rows, Budget budget, Workers workers) {
    Tolerance asked = request.tolerance();
    Tolerance share = new Tolerance(SHARE * asked.absolute(), SHARE * asked.relative());
    Estimates tails = sum(request, beyond, share, rows.omegas, budget, workers);
    int[] missed =
        Arrays.stream(Rows.all(rows.size()))
            .filter(row -> missesByTail(rows.get(row), tails.get(row), asked))
            .toArray();
    if (missed.length > 0) {
      double needed =
          Arrays.stream(missed)
              .mapToDouble(row -> asked.at(rows.get(row).plus(tails.get(row)).size()))
              .min()
              .orElseThrow();
      Tolerance tight = new Tolerance(SHARE * needed, 0);
      Estimates again = sum(request, beyond, tight, rows.select(missed).omegas, budget, workers);
      for (int i = 0; i < missed.length; i++) {
        if (again.errors[i] < tails.errors[missed[i]] && !again.get(i).caveats().isFailure()) {
          tails.set(missed[i], again.get(i));
        }
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      Estimate tail = tails.get(row);
      rows.set(row, rows.get(row).plus(tail.with(tail.caveats().without(Remark.ALL_ZERO))));
    }
  }

  private static boolean missesByTail(Estimate inside, Estimate tail, Tolerance asked) {
    Estimate sum = inside.plus(tail);
    return tail.error() > inside.error()
        && tail.caveats().checked()
        && !tail.caveats().isFailure()
        && Double.isFinite(sum.size())
        && !sum.meets(asked);
  }

  private static Estimates sum(
      Request whole,
      List<Integral> parts,
      Tolerance tolerance,
      double[] omegas,
      Budget budget,
      Workers workers) {
    Policy usual = whole.policy();
    Policy policy = new Policy(usual.strategy(), tolerance, usual.budget(), usual.sweep());
    Estimates sums = new Estimates(omegas, true);
    for (Integral part : parts) {
      Sweeper sweeper = new Sweeper(Request.of(policy, whole.kernel(), part), workers, omegas);
      Estimates terms = sweeper.run();
      budget.add(sweeper.evaluations());
      for (int row = 0; row < omegas.length; row++) {
        sums.set(row, sums.get(row).plus(terms.get(row)));
      }
    }
    return sums;
  }
}
