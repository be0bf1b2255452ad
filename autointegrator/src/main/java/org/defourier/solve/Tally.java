package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.plan.Term;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Remark;
import org.defourier.verdict.Rows;
import org.defourier.verdict.Verdict;

/** The sums of a plan's terms, and the one policy for sharing the tolerance among them. */
final class Tally {
  /** A term is asked for this share of the tolerance, so that few sums need a second round. */
  private static final double SHARE = 0.1;

  private static final Estimate MISSING =
      new Estimate(Double.NaN, Double.NaN, Double.NaN, Caveats.NONE);

  /** What a term adds to some rows. */
  record Entry(Rows rows, Estimates addends) {}

  private final Tolerance asked;
  private final List<Entry> entries = new ArrayList<>();

  /** The sums of the first round. */
  private final Estimates sums;

  /** The number of terms in each. */
  private final int[] counts;

  private boolean improved;

  Tally(Request request, double[] omegas) {
    asked = request.tolerance();
    sums = new Estimates(omegas, request.isComplex());
    counts = new int[omegas.length];
  }

  /** Returns the rows of a term in which no earlier term has failed. */
  Rows open(Term term) {
    return term.rows().where(row -> !sums.get(row).caveats().isFailure());
  }

  /** Returns the tolerance of the next term, which may be small beside those before it. */
  Tolerance firstShare(Rows rows) {
    double least = rows.stream().mapToDouble(row -> sums.get(row).size()).min().orElse(0);
    return new Tolerance(
        SHARE * asked.at(Double.isFinite(least) ? least : 0), SHARE * asked.relative());
  }

  /** Adds a term that is known in every row. */
  void add(Estimates addends) {
    add(new Entry(Rows.all(addends.size()), addends));
  }

  /** Adds a term in its {@link #open} rows. Its other rows lack it, and so have no value. */
  Entry add(Term term, Rows open, Estimates addends) {
    Entry entry = new Entry(term.rows(), new Estimates(term.rows().in(sums.omegas), true));
    for (int i = 0, next = 0; i < entry.rows.size(); i++) {
      boolean solved = next < open.size() && open.get(next) == entry.rows.get(i);
      entry.addends.set(i, solved ? addends.get(next++) : MISSING);
    }
    add(entry);
    return entry;
  }

  private void add(Entry entry) {
    entry.rows.stream().forEach(row -> counts[row]++);
    entries.add(entry);
    addTo(sums, entry);
  }

  /**
   * Has a term solved again in the rows where the terms cancel, so that it was asked too little.
   */
  void tighten(Entry entry, BiFunction<double[], Tolerance, Estimates> solver) {

    improved |= Tightening.apply(entry.addends, i -> allowed(entry.rows.get(i)), solver);
  }

  private double allowed(int row) {
    Estimate sum = sums.get(row);
    return Verdict.isSettled(sum, asked)
        ? Double.POSITIVE_INFINITY
        : Math.min(SHARE, 0.5 / counts[row]) * asked.at(Math.max(0, sum.size() - sum.error()));
  }

  /** Returns the sums, with every improvement. */
  Estimates total() {
    if (improved) {
      sums.clear();
      entries.forEach(entry -> addTo(sums, entry));
    }
    for (int row = 0; row < sums.size(); row++) {
      Estimate sum = sums.get(row);
      if (sum.error() > 0 || sum.size() > 0) {
        sums.set(row, sum.with(sum.caveats().without(Remark.ALL_ZERO)));
      }
    }
    return sums;
  }

  private static void addTo(Estimates sums, Entry entry) {
    for (int i = 0; i < entry.rows.size(); i++) {
      int row = entry.rows.get(i);
      sums.set(row, sums.get(row).plus(entry.addends.get(i)));
    }
  }
}
