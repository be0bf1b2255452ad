package org.defourier.panel;

import static org.defourier.panel.PanelTuning.UNEVEN;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.range.Breakpoint;
import org.defourier.transform.Portion;
import org.defourier.transform.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The plain segment: t is linear in x. At a breakpoint its end node lies just inside, where f has
 * its value from this side.
 *
 * @param below the breakpoint next to its lower end, if any
 * @param above the one next to its upper end
 */
public record LinearSegment(
    double low, double high, @Nullable Breakpoint below, @Nullable Breakpoint above)
    implements Segment {
  /** Creates a segment with no breakpoint at either end. */
  public LinearSegment(double low, double high) {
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

  /** The commonest segment has a loop of its own, for the JIT to inline. */
  @Override
  public void toCoordinates(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = coordinate(x[i]);
    }
  }

  /** Rounding the sum would blur a fast wave. */
  @Override
  public double coordinate(double x, double offset) {
    return coordinate(x) + 2 * offset / width();
  }

  @Override
  public boolean suitsWaves() {
    return true;
  }

  @Override
  public double weight(Band band, double omega, double turns) {
    return band.weight(omega, low, high, turns);
  }

  @Override
  public double slip(ChebyshevSeries series) {
    return (below == null ? 0 : below.doubt() * series.size(0))
        + (above == null ? 0 : above.doubt() * series.size(series.degree()));
  }

  @Override
  public void addParts(ChebyshevSeries series, Band band, List<Portion> parts) {
    parts.add(series.on(new Shape(Shape.Sort.LINEAR, low, width(), 0), width(), this::piece));
  }

  private List<Portion.Piece> piece(double[][] coefficients, int terms) {
    double[][] legendre = new double[coefficients.length][];
    for (int part = 0; part < legendre.length; part++) {
      legendre[part] = Chebyshev.toLegendre(coefficients[part], terms);
    }
    return List.of(new Portion.Piece(low, high, legendre));
  }

  @Override
  public List<Segment> split(Panel panel, Allowance allowed, Band band) {
    double middle = low + (panel.grade == Panel.Grade.DETAILED ? UNEVEN : 0.5) * width();
    return List.of(
        new LinearSegment(low, middle, below, null), new LinearSegment(middle, high, null, above));
  }
}
