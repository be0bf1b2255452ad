package org.defourier.precise.number;

import java.util.ArrayList;
import java.util.List;

/**
 * The exponential, the logarithm and their circular kin, in one arithmetic.
 *
 * <p>Tables take six bits at a time off an argument, and Taylor's series does the rest (Johansson,
 * Efficient implementation of elementary functions in the medium-precision range, 2015). Its later
 * terms are summed in fewer limbs. The inverse functions correct the value in doubles.
 */
public final class Transcendentals {
  /** The cosine and the sine of one angle. */
  public record Turn(Real cos, Real sin) {
    Turn plus(Turn other) {
      return new Turn(
          cos.multiply(other.cos).subtract(sin.multiply(other.sin)),
          sin.multiply(other.cos).add(cos.multiply(other.sin)));
    }
  }

  /** The greatest log₂|x| of which {@link #exp} is taken. */
  public static final int LARGEST_EXPONENT = 46;

  private static final int STEP = 6;
  private static final int ENTRIES = 1 << STEP;
  private static final double LN_2 = Math.log(2);

  private final Arithmetic arithmetic;
  private final int levels;
  private final Real pi;
  private final Real halfPi;
  private final Real ln2;

  /** 1/k!, each with the bits that its term needs when the argument is reduced. */
  private final Real[] coefficients;

  /** exp(j/64^(level+1)) and the same turns, at [level][j]. */
  private final Real[][] powers;

  private final Turn[][] turns;

  Transcendentals(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    Arithmetic wide = arithmetic.wider();
    levels = arithmetic.bits() < 500 ? 3 : arithmetic.bits() < 1500 ? 5 : 8;
    // Machin's formula, and ln 2 = 2 artanh(1/3).
    pi = arithmetic.of(arc(wide, 5, -1).scalb(4).subtract(arc(wide, 239, -1).scalb(2)));
    halfPi = pi.scalb(-1);
    ln2 = arithmetic.of(arc(wide, 3, 1).scalb(1));
    coefficients = coefficients(wide);
    powers = new Real[levels][ENTRIES];
    turns = new Turn[levels][ENTRIES];
    tabulate(wide);
  }

  /** Returns arctan(1/n) for the sign −1, and artanh(1/n) for 1. */
  private static Real arc(Arithmetic wide, int n, int sign) {
    Real sum = wide.zero();
    Real power = wide.one().divide(n);
    for (int k = 1; power.log2() > -wide.bits(); k += 2) {
      sum = sum.add(power.divide(k));
      power = (sign < 0 ? power.negate() : power).divide(n * n);
    }
    return sum;
  }

  private Real[] coefficients(Arithmetic wide) {
    List<Real> all = new ArrayList<>();
    Real coefficient = wide.one();
    // One term more than exp needs keeps the relative accuracy of a small sine.
    double needed = arithmetic.bits() + STEP * levels + 2;
    for (int k = 0; needed + coefficient.log2() > 0; k++, needed -= STEP * levels) {
      double bits = needed + coefficient.log2();
      boolean full = arithmetic.limbs() == 0 || bits >= arithmetic.bits();
      Arithmetic enough = full ? arithmetic : Arithmetic.ofLimbs(2 + (int) (bits + 4) / Limbs.BITS);
      all.add((enough.bits() < arithmetic.bits() ? enough : arithmetic).of(coefficient));
      coefficient = coefficient.divide(k + 1);
    }
    return all.toArray(new Real[0]);
  }

  /** Fills the tables by products, from the series for their least step. */
  private void tabulate(Arithmetic wide) {
    Real[] sums = {wide.zero(), wide.zero(), wide.zero(), wide.zero()};
    Real term = wide.one();
    for (int k = 0; term.log2() > -wide.bits(); k++) {
      sums[k % 4] = sums[k % 4].add(term);
      term = term.divide(k + 1).scalb((long) -STEP * levels);
    }
    Real factor = sums[0].add(sums[1]).add(sums[2]).add(sums[3]);
    Turn step = new Turn(sums[0].subtract(sums[2]), sums[1].subtract(sums[3]));
    for (int level = levels - 1; level >= 0; level--) {
      Real power = wide.one();
      Turn turn = new Turn(wide.one(), wide.zero());
      for (int j = 0; j < ENTRIES; j++) {
        powers[level][j] = arithmetic.of(power);
        turns[level][j] = new Turn(arithmetic.of(turn.cos), arithmetic.of(turn.sin));
        power = power.multiply(factor);
        turn = turn.plus(step);
      }
      factor = power;
      step = turn;
    }
  }

  Real pi() {
    return pi;
  }

  /** Returns exp x, with a relative error of a few times 1 + |x| roundings. */
  public Real exp(Real x) {
    double doublings = Math.floor(x.doubleValue() / LN_2 - 0.125);
    Real rest = x.subtract(ln2.multiply(arithmetic.of(doublings)));
    long steps = stepsIn(rest);
    Real power = series(withoutSteps(rest, steps), 0, 1);
    for (int level = levels - 1; level >= 0; level--, steps >>= STEP) {
      power = power.multiply(powers[level][(int) (steps % ENTRIES)]);
    }
    return power.scalb((long) doublings);
  }

  /** Returns cos x and sin x, with errors of a few times |x| roundings, and one of their own. */
  public Turn turn(Real x) {
    if (x.log2() > LARGEST_EXPONENT) {
      Real whole = pi.scalb(1);
      Real rest = x.subtract(x.divide(whole).floor().multiply(whole));
      return turn(rest.log2() > 3 ? arithmetic.zero() : rest);
    }
    double quarters = Math.rint(x.doubleValue() / (Math.PI / 2));
    Real rest = x.subtract(halfPi.multiply(arithmetic.of(quarters)));
    Turn near = smallTurn(rest.abs());
    Real cos = near.cos;
    Real sin = rest.signum() < 0 ? near.sin.negate() : near.sin;
    return switch ((int) ((long) quarters & 3)) {
      case 0 -> new Turn(cos, sin);
      case 1 -> new Turn(sin.negate(), cos);
      case 2 -> new Turn(cos.negate(), sin.negate());
      default -> new Turn(sin, cos.negate());
    };
  }

  private Turn smallTurn(Real x) {
    long steps = stepsIn(x);
    Real rest = withoutSteps(x, steps);
    Real square = rest.multiply(rest).negate();
    Turn turn = new Turn(series(square, 0, 2), rest.multiply(series(square, 1, 2)));
    for (int level = levels - 1; steps > 0; level--, steps >>= STEP) {
      turn = turn.plus(turns[level][(int) (steps % ENTRIES)]);
    }
    return turn;
  }

  private long stepsIn(Real x) {
    return (long) (x.doubleValue() * (1L << (STEP * levels)));
  }

  private Real withoutSteps(Real x, long steps) {
    return x.subtract(arithmetic.of((double) steps / (1L << (STEP * levels))));
  }

  /** Returns Σ x^j / (first + j stride)!, by Horner's rule. */
  private Real series(Real x, int first, int stride) {
    int k = first + (coefficients.length - 1 - first) / stride * stride;
    Real sum = coefficients[k];
    for (k -= stride; k >= first; k -= stride) {
      sum = coefficients[k].add(sum.multiply(x));
    }
    return sum;
  }

  /** Returns ln x for a positive x, with an error of a few times 1 + |ln x| roundings. */
  public Real log(Real x) {
    long doublings = Math.round(x.log2());
    Real near = x.scalb(-doublings);
    Real guess = arithmetic.of(Math.log(near.doubleValue()));
    Real power = guess.signum() == 0 ? arithmetic.one() : exp(guess);
    Real ratio = near.subtract(power).divide(near.add(power));
    return guess
        .add(oddSeries(ratio, ratio.multiply(ratio)).scalb(1))
        .add(ln2.multiply(arithmetic.of((double) doublings)));
  }

  /** Returns the angle of the point (x, y), which is not the origin, in (−π, π]. */
  public Real angle(Real x, Real y) {
    long scale = -Math.round(Math.max(x.log2(), y.log2()));
    double rise = Math.copySign(y.scalb(scale).doubleValue(), y.signum() < 0 ? -1 : 1);
    Real guess = arithmetic.of(Math.atan2(rise, x.scalb(scale).doubleValue()));
    Turn rest = new Turn(x, y).plus(turn(guess.negate()));
    Real tangent = rest.sin.divide(rest.cos);
    return guess.add(oddSeries(tangent, tangent.multiply(tangent).negate()));
  }

  /** Returns t Σ square^k / (2k + 1), for a tiny t: artanh t or arctan t. */
  private Real oddSeries(Real t, Real square) {
    Real sum = t;
    Real power = t.multiply(square);
    for (int k = 3; power.log2() > t.log2() - arithmetic.bits(); k += 2) {
      sum = sum.add(power.divide(k));
      power = power.multiply(square);
    }
    return sum;
  }
}
