package org.defourier.table;

import java.util.Arrays;

/** A curve through rows whose x ascends. Interval j lies between rows j and j + 1. Immutable. */
public abstract sealed class Interpolant permits Polyline, Hermite, LogSpline {
  /** A way to interpolate. It keeps the arrays, of which there are at least two rows. */
  @FunctionalInterface
  public interface Method {
    /** Straight lines between the rows. */
    Method LINEAR = Polyline::new;

    /** The not-a-knot cubic spline. */
    Method SPLINE = (x, y) -> Hermite.of(x, y, Slopes::spline);

    /** The piecewise cubic that is monotonic wherever the rows are. */
    Method PCHIP = (x, y) -> Hermite.of(x, y, Slopes::pchip);

    /** The not-a-knot spline of ln|y| in ln x. x must be positive, and y of one sign. */
    Method LOG = LogSpline::new;

    /** Returns the curve through these rows. */
    Interpolant through(double[] x, double[] y);
  }

  final double[] x;
  final double[] y;

  /** Where the last point lay, as a guess for the next. Threads may race: any row will do. */
  private int lastRow;

  Interpolant(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /**
   * Returns the value at {@code x[interval] + offset}. That sum is never formed, as it would round
   * away digits that matter where the rows are close together and far from 0.
   */
  abstract double at(int interval, double offset);

  /** Returns the value at a point from the first row to the last. */
  final double at(double point) {
    int row = rowAtOrBefore(point, lastRow);
    if (row != lastRow) {
      lastRow = row;
    }
    return point == x[row] ? y[row] : at(row, point - x[row]);
  }

  /** Returns the last row at or before a point, soonest if it is a guessed one or the next. */
  final int rowAtOrBefore(double point, int guess) {
    if (guess + 2 < x.length && x[guess] <= point && point < x[guess + 2]) {
      return point < x[guess + 1] ? guess : guess + 1;
    }
    return rowAtOrBefore(point);
  }

  /** Returns the last row whose x is at most this point, or −1. */
  final int rowAtOrBefore(double point) {
    int found = Arrays.binarySearch(x, point + 0.0);
    return found >= 0 ? found : -found - 2;
  }
}
