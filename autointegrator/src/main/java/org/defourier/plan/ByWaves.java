package org.defourier.plan;

import java.util.ArrayList;
import java.util.List;
import org.defourier.api.Tolerance;
import org.defourier.api.Waves;
import org.defourier.fit.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Seen;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Remark;

/** Panels on f near its features, and on the smooth envelopes of each {@link WaveTail} beyond. */
final class ByWaves implements Route {
  /** Each term is asked for this share of the tolerance. Most come out far better. */
  private static final double SHARE = 0.1;

  /** A tail starts this many radians of its fastest carrier past the last feature. */
  private static final double HEAD_PHASE = 2;

  /** Returns whether a tail of the range is known as waves. */
  static boolean suits(Request request) {
    return !request.integral().waves().isEmpty() && !tails(request).isEmpty();
  }

  private static List<WaveTail> tails(Request request) {
    List<WaveTail> tails = new ArrayList<>();
    Range range = request.range();
    for (int sign = -1; sign <= 1; sign += 2) {
      double end = sign * Double.POSITIVE_INFINITY;
      Waves last = null;
      for (Waves waves : request.integral().waves()) {
        last = (sign > 0 ? waves.to() : waves.from()) == end ? waves : last;
      }
      double fastest =
          last == null
              ? 0
              : last.terms().stream().mapToDouble(w -> Math.abs(w.frequency())).max().orElse(0);
      if (last != null && fastest > 0 && (sign > 0 ? range.high() : range.low()) == end) {
        double unit = HEAD_PHASE / fastest;
        Range core = range.core(unit);
        Range tail =
            sign > 0
                ? range.between(Math.max(last.from(), core.high() + unit), end)
                : range.between(end, Math.min(last.to(), core.low() - unit));
        tails.add(new WaveTail(request, last, tail, sign, unit));
      }
    }
    return tails;
  }

  @Override
  public Estimate solve(Request request, double omega, Budget budget, Seen seen) {
    Estimates row = new Estimates(new double[] {omega}, true);
    share(request, row, budget, Workers.ALONE);
    return row.get(0);
  }

  @Override
  public int[] share(Request request, Estimates rows, Budget budget, Workers workers) {
    Tolerance asked = request.tolerance();
    Estimates sums =
        sum(
            request,
            rows.omegas,
            new Tolerance(SHARE * asked.absolute(), SHARE * asked.relative()),
            budget);
    // Where the terms cancel, each was asked for too little.
    double needed = Double.POSITIVE_INFINITY;
    for (int row = 0; row < sums.size(); row++) {
      Estimate sum = sums.get(row);
      if (!sum.meets(asked) && !sum.caveats().isFailure() && Double.isFinite(sum.size())) {
        needed = Math.min(needed, asked.at(Math.max(0, sum.size() - sum.error())));
      }
    }
    if (Double.isFinite(needed)) {
      budget.renew();
      sums = sum(request, rows.omegas, new Tolerance(SHARE * needed, 0), budget);
    }
    for (int row = 0; row < sums.size(); row++) {
      Estimate sum = sums.get(row);
      Caveats caveats = sum.caveats();
      rows.set(row, sum.error() > 0 ? sum.with(caveats.without(Remark.ALL_ZERO)) : sum);
    }
    workers.report(rows.size());
    return Rows.NONE;
  }

  private static Estimates sum(
      Request request, double[] omegas, Tolerance tolerance, Budget budget) {
    List<WaveTail> tails = tails(request);
    Range head = request.range();
    for (WaveTail tail : tails) {
      head =
          tail.sign() > 0
              ? head.between(head.low(), tail.range().low())
              : head.between(tail.range().high(), head.high());
    }
    Estimates sums = request.fitting(head, tolerance, budget).solve(omegas);
    for (WaveTail tail : tails) {
      tail.addTo(sums, tolerance, budget);
    }
    return sums;
  }
}
