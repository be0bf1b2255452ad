package org.defourier.fit;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.transform.Part;
import org.jspecify.annotations.Nullable;

/**
 * The plain chart: t is linear in x. At a breakpoint its end node lies just inside, where f has its
 * value from this side.
 *
 * @param below the breakpoint next to its lower end, if any
 * @param above the one next to its upper end
 */
record LinearChart(double low, double high, @Nullable Breakpoint below, @Nullable Breakpoint above)
    implements Chart {
  /** Creates a chart with no breakpoint at either end. */
  LinearChart(double low, double high) {
    this(low, high, null, null);
  }

  @Override
  public @Nullable Breakpoint beside(int end) {
    return end < 0 ? below : above;
  }

  @Override
  public void placeNodes(int degree, double[] x) {
    Chebyshev nodes = Chebyshev.ofDegree(degree);
    double radius = width() / 2;
    for (int j = 1; j < degree; j++) {
      x[j] = low + radius * (1 + nodes.node(j));
    }
    x[0] = below == null ? low : low + below.inset(width());
    x[degree] = above == null ? high : high - above.inset(width());
  }

  @Override
  public double coordinate(double x) {
    return 2 * ((x - low) / width()) - 1;
  }

  @Override
  public void toCoordinates(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = coordinate(x[i]);
    }
  }

  @Override
  public boolean isDamped() {
    return false;
  }

  @Override
  public double damping(double x) {
    return 1;
  }

  @Override
  public double weight(Band band, double omega, double turns) {
    return band.weight(omega, low, high, turns);
  }

  @Override
  public double slip(Series series) {
    return (below == null ? 0 : below.doubt() * series.size(0))
        + (above == null ? 0 : above.doubt() * series.size(series.degree()));
  }

  @Override
  public void addParts(double[][] coefficients, int terms, Band band, List<Part> parts) {
    double[][] legendre = new double[coefficients.length][];
    for (int part = 0; part < legendre.length; part++) {
      legendre[part] = Chebyshev.toLegendre(coefficients[part], terms);
    }
    parts.add(new Part.Piece(low, high, legendre));
  }

  /** Returns its two halves. */
  List<Chart> halves() {
    return cut(0.5);
  }

  /** Returns its two parts, the first with a share of its width. */
  List<Chart> cut(double share) {
    double middle = low + share * width();
    return List.of(
        new LinearChart(low, middle, below, null), new LinearChart(middle, high, null, above));
  }
}
