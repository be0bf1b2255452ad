package org.defourier.table;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Filon's method: adds the exact transform of each piece at each frequency. Not thread-safe.
 *
 * <p>With θ = ω × radius, a piece is <i>short</i> if θ &lt; 2, and its transform is then a power
 * series in θ. A <i>long</i> piece is integrated by parts, which leaves its derivatives at its two
 * edges. Where long pieces meet, the continuous derivatives cancel, so they are never added: that
 * keeps the digits of a transform that has fallen to ω⁻⁴.
 */
final class DirectSum {
  private static final double LONG = 2;

  /** 2²⁴/24! is below the last digit. */
  private static final int SERIES_TERMS = 24;

  /** Row m holds ±∫ tᵏ⁺ᵐ dt / m! over [−1, 1], with the sign of iᵐ. */
  private static final double[][] MOMENTS = new double[SERIES_TERMS][LegendreFit.MAX_TERMS];

  static {
    double factor = 2;
    for (int m = 0; m < SERIES_TERMS; m++) {
      for (int k = m % 2; k < LegendreFit.MAX_TERMS; k += 2) {
        MOMENTS[m][k] = factor / (k + m + 1);
      }
      factor /= m % 2 == 0 ? m + 1 : -(m + 1);
    }
  }

  private final Pieces pieces;
  private final Sums sums;
  private final boolean sineOnly;
  private final Phasor phase = new Phasor();
  private final double[] series = new double[SERIES_TERMS];
  private final double[] jumps = new double[LegendreFit.MAX_TERMS];
  private final double[] derivatives = new double[LegendreFit.MAX_TERMS];

  /** With {@code sineOnly}, the errors are those of the sine, which vanish with ωx. */
  DirectSum(Pieces pieces, Sums sums, boolean sineOnly) {
    this.pieces = pieces;
    this.sums = sums;
    this.sineOnly = sineOnly;
  }

  /** Adds the pieces in [first, end) at the frequencies in [from, to). */
  void add(int first, int end, int from, int to) {
    int previous = to;
    for (int j = first; j <= end; j++) {
      // The frequencies from here on find piece j long.
      int current = j == end ? to : sums.firstAtLeast(LONG / pieces.radius(j), from, to);
      if (j < end && from < current) {
        addShort(j, from, current);
      }
      int both = Math.max(previous, current);
      if (previous < both) {
        addEdge(j - 1, 1, previous, both);
      } else if (current < both) {
        addEdge(j, -1, current, both);
      }
      if (both < to) {
        addJoint(j, both, to);
      }
      previous = current;
    }
  }

  private void addShort(int j, int from, int to) {
    double radius = pieces.radius(j);
    int terms = seriesTerms(sums.omegas[to - 1] * radius);
    for (int m = 0; m < terms; m++) {
      double sum = 0;
      for (int k = m % 2; k < pieces.terms(j); k += 2) {
        sum += MOMENTS[m][k] * pieces.coefficient(j, k);
      }
      series[m] = radius * sum;
    }
    DD centre = DD.ofSum(pieces.edge(j) / 2, pieces.edge(j + 1) / 2);
    double reach = Math.abs(centre.hi()) + radius;
    double error = pieces.accuracy() * 2 * radius * pieces.size(j);
    for (int i = from; i < to; i++) {
      double omega = sums.omegas[i];
      double theta = omega * radius;
      double square = theta * theta;
      double even = 0;
      double odd = 0;
      for (int m = terms - 2; m >= 0; m -= 2) {
        even = even * square + series[m];
        odd = odd * square + series[m + 1];
      }
      phase.set(omega, centre.hi(), centre.lo());
      sums.add(
          i,
          even,
          odd * theta,
          phase,
          sineOnly && omega * reach < 1 ? error * omega * reach : error);
    }
  }

  /** Returns an even number of terms that suffices up to this θ. */
  private static int seriesTerms(double theta) {
    return theta < 0.03
        ? 8
        : theta < 0.25 ? 12 : theta < 0.7 ? 16 : theta < 1.3 ? 20 : SERIES_TERMS;
  }

  /** Adds the term of the right edge (side 1) or the left (side −1) of a long piece. */
  private void addEdge(int j, int side, int from, int to) {
    double radius = pieces.radius(j);
    Arrays.fill(jumps, 0);
    addDerivatives(j, side, radius);
    double size = pieces.size(j) + pieces.sizeOfDerivatives(j) / pieces.terms(j);
    addJumps(pieces.edge(side > 0 ? j + 1 : j), radius, 0, pieces.terms(j), size, from, to);
  }

  /** Adds the terms of the two long pieces that meet at edge j. */
  private void addJoint(int j, int from, int to) {
    double radius = Math.min(pieces.radius(j - 1), pieces.radius(j));
    Arrays.fill(jumps, 0);
    addDerivatives(j - 1, 1, radius);
    addDerivatives(j, -1, radius);
    Arrays.fill(jumps, 0, pieces.continuity(), 0);
    int terms = Math.max(pieces.terms(j - 1), pieces.terms(j));
    double size = sizeAtJoint(j - 1, radius) + sizeAtJoint(j, radius);
    addJumps(pieces.edge(j), radius, pieces.continuity(), terms, size, from, to);
  }

  private double sizeAtJoint(int j, double radius) {
    double ratio = radius / pieces.radius(j);
    return pieces.sizeOfDerivatives(j)
        * (pieces.continuity() == 0 ? 1 : pieces.continuity() == 1 ? ratio : ratio * ratio);
  }

  /** Adds side × the derivatives of a piece at that side, taken in x/unit. */
  private void addDerivatives(int j, int side, double unit) {
    int terms = pieces.terms(j);
    for (int k = 0; k < terms; k++) {
      derivatives[k] = pieces.coefficient(j, k);
    }
    double ratio = unit / pieces.radius(j);
    double factor = side;
    for (int k = 0; k < terms; k++) {
      for (int i = terms - 2; i >= k; i--) {
        derivatives[i] += side * derivatives[i + 1];
      }
      jumps[k] += factor * derivatives[k];
      factor *= (k + 1) * ratio;
    }
  }

  /** Adds exp(iωx)/(iω) × Σ jumps[k]·(i/θ)ᵏ, of which the terms below {@code lowest} are 0. */
  private void addJumps(
      double x, double unit, int lowest, int terms, double size, int from, int to) {
    double error = pieces.accuracy() * size;
    for (int i = from; i < to; i++) {
      double omega = sums.omegas[i];
      double inverse = 1 / (omega * unit);
      double square = -inverse * inverse;
      double even = 0;
      double odd = 0;
      for (int k = (terms - 1) & ~1; k >= 0; k -= 2) {
        even = even * square + jumps[k];
        odd = odd * square + jumps[k + 1];
      }
      double scale = inverse * unit;
      double leading = lowest == 0 ? 1 : lowest == 1 ? inverse : -square;
      phase.set(omega, x, 0);
      sums.add(i, odd * inverse * scale, -even * scale, phase, error * leading * scale);
    }
  }
}
