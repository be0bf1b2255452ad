package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.plan.Strategy;
import org.defourier.range.Range;
import org.defourier.rule.Line;
import org.defourier.rule.Memo;
import org.defourier.rule.PartLine;
import org.defourier.rule.PlainLine;
import org.defourier.rule.Projection;
import org.defourier.sample.Seen;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The double exponential rule, on one tail or on the two that meet at 0. If the selector declines
 * one frequency, this declines them all, since one fit then costs less.
 */
enum RuleSolver implements Solver {
  INSTANCE;

  /**
   * A complex f is split along this axis and across it. Then both parts are about as large as f
   * even where it is nearly real or imaginary, so they take the same rules and share their samples.
   */
  private static final Complex SLANT = Complex.ofCartesian(0.8, 0.6);

  @Override
  public Declined solve(Task task, Seen seen) {
    Request request = task.request();
    boolean plain = request.range().low() == 0 && !request.isComplex();
    for (int row = 0; row < task.rows().size(); row++) {
      if (task.rows().omegas[row] == 0) {
        continue;
      }
      try {
        Seen declined = plain ? halfLine(task, row) : tails(task, row);
        if (declined != null) {
          task.rows().clear();
          return Declined.all(task, declined);
        }
      } catch (Failure failure) {
        task.rows().set(row, Estimate.failed(failure.obstacle()));
      } finally {
        task.means().nextRow();
      }
    }
    return Declined.some(task.zeros());
  }

  /** Fills a row whose integral is one half-line, or returns the samples if that is declined. */
  private static @Nullable Seen halfLine(Task task, int row) {
    Request request = task.request();
    double omega = task.rows().omegas[row];
    PlainLine line =
        new PlainLine(
            request.policy().strategy(),
            request.integral(),
            request.kernel(),
            Math.abs(omega),
            request.tolerance(),
            task.means().budget());
    Selection selection = line.select();
    if (selection.kind() == Selection.Kind.SPLIT) {
      return line.seenBy(selection);
    }
    int sign = omega < 0 && Envelope.of(request.kernel()).isOdd() ? -1 : 1;
    task.rows().set(row, Line.estimateOf(selection, sign));
    return null;
  }

  /** Does the same for a row whose integral is a sum of half-lines. */
  private static @Nullable Seen tails(Task task, int row) {
    Request request = task.request();
    Tolerance asked = request.tolerance();
    double omega = task.rows().omegas[row];
    List<Projection> parts = projections(request, omega);
    try (Memo memo = new Memo(task.curve(1))) {
      Estimate total = Estimate.ZERO;
      for (int i = 0; i < parts.size() && !total.caveats().isFailure(); i++) {
        double known = Math.min(asked.at(total.size()), Double.MAX_VALUE);
        Tolerance share = new Tolerance(known / parts.size(), asked.relative() / parts.size());
        Strategy strategy = request.policy().strategy();
        Selection selection =
            new PartLine(strategy, request.integral(), parts.get(i), Math.abs(omega), share, memo)
                .select();
        if (selection.kind() == Selection.Kind.SPLIT) {
          return memo.kept();
        }
        total = total.plus(Line.estimateOf(selection, 1).times(parts.get(i).factor()));
      }
      task.rows().set(row, total);
      // Where the half-lines cancel, panels answer for their sum at less cost than finer rules.
      return Verdict.isSettled(total, asked) ? null : memo.kept();
    }
  }

  private static List<Projection> projections(Request request, double omega) {
    Range range = request.range();
    double origin =
        Double.isFinite(range.low())
            ? range.low()
            : Double.isFinite(range.high()) ? range.high() : 0;
    List<Projection> parts = new ArrayList<>();
    if (origin < range.high()) {
      parts.addAll(Projection.ofTail(request.kernel(), omega, origin, 1));
    }
    if (origin > range.low()) {
      parts.addAll(Projection.ofTail(request.kernel(), omega, origin, -1));
    }
    if (!request.integral().isComplex()) {
      return parts;
    }
    Complex axis = request.policy().strategy().selector().defersToPanels() ? SLANT : Complex.ONE;
    return parts.stream().flatMap(part -> part.split(axis).stream()).toList();
  }
}
