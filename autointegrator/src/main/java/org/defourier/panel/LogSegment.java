package org.defourier.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Matrix;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.transform.Portion;
import org.defourier.transform.Shape;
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
  public static final int WIDEST = 4;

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
    double origin = ray.origin().at();
    if (still) {
      int terms = series.terms();
      int count = band.terms(origin, outer());
      double[][] moments = series.map(c -> LogTables.moments(octaves).times(c, terms, count));
      parts.add(new Portion.Tip(origin, ray.direction() * outer(), ray.order(), moments));
    } else {
      Shape shape = new Shape(Shape.Sort.OCTAVES, origin, ray.direction() * inner, octaves);
      parts.add(series.on(shape, outer(), this::pieces));
    }
  }

  /** Cuts a polynomial into a piece for each octave. */
  private List<Portion.Piece> pieces(double[][] coefficients, int terms) {
    double[][] table = LogTables.pieces(octaves);
    int count = table[0].length / octaves;
    double[][][] legendre = new double[octaves][][];
    for (int i = 0; i < octaves; i++) {
      legendre[i] = new double[coefficients.length][];
    }
    for (int part = 0; part < coefficients.length; part++) {
      double[] all = new double[table[0].length];
      ArrayMath.INSTANCE.addCombination(table, coefficients[part], terms, 1, all);
      for (int k = 1; ray.direction() < 0 && k < all.length; k += 2) {
        all[k] = -all[k];
      }
      for (int i = 0; i < octaves; i++) {
        legendre[i][part] = Arrays.copyOfRange(all, i * count, (i + 1) * count);
      }
    }
    List<Portion.Piece> pieces = new ArrayList<>(octaves);
    for (int i = 0; i < octaves; i++) {
      double near = ray.point(inner * (1 << i));
      double far = ray.point(inner * (2 << i));
      pieces.add(new Portion.Piece(Math.min(near, far), Math.max(near, far), legendre[i]));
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
