package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import org.defourier.api.HalfLine;
import org.defourier.api.Rule;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;

/**
 * The samples of the rule that the ladder stands on, with each tail cut where its terms die. The
 * first sample also stands for the nodes between it and 0, which saves a third of that tail.
 */
final class Terms {
  /** Up to the phase 2^this, all weights are positive. */
  private static final int LAST_EDGE_OCTAVE = -4;

  private final HalfLine line;
  private final double[] scouted;
  private final double[] values;
  private final double[] moments;
  private Rung rung;

  /** The nodes sampled are those from {@code from} up to, but without, {@code to}. */
  private int from;

  private int to;
  private double sum;
  private double logSum;
  private double mass;

  /** By how many octaves the inner tail is expected to grow, to halve its loss. */
  private final double octavesPerBit;

  private double innerLoss;

  /** Whether a coarser rule has shown that f is negligible from the last node on. */
  private boolean endsDead;

  /**
   * Samples the first rule, over the stretch that a cut some bits below the size of f needs.
   *
   * @param scratch has the scout's samples in its first array
   */
  Terms(HalfLine line, Scratch scratch, Rung rung, int bits) {
    this.line = line;
    scouted = scratch.first;
    values = scratch.second;
    moments = scratch.third;
    this.rung = rung;
    octavesPerBit = 1 / Forecast.innerOrder(rung.growth, scouted);
    from = Math.max(1, rung.indexAtOctave((int) (-bits * octavesPerBit) - 2));
    double cut = Forecast.size(scouted) * (1.0 / (1L << bits));
    to = rung.reach(rung.lastSighted + 1, Math.abs(scouted[Scout.NEAR]), cut);
    add(from, to);
  }

  double sum() {
    return sum + rung.weightsBefore[from] * values[from];
  }

  double logSum() {
    return logSum + rung.logWeightsBefore[from] * values[from];
  }

  /** Returns Σ|terms|. */
  double mass() {
    return mass;
  }

  Rung rung() {
    return rung;
  }

  int count() {
    return to - from;
  }

  Rule rule() {
    return new Rule(rung.h, Math.max(0, rung.centre - from), Math.max(0, to - 1 - rung.centre));
  }

  /** Samples a finer rule, over the stretch where the present one's terms are above a cut. */
  void next(Rung finer, double cut) {
    int dead = firstDead(cut);
    // One small sample may lie at a zero of f, unless an earlier rule found f dead there too.
    endsDead = dead < (endsDead ? to : to - 1);
    int end =
        endsDead
            ? finer.indexAt(rung.phases[dead]) + 1
            : finer.reach(finer.lastSighted, Math.abs(values[to - 1]), cut);
    int first = Math.max(1, finer.indexAtOctave(innerOctave(cut)));
    rung = finer;
    from = first;
    to = Math.max(end, first + 3);
    sum = 0;
    logSum = 0;
    mass = 0;
    add(from, to);
  }

  /** Returns the octave of the phase below which nodes can be left out, for a loss under a cut. */
  private int innerOctave(double cut) {
    int spare =
        Math.max(-LONGEST_STRIDE, Math.min(Math.getExponent(cut / innerLoss), LONGEST_RETREAT));
    int octave = (int) (rung.log2Phases[from - 1] + spare * octavesPerBit) - 1;
    return Math.min(octave, Math.min((int) rung.log2Phases[from + 1], LAST_EDGE_OCTAVE));
  }

  /** Returns the index from which on f is so small that no weight would lift it above a cut. */
  private int firstDead(double cut) {
    int dead = to;
    while (dead > from + 2 && Math.abs(values[dead - 1]) * Math.PI < cut) {
      dead--;
    }
    return dead;
  }

  /** Lengthens each tail that leaves out more than a cut, and returns whether there was one. */
  boolean extend(double cut) {
    // Two samples, since one may lie at a zero of f.
    double last = Math.abs(values[to - 1]);
    double before = Math.abs(values[to - 2]);
    int end = rung.reach(to, endsDead || last > before ? last : before, cut);
    innerLoss = InnerTail.loss(rung, values, from, scouted);
    if (end == to && innerLoss <= cut) {
      return false;
    }
    if (end > to) {
      add(to, end);
      to = end;
    }
    if (!(innerLoss <= cut)) {
      int first = Math.min(from - 1, rung.indexAtOctave(innerOctave(cut)));
      add(first, from);
      from = first;
    }
    return true;
  }

  /** Returns whether f is finite where it matters, is not 0, and needs no more than every node. */
  boolean isSound() {
    return mass > 0 && mass < Double.POSITIVE_INFINITY && from > 0 && to < rung.weights.length;
  }

  private void add(int first, int end) {
    line.sample(rung.phases, first, end, values);
    ArrayMath.INSTANCE.moments(rung.weights, rung.logWeights, values, first, end, moments);
    if (!(moments[1] < Double.POSITIVE_INFINITY)) {
      excuseOverflow(first, end);
    }
    sum += moments[0];
    mass += moments[1];
    logSum += moments[2];
  }

  /** Replaces by 0 the values that are not finite, if f has died away before the first of them. */
  private void excuseOverflow(int first, int end) {
    int bad = first;
    double largest = 0;
    while (bad < end && Double.isFinite(values[bad])) {
      largest = Math.max(largest, Math.abs(rung.weights[bad] * values[bad]));
      bad++;
    }
    if (bad >= first + 2
        && Math.abs(values[bad - 1]) + Math.abs(values[bad - 2]) < ABRUPT * largest) {
      for (int i = bad; i < end; i++) {
        values[i] = Double.isFinite(values[i]) ? values[i] : 0;
      }
      ArrayMath.INSTANCE.moments(rung.weights, rung.logWeights, values, first, end, moments);
    }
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

  /** Returns whether f leaps up again after it has fallen below a cut: the trace of a peak. */
  boolean revives(double cut) {
    for (int i = firstDead(cut); i < to; i++) {
      if (Scout.leaps(values, from, i)) {
        return true;
      }
    }
    return false;
  }

  void copyTo(double[] phases, double[] samples, int offset) {
    System.arraycopy(rung.phases, from, phases, offset, count());
    System.arraycopy(values, from, samples, offset, count());
  }
}
