package org.defourier.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.defourier.transform.Expansion;
import org.defourier.transform.Portion;

/** Cuts the polynomials of a fit, which may be of a high degree, into {@link Pieces}. */
final class PanelPieces implements PieceFitter.Source {
  /** A polynomial of degree 64 is steepest at its ends, and needs about ten there. */
  private static final int MOST_HALVINGS = 40;

  /** Those that do not overlap, ascending, and where each starts. */
  private final List<Portion.Piece> panels = new ArrayList<>();

  private final double[] lows;
  private final List<Portion> rest = new ArrayList<>();

  PanelPieces(Expansion side) {
    List<Portion.Piece> all = new ArrayList<>();
    for (Portion part : side.parts()) {
      if (part instanceof Portion.Piece piece && piece.low() < piece.high()) {
        all.add(piece);
      } else {
        rest.add(part);
      }
    }
    all.sort(Comparator.comparingDouble(Portion.Piece::low));
    for (Portion.Piece piece : all) {
      double reached = panels.isEmpty() ? piece.low() : panels.get(panels.size() - 1).high();
      if (piece.low() > reached) {
        panels.add(new Portion.Piece(reached, piece.low(), new double[parts()][1]));
      }
      if (piece.low() < reached) {
        rest.add(piece);
      } else {
        panels.add(piece);
      }
    }
    lows = panels.stream().mapToDouble(Portion.Piece::low).toArray();
  }

  /** Returns the pieces of the real part, and of the imaginary if there is one. */
  List<Pieces> cut() {
    if (panels.isEmpty()) {
      return List.of();
    }
    PieceFitter fitter = new PieceFitter(this, PieceFitter.FULL_PRECISION, MOST_HALVINGS);
    fitter.cover(j -> j < lows.length ? lows[j] : panels.get(j - 1).high(), lows.length);
    if (!fitter.misses().isEmpty()) {
      // Only a panel of a few doubles, or one that overflows, cannot be cut.
      rest.addAll(panels);
      return List.of();
    }
    return fitter.parts();
  }

  /** Returns the parts of the fit that {@link #cut} has left out. */
  List<Portion> rest() {
    return rest;
  }

  @Override
  public int parts() {
    return panels.get(0).coefficients().length;
  }

  @Override
  public boolean roundsX() {
    return false;
  }

  @Override
  public int continuity() {
    return 0;
  }

  @Override
  public void sample(double[] origins, double[] offsets, double[][] y, int count) {
    Portion.Piece panel = panels.get(0);
    for (int i = 0; i < count; i++) {
      if (i == 0 || origins[i] != origins[i - 1]) {
        int found = Arrays.binarySearch(lows, origins[i]);
        panel = panels.get(found >= 0 ? found : -found - 2);
      }
      double t = 2 * (origins[i] - panel.low() + offsets[i]) / (panel.high() - panel.low()) - 1;
      for (int part = 0; part < y.length; part++) {
        y[part][i] = legendre(panel.coefficients()[part], t);
      }
    }
  }

  /** Clenshaw's recurrence for Σ c(k) Pₖ(t). */
  private static double legendre(double[] c, double t) {
    double sum = 0;
    double last = 0;
    for (int k = c.length - 1; k >= 0; k--) {
      double next = c[k] + (2 * k + 1.0) / (k + 1) * t * sum - (k + 1.0) / (k + 2) * last;
      last = sum;
      sum = next;
    }
    return sum;
  }
}
