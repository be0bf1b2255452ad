package org.defourier.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.maths.Matrix;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.transform.Portion;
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
public record LogSegment(Ray ray, double inner, int octaves, boolean still) implements Segment {
  /** The most octaves of a segment across which the kernel turns. */
  public static final int WIDEST = Portion.Octaves.WIDEST;

  /** The most octaves of a still one. */
  public static final int WIDEST_STILL = 32;

  /** Returns the segment of one octave or more. */
  public static Segment of(Ray ray, double inner, int octaves, boolean still) {
    if (octaves > 1) {
      return new LogSegment(ray, inner, octaves, still);
    }
    double near = ray.point(inner);
    double far = ray.point(2 * inner);
    return new LinearSegment(Math.min(near, far), Math.max(near, far));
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
    return still ? Segment.super.highestDegree() : LogTables.HIGHEST_PIECE;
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
    return Math.log(ray.distance(x) / inner) * (2 / (PowerMath.LN2 * octaves)) - 1;
  }

  @Override
  public double scaleAt(double x) {
    return ray.distance(x);
  }

  @Override
  public boolean suitsSearch() {
    return octaves <= WIDEST;
  }

  @Override
  public boolean isDamped() {
    return still;
  }

  @Override
  public double damping(double x) {
    return still ? PowerMath.of(ray.distance(x) / outer(), 1 + ray.order()) : 1;
  }

  @Override
  public double weight(Band band, double omega, double turns) {
    if (still) {
      double kernel =
          ray.order() == 0
              ? band.bound(omega, low(), high())
              : band.envelope().leading(omega * outer());
      return kernel * outer() * (PowerMath.LN2 * octaves);
    }
    return band.weight(omega, low(), high(), turns);
  }

  @Override
  public double slip(ChebyshevSeries series) {
    return still ? ray.rounding(outer()) * series.size(series.degree()) : 0;
  }

  @Override
  public void addParts(ChebyshevSeries series, Band band, List<Portion> parts) {
    int terms = series.terms();
    if (still) {
      int count = band.terms(ray.origin().at(), outer());
      double[][] moments = series.map(c -> LogTables.moments(octaves).times(c, terms, count));
      parts.add(
          new Portion.Tip(ray.origin().at(), ray.direction() * outer(), ray.order(), moments));
    } else if (band.lowest() < band.highest() && ray.origin().at() == 0 && ray.direction() > 0) {
      double[][] kept = series.map(c -> Arrays.copyOf(c, terms));
      parts.add(new Portion.Octaves(inner, octaves, kept, c -> pieces(c, c[0].length)));
    } else {
      parts.addAll(pieces(series.coefficients, terms));
    }
  }

  /** Cuts a polynomial into a piece for each octave. */
  private List<Portion> pieces(double[][] coefficients, int terms) {
    // One of three octaves needs at most 0.7 of the terms, but ln d itself needs 16 for 12 digits.
    double[] c = coefficients[0];
    boolean coarse = terms == 17 && Math.abs(c[15]) + Math.abs(c[16]) > 1e-11 * Math.abs(c[0]);
    int count = coarse ? 16 : octaves == 2 && terms > 24 ? 32 : 24;
    List<Portion> pieces = new ArrayList<>(octaves);
    for (int i = 0; i < octaves; i++) {
      double[][] legendre = new double[coefficients.length][];
      for (int part = 0; part < legendre.length; part++) {
        legendre[part] = LogTables.piece(octaves, i).times(coefficients[part], terms, count);
        for (int k = 1; ray.direction() < 0 && k < count; k += 2) {
          legendre[part][k] *= -1;
        }
      }
      double near = ray.point(inner * (1 << i));
      double far = ray.point(inner * (2 << i));
      pieces.add(new Portion.Piece(Math.min(near, far), Math.max(near, far), legendre));
    }
    return pieces;
  }

  /** Returns the polynomial of the {@link #WIDEST} segment as all of f from its lower end on. */
  public Portion remainder(ChebyshevSeries series) {
    Matrix derivatives = LogTables.derivatives();
    return new Portion.Remainder(
        low(),
        inner,
        series.map(c -> derivatives.times(c, series.terms(), Portion.Remainder.TERMS)));
  }

  @Override
  public List<Segment> split(Panel panel, Allowance allowed, Band band) {
    int first = octaves / 2;
    Segment near = of(ray, inner, first, still);
    Segment far = of(ray, inner * (1L << first), octaves - first, still);
    return ray.direction() > 0 ? List.of(near, far) : List.of(far, near);
  }
}
