package org.defourier.table;

import org.defourier.pieces.PieceFitter;
import org.defourier.pieces.Pieces;
import org.jspecify.annotations.Nullable;

/** Cuts an interpolant into polynomials: its own, or fits to it that are exact to rounding. */
final class TablePieces implements PieceFitter.Source {
  /** An interval is halved until it holds no more doubles, which may take so many times. */
  private static final int MOST_HALVINGS = 2100;

  private final Interpolant curve;
  private final @Nullable Taper taper;

  /** The interval of the last sample. */
  private int row;

  private boolean overflows;

  private TablePieces(Interpolant curve, @Nullable Taper taper) {
    this.curve = curve;
    this.taper = taper;
  }

  /** Returns the pieces between two ascending points within the rows. */
  static Pieces of(Interpolant curve, @Nullable Taper taper, double from, double to) {
    int first = curve.rowAtOrBefore(from);
    int count = curve.rowAtOrBefore(Math.nextDown(to)) - first + 1;
    if (taper == null && curve instanceof Polynomials exact) {
      Pieces pieces = Pieces.exact(from, count, exact.continuity());
      for (int j = first; j < first + count; j++) {
        double end = curve.x[j + 1] < to ? curve.x[j + 1] : to;
        pieces.addPart(exact.coefficients(j), curve.x[j], curve.x[j + 1] - curve.x[j], end);
      }
      return pieces;
    }
    TablePieces source = new TablePieces(curve, taper);
    PieceFitter fitter = new PieceFitter(source, PieceFitter.FULL_PRECISION, MOST_HALVINGS);
    fitter.cover(j -> j == 0 ? from : j == count ? to : curve.x[first + j], count);
    return source.overflows ? infinite(from, to) : fitter.parts().get(0);
  }

  private static Pieces infinite(double from, double to) {
    Pieces pieces = Pieces.exact(from, 1, 0);
    pieces.addPart(new double[] {Double.POSITIVE_INFINITY}, from, to - from, to);
    return pieces;
  }

  @Override
  public int parts() {
    return 1;
  }

  @Override
  public boolean roundsX() {
    return false;
  }

  @Override
  public int continuity() {
    return 1;
  }

  @Override
  public void sample(double[] origins, double[] offsets, double[][] y, int count) {
    for (int i = 0; i < count; i++) {
      row = curve.rowAtOrBefore(origins[i], row);
      double value = curve.at(row, origins[i] - curve.x[row] + offsets[i]);
      overflows |= !Double.isFinite(value);
      y[0][i] = taper == null ? value : value * taper.at(origins[i], offsets[i]);
    }
  }
}
