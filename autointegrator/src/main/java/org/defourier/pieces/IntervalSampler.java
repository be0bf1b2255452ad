package org.defourier.pieces;

import java.util.Arrays;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;

/** Samples intervals at their Chebyshev points, in one call of the function. Not thread-safe. */
final class IntervalSampler {
  /** An edge may have been computed, and so be a few ulps from the jump that it stands for. */
  private static final double INSET_ULPS = 16;

  /** The edge at 0 is exact, and is approached to this share of the interval. */
  private static final double INSET_AT_ZERO = 0x1p-80;

  /** From the values at the points of each degree to the slopes there. */
  private static final Matrix COARSE_SLOPES = slopes(Candidate.COARSE);

  private static final Matrix FINE_SLOPES = slopes(Candidate.FINE);

  private final PieceFitter.Source source;
  private final double[] origins;
  private final double[] offsets;
  private final double[][] y;

  IntervalSampler(PieceFitter.Source source, int mostIntervals) {
    this.source = source;
    origins = new double[mostIntervals * (Candidate.FINE + 1)];
    offsets = new double[origins.length];
    y = new double[source.parts()][origins.length];
  }

  /** The differentiation matrix of barycentric interpolation (Berrut and Trefethen, 2004). */
  private static Matrix slopes(int degree) {
    Chebyshev points = Chebyshev.ofDegree(degree);
    double[][] columns = new double[degree + 1][degree + 1];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        if (j != i) {
          double ratio = (i % degree == 0 ? 2.0 : 1) / (j % degree == 0 ? 2 : 1);
          columns[j][i] = ((i + j) % 2 == 0 ? ratio : -ratio) / (points.node(i) - points.node(j));
          columns[i][i] -= columns[j][i];
        }
      }
    }
    return new Matrix(columns);
  }

  /** Returns a candidate for each interval between some edges. */
  Candidate[] between(double[] edges, boolean fine) {
    int degree = fine ? Candidate.FINE : Candidate.COARSE;
    Chebyshev points = Chebyshev.ofDegree(degree);
    Candidate[] candidates = new Candidate[edges.length - 1];
    for (int j = 0, at = 0; j < candidates.length; j++, at += degree + 1) {
      double width = edges[j + 1] - edges[j];
      for (int i = 0; i <= degree; i++) {
        origins[at + i] = edges[j];
        offsets[at + i] = width / 2 * (1 + points.node(i));
      }
      if (source.roundsX()) {
        offsets[at] = inset(edges[j], width);
        origins[at + degree] = edges[j + 1];
        offsets[at + degree] = -inset(edges[j + 1], width);
      }
    }
    source.sample(origins, offsets, y, candidates.length * (degree + 1));
    for (int j = 0; j < candidates.length; j++) {
      candidates[j] = candidate(edges[j], edges[j + 1], j * (degree + 1), degree);
    }
    return candidates;
  }

  private static double inset(double edge, double width) {
    return edge == 0 ? INSET_AT_ZERO * width : Math.min(INSET_ULPS * Math.ulp(edge), width / 8);
  }

  private Candidate candidate(double from, double to, int start, int degree) {
    double[][] values = new double[y.length][];
    for (int part = 0; part < y.length; part++) {
      values[part] = Arrays.copyOfRange(y[part], start, start + degree + 1);
      if (source.roundsX()) {
        moveToPoints(values[part], from, (to - from) / 2, start);
      }
    }
    return new Candidate(from, to, values);
  }

  /**
   * Moves samples along their slopes to the points that were meant. Where the rows are close
   * together and far from 0, the rounding of x would otherwise be the largest error.
   */
  private void moveToPoints(double[] values, double from, double radius, int start) {
    int size = values.length;
    Chebyshev points = Chebyshev.ofDegree(size - 1);
    double[] slopes =
        (size > Candidate.FINE ? FINE_SLOPES : COARSE_SLOPES).times(values, size, size);
    double perOffset = 1 / radius;
    for (int i = 0; i < size; i++) {
      double astray =
          origins[start + i] - from - radius * (1 + points.node(i)) + offsets[start + i];
      values[i] -= slopes[i] * (astray * perOffset);
    }
  }
}
