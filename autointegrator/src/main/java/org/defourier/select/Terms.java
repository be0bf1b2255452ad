package org.defourier.select;

import org.defourier.api.HalfLine;
import org.defourier.api.Rule;

/** The samples of the rule that the ladder stands on, with each tail cut where its terms die. */
final class Terms {
  /** The first rule is sampled from this phase before its terms can say how far to go. */
  private static final double FIRST_PHASE = 1e-3;

  /** An f that drops from this share of its mass to exactly 0 has ended, not underflowed. */
  private static final double ABRUPT = 1e-25;

  private final HalfLine line;
  private final double[] values;
  private Rung rung;

  /** The nodes sampled are those from {@code from} up to, but without, {@code to}. */
  private int from;

  private int to;
  private double sum;
  private double logSum;
  private double mass;

  /** Samples the first rule, out to where the scout takes over. */
  Terms(HalfLine line, double[] values, Rung first) {
    this.line = line;
    this.values = values;
    rung = first;
    open(first, first.indexAt(FIRST_PHASE), first.indexAt(Scout.NEAR_START));
  }

  double sum() {
    return sum;
  }

  double logSum() {
    return logSum;
  }

  /** Returns Σ|terms|. */
  double mass() {
    return mass;
  }

  int count() {
    return to - from;
  }

  double sight() {
    return rung.sight;
  }

  Rule rule() {
    return new Rule(rung.h, rung.centre - from, Math.max(0, to - 1 - rung.centre));
  }

  /** Samples a finer rule, over the stretch where the present one's terms are above a cut. */
  void next(Rung finer, double cut) {
    double[] phases = rung.phases;
    int live = to;
    while (live > rung.centre + 1 && Math.abs(values[live - 1]) * Math.PI < cut) {
      live--;
    }
    int end;
    if (live < to - 1) {
      end = finer.indexAt(phases[live]) + 1;
    } else {
      end = reach(finer, finer.indexAt(finer.sight), Math.abs(values[to - 1]), cut);
    }
    open(finer, finer.indexAt(phases[from]), Math.max(end, finer.centre + 1));
  }

  private void open(Rung next, int first, int end) {
    rung = next;
    from = first;
    to = end;
    sum = 0;
    logSum = 0;
    mass = 0;
    add(first, end);
  }

  /**
   * Lengthens each tail that leaves out more than a cut, by as much as its last terms suggest.
   * Returns false if that cannot be done, or if f is not finite where it matters.
   */
  boolean extend(double cut) {
    if (!(mass > 0 && mass < Double.POSITIVE_INFINITY)) {
      return false;
    }
    double[] weights = rung.weights;
    double level = Math.max(Math.abs(values[to - 1]), Math.abs(values[to - 2]));
    int end = reach(rung, to, level, cut);
    if (end == weights.length) {
      return false;
    }
    if (end > to) {
      add(to, end);
      to = end;
    }

    double last = Math.abs(weights[from] * values[from]);
    double ratio = last == 0 ? 0 : last / Math.abs(weights[from + 1] * values[from + 1]);
    level = Math.max(Math.abs(values[from]), Math.abs(values[from + 1]));
    int first = from;
    while (first > 0 && Math.abs(weights[first - 1]) * level > cut) {
      first--;
    }
    if (first == from && !(ratio < 1 && last * ratio <= cut * (1 - ratio))) {
      // f is singular. The ratio of the terms only falls from here on.
      double term = last * ratio;
      double fall = 1 + rung.h;
      do {
        first--;
        ratio = Math.pow(ratio, fall);
        term *= ratio;
      } while (first > from - 4 && !(term < cut));
    }
    if (first <= 0) {
      return false;
    }
    if (first < from) {
      add(first, from);
      from = first;
    }
    return true;
  }

  /** Returns the index, from {@code start} on, at which an f of this level has negligible terms. */
  private static int reach(Rung rung, int start, double level, double cut) {
    int end = start;
    while (end < rung.weights.length && Math.abs(rung.weights[end]) * level > cut) {
      end++;
    }
    return end;
  }

  private void add(int first, int end) {
    line.sample(rung.phases, first, end, values);
    double[] weights = rung.weights;
    double[] logWeights = rung.logWeights;
    double plain = 0;
    double logged = 0;
    double absolute = 0;
    for (int i = first; i < end; i++) {
      double term = weights[i] * values[i];
      plain += term;
      absolute += Math.abs(term);
      logged += logWeights[i] * values[i];
    }
    if (!Double.isFinite(absolute) && excuseOverflow(first, end)) {
      for (int i = first; i < end; i++) {
        sum += weights[i] * values[i];
        mass += Math.abs(weights[i] * values[i]);
        logSum += logWeights[i] * values[i];
      }
      return;
    }
    sum += plain;
    logSum += logged;
    mass += absolute;
  }

  /** Replaces by 0 a last run of values that are not finite, if f has died away before it. */
  private boolean excuseOverflow(int first, int end) {
    int bad = first;
    double largest = 0;
    while (bad < end && Double.isFinite(values[bad])) {
      largest = Math.max(largest, Math.abs(rung.weights[bad] * values[bad]));
      bad++;
    }
    if (bad < first + 2
        || !(Math.abs(values[bad - 1]) + Math.abs(values[bad - 2]) < ABRUPT * largest)) {
      return false;
    }
    for (int i = bad; i < end; i++) {
      values[i] = Double.isFinite(values[i]) ? values[i] : 0;
    }
    return true;
  }

  /** Returns whether f drops to exactly 0 in either tail: compact support, or cancellation. */
  boolean hasAbruptEnd() {
    int low = from;
    int high = to - 1;
    while (values[low] == 0) {
      low++;
    }
    while (values[high] == 0) {
      high--;
    }
    return (low > from && Math.abs(values[low] * rung.weights[low]) > ABRUPT * mass)
        || (high < to - 1 && Math.abs(values[high]) > ABRUPT * mass);
  }

  /** Returns whether f, however small, leaps up again in the right tail: the trace of a peak. */
  boolean rises() {
    return Scout.leaps(values, rung.indexAt(1), to);
  }

  /** Returns whether the scout's samples next to x = 0 grow no faster than the last terms do. */
  boolean continuesTowardZero(double[] scouted) {
    double[] phases = rung.phases;
    double edge = Math.abs(values[from]);
    for (int i = 0; i < Scout.INNER_COUNT; i++) {
      double size = Math.abs(scouted[i]);
      if (Scout.PHASES[i] < phases[from] && size > 3 * edge && size < Double.POSITIVE_INFINITY) {
        double power =
            Math.log(edge / Math.abs(values[from + 1])) / Math.log(phases[from] / phases[from + 1]);
        if (!(Math.log(size / (3 * edge)) <= power * Math.log(Scout.PHASES[i] / phases[from]))) {
          return false;
        }
      }
    }
    return true;
  }

  void copyTo(double[] phases, double[] samples, int offset) {
    System.arraycopy(rung.phases, from, phases, offset, count());
    System.arraycopy(values, from, samples, offset, count());
  }
}
