package org.defourier.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.defourier.bessel.Stretch;

/**
 * Merges the narrow pieces of a table under a Bessel kernel, whose moments are costly. Where the
 * kernel is as good as a polynomial, it sees only the first Legendre coefficients of f. So a run of
 * pieces can be replaced by those, once for each octave of ω. Thread-safe.
 */
final class Merger {
  /** A merged piece costs about as much as this many narrow ones. */
  private static final int SHORTEST_RUN = 4;

  private static final int TERMS = Stretch.HIGHEST_DEGREE + 1;

  private final double nu;
  private final List<Part> parts;
  private final Map<Integer, List<Part>> byOctave = new ConcurrentHashMap<>();

  Merger(double nu, List<Part> parts) {
    this.nu = nu;
    this.parts = parts;
  }

  /** Returns parts with the same transform at an ω > 0. */
  List<Part> at(double omega) {
    return byOctave.computeIfAbsent(
        Math.getExponent(Math.nextDown(omega)), exponent -> upTo(Math.scalb(2.0, exponent)));
  }

  private List<Part> upTo(double omega) {
    List<Part> merged = new ArrayList<>();
    for (int start = 0; start < parts.size(); ) {
      List<Part.Piece> run = run(start, omega);
      boolean pays = run.size() >= SHORTEST_RUN;
      merged.add(pays ? project(run) : parts.get(start));
      start += pays ? run.size() : 1;
    }
    return merged;
  }

  /** Returns the adjoining pieces, from an index on, across which the kernel is a polynomial. */
  private List<Part.Piece> run(int start, double omega) {
    List<Part.Piece> run = new ArrayList<>();
    for (int i = start; i < parts.size() && parts.get(i) instanceof Part.Piece piece; i++) {
      double low = run.isEmpty() ? piece.low() : run.get(0).low();
      boolean adjoins = run.isEmpty() || run.get(run.size() - 1).high() == piece.low();
      if (!adjoins
          || omega * (piece.high() - low) > Stretch.longestLevel(nu, omega * piece.high())) {
        break;
      }
      run.add(piece);
    }
    return run;
  }

  private static Part.Piece project(List<Part.Piece> run) {
    double[][] series = new double[run.get(0).coefficients().length][TERMS];
    Part.Piece whole = new Part.Piece(run.get(0).low(), run.get(run.size() - 1).high(), series);
    double[] moments = new double[TERMS];
    for (Part.Piece piece : run) {
      for (int part = 0; part < series.length; part++) {
        double[] c = piece.coefficients()[part];
        Arrays.setAll(
            moments, k -> k < c.length ? c[k] * (piece.high() - piece.low()) / (2 * k + 1) : 0);
        double[] weights = ProductRule.weights(moments, TERMS - 1);
        ProductRule.addMoments(weights, piece.low(), piece.high(), whole, series[part], TERMS);
      }
    }
    for (double[] c : series) {
      Arrays.setAll(c, k -> c[k] * (2 * k + 1) / (whole.high() - whole.low()));
    }
    return whole;
  }
}
