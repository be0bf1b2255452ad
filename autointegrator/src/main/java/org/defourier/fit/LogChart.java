package org.defourier.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.transform.Part;
import org.jspecify.annotations.Nullable;

/**
 * Some octaves of the distance d along a ray, with t linear in ln d. Powers and logarithms of d are
 * smooth in it, so slow tails and singular ends need few nodes.
 *
 * @param inner the distance at which it starts, a power of two
 * @param octaves how many it spans, from 2 on
 * @param still whether the kernel hardly turns within its outer distance. Then p is f d^(1+order),
 *     which weighs an error as the integral does, and it may span many octaves
 */
record LogChart(Ray ray, double inner, int octaves, boolean still) implements Chart {
  /** The most octaves of a chart across which the kernel turns. */
  static final int WIDEST = Part.Octaves.WIDEST;

  /** The most octaves of a still one. */
  static final int WIDEST_STILL = 32;

  /** Returns the chart of one octave or more. */
  static Chart of(Ray ray, double inner, int octaves, boolean still) {
    if (octaves > 1) {
      return new LogChart(ray, inner, octaves, still);
    }
    double near = ray.point(inner);
    double far = ray.point(2 * inner);
    return new LinearChart(Math.min(near, far), Math.max(near, far));
  }

  double outer() {
    return inner * (1L << octaves);
  }

  @Override
  public double low() {
    return ray.point(ray.direction() > 0 ? inner : outer());
  }

  @Override
  public double high() {
    return ray.point(ray.direction() > 0 ? outer() : inner);
  }

  @Override
  public @Nullable Breakpoint beside(int end) {
    return null;
  }

  @Override
  public int firstDegree() {
    return octaves > 2 * WIDEST || (inner == ray.origin().radius() && ray.origin().isSteep())
        ? 32
        : 16;
  }

  @Override
  public int highestDegree() {
    return still ? Chart.super.highestDegree() : LogTables.HIGHEST_PIECE;
  }

  @Override
  public void placeNodes(int degree, double[] x) {
    double[] ratios = LogTables.ratios(octaves);
    int stride = (ratios.length - 1) / degree;
    double origin = ray.origin().at();
    double unit = ray.direction() * inner;
    for (int j = 0; j <= degree; j++) {
      x[j] = origin + unit * ratios[j * stride];
    }
  }

  @Override
  public double coordinate(double x) {
    return Math.log(ray.distance(x) / inner) * (2 / (Powers.LN2 * octaves)) - 1;
  }

  @Override
  public void toCoordinates(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = coordinate(x[i]);
    }
  }

  @Override
  public boolean isDamped() {
    return still;
  }

  @Override
  public double damping(double x) {
    return still ? Powers.of(ray.distance(x) / outer(), 1 + ray.order()) : 1;
  }

  @Override
  public double weight(Band band, double omega, double turns) {
    if (still) {
      double kernel =
          ray.order() == 0
              ? band.bound(omega, low(), high())
              : band.envelope().leading(omega * outer());
      return kernel * outer() * (Powers.LN2 * octaves);
    }
    return band.weight(omega, low(), high(), turns);
  }

  @Override
  public double slip(Series series) {
    return still ? ray.rounding(outer()) * series.size(series.degree()) : 0;
  }

  @Override
  public void addParts(double[][] coefficients, int terms, Band band, List<Part> parts) {
    if (still) {
      int count = band.terms(ray.origin().at(), outer());
      double[][] moments = LogTables.apply(LogTables.moments(octaves), coefficients, terms, count);
      parts.add(new Part.Tip(ray.origin().at(), ray.direction() * outer(), ray.order(), moments));
      return;
    }
    if (band.lowest() < band.highest() && ray.origin().at() == 0 && ray.direction() > 0) {
      double[][] kept = new double[coefficients.length][];
      Arrays.setAll(kept, part -> Arrays.copyOf(coefficients[part], terms));
      parts.add(
          new Part.Octaves(
              inner,
              octaves,
              kept,
              series -> addPieces(series, series[0].length, new ArrayList<>())));
    } else {
      addPieces(coefficients, terms, parts);
    }
  }

  /** Cuts a polynomial into a piece for each octave, and returns the list that it adds them to. */
  private List<Part> addPieces(double[][] coefficients, int terms, List<Part> parts) {
    // One of three octaves needs at most 0.7 of the terms, but ln d itself needs 16 for 12 digits.
    double[] c = coefficients[0];
    boolean coarse = terms == 17 && Math.abs(c[15]) + Math.abs(c[16]) > 1e-11 * Math.abs(c[0]);
    int count = coarse ? 16 : octaves == 2 && terms > 24 ? 32 : 24;
    for (int i = 0; i < octaves; i++) {
      double[][] legendre =
          LogTables.apply(LogTables.piece(octaves, i), coefficients, terms, count);
      double near = ray.point(inner * (1 << i));
      double far = ray.point(inner * (2 << i));
      if (ray.direction() < 0) {
        reflect(legendre);
      }
      parts.add(new Part.Piece(Math.min(near, far), Math.max(near, far), legendre));
    }
    return parts;
  }

  private static void reflect(double[][] legendre) {
    for (double[] c : legendre) {
      for (int k = 1; k < c.length; k += 2) {
        c[k] = -c[k];
      }
    }
  }

  /** Returns the polynomial of the {@link #WIDEST} chart as all of f from its lower end on. */
  Part remainder(double[][] coefficients, int terms) {
    return new Part.Remainder(
        low(),
        inner,
        LogTables.apply(LogTables.derivatives(), coefficients, terms, Part.Remainder.TERMS));
  }

  /** Returns its two halves, the lower first. */
  List<Chart> halves() {
    int first = octaves / 2;
    Chart near = of(ray, inner, first, still);
    Chart far = of(ray, inner * (1L << first), octaves - first, still);
    return ray.direction() > 0 ? List.of(near, far) : List.of(far, near);
  }
}
