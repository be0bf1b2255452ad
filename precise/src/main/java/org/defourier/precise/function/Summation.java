package org.defourier.precise.function;

import org.defourier.precise.number.Ball;

/** Sums a series in which each term follows from the one before. */
final class Summation {
  /** The rule that gives term k, for k ≥ 1. */
  interface Recurrence {
    Ball next(Ball previous, int k);
  }

  /** A series that needs more terms than this is given up, and its sum is unknown. */
  private static final int MOST_TERMS = 100_000;

  private Summation() {}

  /**
   * Returns the sum of a convergent series.
   *
   * @param settled a k from which each term is at most half of the one before
   */
  static Ball convergent(Ball first, double settled, Recurrence recurrence) {
    if (!(settled < MOST_TERMS)) {
      return first.unknown();
    }
    Ball sum = first;
    Ball term = first;
    for (int k = 1; k <= settled || term.size() > sum.radius(); k++) {
      term = recurrence.next(term, k);
      sum = sum.add(term);
    }
    return sum.widen(term.bound());
  }

  /**
   * Returns the sum of an asymptotic series up to its least term, with a radius that allows for the
   * rest. That is small only if the argument is large enough for the precision.
   *
   * @param settled a k from which the terms fall, until they rise for good
   */
  static Ball asymptotic(Ball first, double settled, Recurrence recurrence) {
    Ball sum = first;
    Ball term = first;
    int k = 1;
    for (; k < MOST_TERMS && (k <= settled || term.size() > sum.radius()); k++) {
      Ball next = recurrence.next(term, k);
      if (k > settled && next.size() > term.size()) {
        break;
      }
      term = next;
      sum = sum.add(term);
    }
    // Near the edge of its sector, the error is about √k times the last term.
    return sum.widen(term.bound() + 3 + Math.log(k));
  }
}
