package org.defourier.table;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.defourier.Interpolation;
import org.defourier.pieces.PieceFitter;
import org.defourier.pieces.Pieces;
import org.jspecify.annotations.Nullable;

/** A curve through rows whose x ascends. Interval j lies between rows j and j + 1. Immutable. */
abstract sealed class Interpolant permits Polyline, Hermite, LogSpline {
  final double[] x;
  final double[] y;

  /** Where the last point lay, as a guess for the next. Threads may race: any row will do. */
  private int lastRow;

  Interpolant(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the curve through two rows or more, and keeps the arrays. */
  static Interpolant of(Interpolation method, double[] x, double[] y) {
    return switch (method) {
      case CUBIC -> Hermite.of(x, y, Slopes::spline);
      case LINEAR -> new Polyline(x, y);
      case PCHIP -> Hermite.of(x, y, Slopes::pchip);
      case LOG -> new LogSpline(x, y);
    };
  }

  /**
   * Returns the value at {@code x[interval] + offset}. That sum is never formed, as it would round
   * away digits that matter where the rows are close together and far from 0.
   */
  abstract double at(int interval, double offset);

  /** Returns the value at a point from the first row to the last. */
  final double at(double point) {
    int row = rowAtOrBefore(point);
    return point == x[row] ? y[row] : at(row, point - x[row]);
  }

  /** Returns the last row at or before a point, soonest if that is the last found or the next. */
  private int rowAtOrBefore(double point) {
    int row = lastRow;
    if (!(x[row] <= point && row + 1 < x.length && point < x[row + 1])) {
      boolean next = row + 2 < x.length && x[row + 1] <= point && point < x[row + 2];
      int found = next ? row + 1 : Arrays.binarySearch(x, point + 0.0);
      row = found >= 0 ? found : -found - 2;
      lastRow = row;
    }
    return row;
  }

  /**
   * Returns the polynomials between two ascending points within the rows: its own, or fits to it
   * that are exact to rounding.
   */
  final Pieces pieces(double from, double to, @Nullable Taper taper) {
    int first = rowAtOrBefore(from);
    int end = rowAtOrBefore(Math.nextDown(to)) + 1;
    if (taper == null && this instanceof Polynomials exact) {
      Pieces pieces = new Pieces(from, end - first, exact.continuity(), false);
      for (int j = first; j < end; j++) {
        pieces.addPart(exact.coefficients(j), x[j], x[j + 1] - x[j], j + 1 < end ? x[j + 1] : to);
      }
      return pieces;
    }
    double[] edges = Arrays.copyOfRange(x, first, end + 1);
    edges[0] = from;
    edges[end - first] = to;
    PieceFitter fitter = PieceFitter.exactly(start -> onwardsFrom(start, taper), 1, edges);
    if (fitter.overflows()) {
      Pieces infinite = new Pieces(from, 1, 0, false);
      infinite.addPart(new double[] {Double.POSITIVE_INFINITY}, from, to - from, to);
      return infinite;
    }
    return fitter.parts().get(0);
  }

  private DoubleUnaryOperator onwardsFrom(double start, @Nullable Taper taper) {
    int row = rowAtOrBefore(start);
    return offset ->
        at(row, start - x[row] + offset) * (taper == null ? 1 : taper.at(start, offset));
  }
}
