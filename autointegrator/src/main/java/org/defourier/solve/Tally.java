package org.defourier.solve;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.plan.Term;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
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
  private record Entry(Rows rows, Estimates addends) {}

  private final Tolerance asked;
  private final Map<Term, Entry> entries = new LinkedHashMap<>();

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

  /** Adds a term in its {@link #open} rows. Its other rows lack it, and so have no value. */
  void add(Term term, Rows rows, Estimates addends) {
    Entry entry = new Entry(term.rows(), new Estimates(term.rows().in(sums.omegas), true));
    for (int i = 0, next = 0; i < entry.rows.size(); i++) {
      boolean open = next < rows.size() && rows.get(next) == entry.rows.get(i);
      entry.addends.set(i, open ? addends.get(next++) : MISSING);
      counts[entry.rows.get(i)]++;
    }
    entries.put(term, entry);
    addTo(sums, entry);
  }

  /** Returns the rows where the terms cancel, so that this one was asked for too little. */
  Rows missedThrough(Term term) {
    Entry entry = entry(term);
    Rows positions =
        Rows.all(entry.rows.size())
            .where(
                i ->
                    !Verdict.isSettled(sums.get(entry.rows.get(i)), asked)
                        && entry.addends.errors[i] > allowed(entry.rows.get(i)));
    return entry.rows.at(positions);
  }

  /** Returns the tolerance of a term, now that the sums in some rows are known. */
  Tolerance share(Rows rows) {
    return new Tolerance(rows.stream().mapToDouble(this::allowed).min().orElse(0), 0);
  }

  private double allowed(int row) {
    Estimate sum = sums.get(row);
    return Math.min(SHARE, 0.5 / counts[row]) * asked.at(Math.max(0, sum.size() - sum.error()));
  }

  /** Takes the better of a term's two estimates in some rows, or the failure of the second. */
  void improve(Term term, Rows rows, Estimates again) {
    Entry entry = entry(term);
    int[] positions = rows.isEmpty() ? new int[0] : entry.rows.stream().toArray();
    for (int i = 0; i < rows.size(); i++) {
      int at = Arrays.binarySearch(positions, rows.get(i));
      Estimate first = entry.addends.get(at);
      Estimate second = again.get(i);
      Obstacle obstacle = second.caveats().obstacle();
      Estimate better = second.error() < first.error() ? second : first;
      entry.addends.set(
          at, obstacle == null ? better : better.with(better.caveats().with(obstacle)));
      improved = true;
    }
  }

  /** Returns the sums, with every improvement. */
  Estimates total() {
    if (improved) {
      sums.clear();
      entries.values().forEach(entry -> addTo(sums, entry));
    }
    for (int row = 0; row < sums.size(); row++) {
      Estimate sum = sums.get(row);
      if (sum.error() > 0 || sum.size() > 0) {
        sums.set(row, sum.with(sum.caveats().without(Remark.ALL_ZERO)));
      }
    }
    return sums;
  }

  private Entry entry(Term term) {
    return requireNonNull(entries.get(term));
  }

  private static void addTo(Estimates sums, Entry entry) {
    for (int i = 0; i < entry.rows.size(); i++) {
      int row = entry.rows.get(i);
      sums.set(row, sums.get(row).plus(entry.addends.get(i)));
    }
  }
}
