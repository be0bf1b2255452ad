package org.defourier.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.SweepMode;
import org.defourier.api.Kernel;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.fit.Range;
import org.defourier.rule.Line;
import org.defourier.rule.Memo;
import org.defourier.rule.PartLine;
import org.defourier.rule.PlainLine;
import org.defourier.rule.Strategy;
import org.defourier.rule.Term;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.sample.Seen;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Remark;
import org.jspecify.annotations.Nullable;

/**
 * The double exponential rule on each infinite tail, and panels between them.
 *
 * @param fallback where a request goes, with the samples taken, when the selector declines it
 */
record ByRule(Route fallback) implements Route {
  /** Panels serve every term with the same samples, and cost less than more rules than these. */
  private static final int MOST_TERMS = 2;

  /** Up to this many frequencies, rules take less time than one fit, and about its evaluations. */
  static final int FEW_FREQUENCIES = 4;

  /**
   * A complex f is split along this axis and across it. Then both parts are about as large as f
   * even where it is nearly real or imaginary, so they take the same rules and share their samples.
   */
  private static final Complex SLANT = Complex.ofCartesian(0.8, 0.6);

  /** Returns whether a request has a tail, and nothing is stated that panels would serve better. */
  static boolean suits(Request request) {
    // A Bessel kernel has no rule for a tail that starts elsewhere than at 0.
    if (!(request.kernel() instanceof Kernel)) {
      Range range = request.range();
      return range.low() == 0 && !range.isFinite() && range.isPlain();
    }
    return !request.range().isFinite()
        && (request.range().isPlain()
            || !request.policy().strategy().selector().defersToPanels()
            || (request.policy().strategy().insisted() && request.range().periodic().isEmpty()));
  }

  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    Function<Seen, @Nullable Estimate> otherwise =
        taken -> fallback.solve(request, omega, budget, taken);
    return requireNonNull(
        omega == 0 ? otherwise.apply(seen) : attempt(request, omega, budget, otherwise));
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    if (request.policy().sweep() == SweepMode.SHARED) {
      return fallback.share(request, rows, budget, workers);
    }
    if (request.policy().strategy().insisted()) {
      return Rows.all(rows.size());
    }
    return rows.size() <= FEW_FREQUENCIES && eachTakesARule(request, rows, budget, workers)
        ? Rows.zeros(rows)
        : fallback.share(request, rows, budget, workers);
  }

  /** Fills the rows other than ω = 0, unless the selector declines one. Then one fit costs less. */
  private static boolean eachTakesARule(
      Request request, Estimates rows, Budget budget, Workers workers) {
    int filled = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.omegas[row] != 0) {
        Estimate estimate = attempt(request, rows.omegas[row], budget, taken -> null);
        budget.renew();
        if (estimate == null) {
          rows.clear();
          return false;
        }
        rows.set(row, estimate);
        filled++;
      }
    }
    workers.report(filled);
    return true;
  }

  private static @Nullable Estimate attempt(
      Request request, double omega, Budget budget, Function<Seen, @Nullable Estimate> declined) {
    Range range = request.range();
    boolean plain =
        range.low() == 0
            && range.inside().isEmpty()
            && request.kernel() != Kernel.EXP
            && !request.integral().isComplex();
    try {
      return plain
          ? halfLine(request, omega, budget, declined)
          : tails(request, omega, budget, declined);
    } catch (Failure failure) {
      return Estimate.failed(failure.obstacle());
    }
  }

  private static @Nullable Estimate halfLine(
      Request request, double omega, Budget budget, Function<Seen, @Nullable Estimate> declined) {
    PlainLine line =
        new PlainLine(
            request.policy().strategy(),
            request.integral(),
            request.kernel(),
            Math.abs(omega),
            request.tolerance(),
            budget);
    Selection selection = line.select();
    return selection.kind() == Selection.Kind.SPLIT
        ? declined.apply(line.seenBy(selection))
        : Line.estimateOf(selection, omega < 0 && Envelope.of(request.kernel()).isOdd() ? -1 : 1);
  }

  private static @Nullable Estimate tails(
      Request request, double omega, Budget budget, Function<Seen, @Nullable Estimate> declined) {
    Strategy strategy = request.policy().strategy();
    Range middle = request.range().core(1 / Math.abs(omega));
    List<Term> terms = new ArrayList<>();
    if (middle.high() < request.range().high()) {
      terms.addAll(Term.ofTail(request.kernel(), omega, middle.high(), 1));
    }
    if (middle.low() > request.range().low()) {
      terms.addAll(Term.ofTail(request.kernel(), omega, middle.low(), -1));
    }
    if (terms.size() > MOST_TERMS && !strategy.insisted()) {
      return declined.apply(Seen.NOTHING);
    }
    if (request.integral().isComplex()) {
      Complex axis = strategy.selector().defersToPanels() ? SLANT : Complex.ONE;
      terms = terms.stream().flatMap(term -> term.split(axis).stream()).toList();
    }
    int shares = terms.size() + (middle.isEmpty() ? 0 : 1);
    try (Memo memo = new Memo(new Sampler(request.integral().integrand(), 1, budget))) {
      Estimate total = Estimate.ZERO;
      for (Term term : terms) {
        Tolerance share = share(request.tolerance(), total, shares);
        Selection selection =
            new PartLine(strategy, request.integral(), term, Math.abs(omega), share, memo).select();
        if (selection.kind() == Selection.Kind.SPLIT) {
          return declined.apply(memo);
        }
        total = total.plus(Line.estimateOf(selection, 1).times(term.factor()));
        if (total.caveats().isFailure()) {
          return total;
        }
      }
      if (!middle.isEmpty()) {
        Estimate rest =
            request
                .fitting(middle, share(request.tolerance(), total, shares), budget)
                .solve(omega, Seen.NOTHING);
        total = total.plus(rest.with(rest.caveats().without(Remark.ALL_ZERO)));
      }
      // If the terms cancel, each was asked for too little. Panels answer for the total.
      boolean cancelled =
          total.caveats().checked()
              && !total.caveats().isFailure()
              && !total.meets(request.tolerance());
      return cancelled ? declined.apply(memo) : total;
    }
  }

  /** Returns the tolerance of the next term, which may be small beside those before it. */
  private static Tolerance share(Tolerance whole, Estimate sum, int shares) {
    return new Tolerance(
        Math.min(whole.at(sum.size()), Double.MAX_VALUE) / shares, whole.relative() / shares);
  }
}
