package org.defourier.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.defourier.transform.Expansion;
import org.defourier.transform.Portion;

/** Cuts the polynomials of a fit, which may be of a high degree, into {@link Pieces}. */
public final class PanelPieces {
  /** Those that do not overlap, by where each starts. */
  private final TreeMap<Double, Portion.Piece> panels = new TreeMap<>();

  private PanelPieces() {}

  /** Adds the polynomials of a fit to a sum, and returns the rest of it, such as its tails. */
  public static Expansion addTo(PieceSum sum, Expansion side) {
    PanelPieces taken = new PanelPieces();
    List<Portion> rest = new ArrayList<>();
    for (Portion part : side.parts()) {
      if (part instanceof Portion.Piece piece && taken.hasRoomFor(piece)) {
        taken.panels.put(piece.low(), piece);
      } else {
        rest.add(part);
      }
    }
    List<Pieces> parts = taken.panels.isEmpty() ? List.of() : taken.cut();
    sum.add(parts, side.sign());
    return parts.isEmpty() ? side : new Expansion(side.sign(), rest, side.steps());
  }

  private boolean hasRoomFor(Portion.Piece piece) {
    Map.Entry<Double, Portion.Piece> before = panels.lowerEntry(piece.high());
    return piece.low() < piece.high()
        && (before == null || before.getValue().high() <= piece.low());
  }

  /** Returns the pieces of each part, or none if a panel is of a few doubles or overflows. */
  private List<Pieces> cut() {
    double[] edges =
        panels.values().stream()
            .flatMapToDouble(panel -> DoubleStream.of(panel.low(), panel.high()))
            .distinct()
            .toArray();
    List<Pieces> parts = new ArrayList<>();
    while (parts.size() < panels.firstEntry().getValue().coefficients().length) {
      PieceFitter fitter = PieceFitter.exactly(x -> onwardsFrom(x, parts.size()), 0, edges);
      if (!fitter.misses().isEmpty()) {
        return List.of();
      }
      parts.addAll(fitter.parts());
    }
    return parts;
  }

  private DoubleUnaryOperator onwardsFrom(double x, int part) {
    Portion.Piece panel = panels.floorEntry(x).getValue();
    double[] c = x < panel.high() ? panel.coefficients()[part] : new double[0];
    return offset -> legendre(c, 2 * (x - panel.low() + offset) / (panel.high() - panel.low()) - 1);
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
