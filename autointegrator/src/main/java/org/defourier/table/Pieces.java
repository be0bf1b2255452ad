package org.defourier.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.transform.Part;
import org.jspecify.annotations.Nullable;

/**
 * Adjoining polynomials, each in powers of a t that runs from −1 to 1 across it. They share flat
 * arrays, as there may be ten million.
 */
final class Pieces {
  private static final double EPSILON = Math.ulp(1.0);

  /** Below this, a misfit that halving does not lessen is rounding in the function itself. */
  private static final double PLATEAU = 1e-11;

  private final int continuity;
  private final boolean fitted;
  private double[] edges;
  private int[] starts;
  private double[] coefficients;
  private int count;
  private double accuracy;

  private Pieces(double from, int expected, int continuity, boolean fitted) {
    this.continuity = continuity;
    this.fitted = fitted;
    edges = new double[expected + 1];
    starts = new int[expected + 1];
    coefficients = new double[4 * expected];
    edges[0] = from;
    accuracy = fitted ? 4 * LegendreFit.NOISE : 4 * EPSILON;
  }

  /** Returns the pieces of an interpolant between two ascending points within its rows. */
  static Pieces of(Interpolant curve, @Nullable Taper taper, double from, double to) {
    int first = curve.rowAtOrBefore(from);
    int expected = curve.rowAtOrBefore(to) - first + 1;
    Polynomials exact = taper == null && curve instanceof Polynomials p ? p : null;
    Pieces pieces =
        new Pieces(from, expected, exact == null ? 1 : exact.continuity(), exact == null);
    for (int j = first; curve.x[j] < to; j++) {
      int interval = j;
      double origin = curve.x[j];
      double end = Math.min(to, curve.x[j + 1]);
      if (exact != null) {
        pieces.addPart(exact.coefficients(j), origin, curve.x[j + 1] - origin, end);
      } else {
        DoubleUnaryOperator f =
            taper == null
                ? offset -> curve.at(interval, offset)
                : offset -> curve.at(interval, offset) * taper.at(origin, offset);
        pieces.addFit(f, origin, end, Double.POSITIVE_INFINITY);
      }
    }
    return pieces;
  }

  /** Returns one part, real or imaginary, of a fit's ascending pieces. It is 0 in their gaps. */
  static Pieces of(List<Part.Piece> fit, int part) {
    Pieces pieces = new Pieces(fit.get(0).low(), fit.size(), 0, true);
    pieces.accuracy = 8 * EPSILON;
    for (Part.Piece piece : fit) {
      if (piece.low() > pieces.edges[pieces.count]) {
        pieces.add(new double[1], piece.low());
      }
      double[] series =
          part < piece.coefficients().length ? piece.coefficients()[part] : new double[1];
      pieces.add(LegendreFit.toPowers(series, series.length), piece.high());
    }
    return pieces;
  }

  /** Adds, up to {@code end}, a polynomial in (x − origin)/width. */
  private void addPart(double[] c, double origin, double width, double end) {
    double radius = (end - edges[count]) / 2 / width;
    double centre = (edges[count] - origin) / width + radius;
    double power = 1;
    for (int k = 0; k < c.length; k++) {
      for (int i = c.length - 2; i >= k; i--) {
        c[i] += centre * c[i + 1];
      }
      c[k] *= power;
      power *= radius;
    }
    add(c, end);
  }

  /** Adds, up to {@code end}, fits to a function of x − origin, halving until they are exact. */
  private void addFit(DoubleUnaryOperator f, double origin, double end, double parentsMisfit) {
    double start = edges[count];
    double radius = (end - start) / 2;
    LegendreFit fit = new LegendreFit(t -> f.applyAsDouble(start - origin + radius * (1 + t)));
    double misfit = fit.misfit();
    boolean improves = misfit > PLATEAU || misfit < parentsMisfit / 8;
    double middle = start + radius;
    if (misfit > LegendreFit.NOISE && improves && start < middle && middle < end) {
      addFit(f, origin, middle, misfit);
      addFit(f, origin, end, misfit);
    } else {
      accuracy = Math.max(accuracy, 4 * misfit);
      add(fit.coefficients(), end);
    }
  }

  private void add(double[] c, double end) {
    if (count + 1 == edges.length) {
      edges = Arrays.copyOf(edges, grown(edges.length));
      starts = Arrays.copyOf(starts, edges.length);
    }
    if (starts[count] + c.length > coefficients.length) {
      coefficients = Arrays.copyOf(coefficients, grown(coefficients.length));
    }
    System.arraycopy(c, 0, coefficients, starts[count], c.length);
    starts[count + 1] = starts[count] + c.length;
    edges[++count] = end;
  }

  private static int grown(int length) {
    return length + length / 2 + LegendreFit.MAX_TERMS;
  }

  int count() {
    return count;
  }

  /** Returns where piece j starts, and piece j − 1 ends. */
  double edge(int j) {
    return edges[j];
  }

  double radius(int j) {
    return (edges[j + 1] - edges[j]) / 2;
  }

  int terms(int j) {
    return starts[j + 1] - starts[j];
  }

  double coefficient(int j, int power) {
    return coefficients[starts[j] + power];
  }

  double at(int j, double t) {
    double sum = 0;
    for (int i = starts[j + 1] - 1; i >= starts[j]; i--) {
      sum = sum * t + coefficients[i];
    }
    return sum;
  }

  /** Returns a bound on the absolute value of a piece. */
  double size(int j) {
    return size(j, 0);
  }

  private double size(int j, int leastPower) {
    double sum = 0;
    for (int i = starts[j] + leastPower; i < starts[j + 1]; i++) {
      sum += Math.abs(coefficients[i]);
    }
    return sum;
  }

  /**
   * Returns what {@link #accuracy} is a share of in the derivatives of a piece. A fit's rounding is
   * in proportion to its value, and grows by about the degree squared when it is differentiated.
   */
  double sizeOfDerivatives(int j) {
    return terms(j) * terms(j) * size(j, fitted ? 0 : 1);
  }

  /** Returns how many of the value and its derivatives are continuous where pieces meet. */
  int continuity() {
    return continuity;
  }

  /** Returns the error of a piece and of its transform, as a share of its {@link #size}. */
  double accuracy() {
    return accuracy;
  }
}
