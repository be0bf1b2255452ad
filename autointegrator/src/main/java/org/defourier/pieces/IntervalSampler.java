package org.defourier.pieces;

import static org.defourier.pieces.Candidate.COARSE;
import static org.defourier.pieces.Candidate.FINE;
import static org.defourier.range.Breakpoint.Kind.JOINT;

import java.util.Arrays;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Curve;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * Samples intervals in one call of an f that can only be called at doubles, and only so often. It
 * may jump at any edge, so it is never sampled on one. Not thread-safe.
 */
final class IntervalSampler implements PieceFitter.Source {
  /** From the values at the points of each degree to the slopes there. */
  private static final Matrix COARSE_SLOPES = slopes(COARSE);

  private static final Matrix FINE_SLOPES = slopes(FINE);

  private final Curve f;
  private final long limit;
  private long spent;
  private final double[] x = new double[PieceFitter.BATCH * (FINE + 1)];
  private final double[][] y;

  IntervalSampler(Curve f, long limit) {
    this.f = f;
    this.limit = limit;
    y = new double[f.parts()][x.length];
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

  @Override
  public Candidate[] between(double[] edges, int degree) {
    Chebyshev points = Chebyshev.ofDegree(degree);
    Candidate[] candidates = new Candidate[edges.length - 1];
    for (int j = 0, at = 0; j < candidates.length; j++, at += degree + 1) {
      double width = edges[j + 1] - edges[j];
      x[at] = edges[j] + Breakpoint.of(edges[j], JOINT).inset(width);
      for (int i = 1; i < degree; i++) {
        x[at + i] = edges[j] + width / 2 * (1 + points.node(i));
      }
      x[at + degree] = edges[j + 1] - Breakpoint.of(edges[j + 1], JOINT).inset(width);
    }
    spent += (long) candidates.length * (degree + 1);
    if (spent > limit) {
      throw new Failure(Obstacle.outOfBudget(limit));
    }
    f.sample(x, y, 0, candidates.length * (degree + 1));
    for (int j = 0; j < candidates.length; j++) {
      double[][] values = new double[y.length][];
      for (int part = 0; part < y.length; part++) {
        values[part] = atPoints(y[part], j * (degree + 1), degree, edges[j], edges[j + 1]);
      }
      candidates[j] = new Candidate(edges[j], edges[j + 1], values);
    }
    return candidates;
  }

  /**
   * Moves samples along their slopes to the points that were meant. Where the rows are close
   * together and far from 0, the rounding of x would otherwise be the largest error.
   */
  private double[] atPoints(double[] samples, int start, int degree, double from, double to) {
    double[] values = Arrays.copyOfRange(samples, start, start + degree + 1);
    Chebyshev points = Chebyshev.ofDegree(degree);
    Matrix toSlopes = degree == FINE ? FINE_SLOPES : COARSE_SLOPES;
    double[] slopes = toSlopes.times(values, values.length, values.length);
    double radius = (to - from) / 2;
    double perOffset = 1 / radius;
    for (int i = 0; i <= degree; i++) {
      double astray = x[start + i] - from - radius * (1 + points.node(i));
      values[i] -= slopes[i] * (astray * perOffset);
    }
    return values;
  }
}
