package org.defourier.transform;

import org.defourier.maths.Chebyshev;
import org.defourier.probe.PowerMath;

/**
 * Where a {@link Portion} lies. At one phase ω × length, its moments are proportional to that
 * length.
 *
 * @param start where it starts, or for octaves the point that their distances are from
 * @param length its length, or the signed distance at which its octaves start
 * @param count how many octaves it has, or 1 for a tip whose kernel starts with a power; else 0
 */
public record Shape(Sort sort, double start, double length, int count) {
  /** The sorts of portion, and the most terms of each. */
  public enum Sort {
    PIECE(Chebyshev.HIGHEST + 1),
    TIP(Portion.Tip.TERMS),
    REMAINDER(Portion.Remainder.TERMS),
    LINEAR(Chebyshev.HIGHEST + 1),
    OCTAVES(33);

    public final int terms;

    Sort(int terms) {
      this.terms = terms;
    }
  }

  /** A shape is likely to recur if it starts fewer than this many of its lengths from 0. */
  private static final int PLACES = 16;

  /** Returns it in other units. */
  Shape times(double scale) {
    return new Shape(sort, scale * start, scale * length, count);
  }

  /** Returns whether it is laid out by powers of two alone, and so recurs from f to f. */
  boolean recurs() {
    double place = start / length;
    return length > 0
        && length == PowerMath.below(length)
        && place == (int) place
        && (place == 0 || (place > 0 && place < PLACES && sort != Sort.TIP && count == 0));
  }

  /** Returns how far from 0 it has detail fine enough to resonate with the kernel at ω, or 0. */
  double reach(double omega, int terms) {
    double longest = 2 * Math.max(Octave.SIZE, terms) / omega;
    double span = Math.abs(length);
    return switch (sort) {
      case PIECE, LINEAR -> span <= longest ? start + span : 0;
      case TIP -> Math.abs(start) + span;
      case REMAINDER -> 0;
      case OCTAVES ->
          span > longest
              ? 0
              : start
                  + (length < 0 ? 0 : Math.min(span * (1 << count), 2 * PowerMath.below(longest)));
    };
  }
}
