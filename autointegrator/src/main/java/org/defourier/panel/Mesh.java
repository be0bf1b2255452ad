package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import org.defourier.maths.Chebyshev;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Curve;
import org.defourier.sample.Samples;
import org.defourier.transform.Expansion;
import org.defourier.transform.Portion;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/** The panels on one side of 0, as a function of |x| and ascending, and the sampling of more. */
public final class Mesh {
  /** A sample takes up to 100 bytes, with its share of the panels. */
  private static final long MOST_SAMPLES = Runtime.getRuntime().maxMemory() / 100;

  /**
   * At a stated breakpoint, f is also sampled at these shares of the panel, for a narrower scale.
   */
  private static final double[] END_CHECKS = {0x1p-14, 0x1p-24, 0x1p-36};

  public final Samples samples;
  public final Band band;
  public final Lattice lattice;

  /** The samples are those of f(sign × x). */
  public final int sign;

  /** Where the side starts. */
  public final double low;

  /** Where it ends, which may be ∞. */
  public final double high;

  /** The places of the features that searches have found. */
  public final List<Double> found = new ArrayList<>();

  private final BitSet nodes = new BitSet(512);
  private final double[] points = new double[Chebyshev.HIGHEST + 1];
  private List<Panel> panels = List.of();

  private boolean oscillates;

  public Mesh(Curve curve, Band band, Lattice lattice, double low, double high) {
    samples = new Samples(curve);
    sign = lattice.sign();
    this.band = band;
    this.lattice = lattice;
    this.low = low;
    this.high = high;
  }

  /** Samples the first panels, from the first of some breakpoints to the last. */
  public void cover(List<Breakpoint> breaks) {
    int spans = breaks.size() - 1;
    int usual = spans <= FEW_SPANS ? 32 : spans <= MANY_SPANS ? 16 : 8;
    samples.reserve(samples.count() + spans * (usual + 1 + 2 * END_CHECKS.length));
    List<Panel> first = new ArrayList<>(spans);
    for (int i = 0; i <= spans; i++) {
      Breakpoint point = breaks.get(i);
      if (point.kind() == Breakpoint.Kind.PEAK) {
        Segment top = new LinearSegment(point.at() - point.radius(), point.at() + point.radius());
        first.add(sample(top, top.firstDegree(), false));
      }
      for (Segment segment :
          i < spans ? Layout.span(point, breaks.get(i + 1), band) : List.<Segment>of()) {
        boolean stated = segment.beside(-1) != null || segment.beside(1) != null;
        first.add(sample(segment, stated ? usual : segment.firstDegree(), false));
        sampleNearEnds(segment);
      }
    }
    panels = first;
  }

  /** Returns whether f has been found to oscillate for ever. */
  public boolean oscillates() {
    return oscillates;
  }

  public void markOscillating() {
    oscillates = true;
  }

  /** Returns the errors of the present panels at any ω, whatever becomes of the mesh. */
  public DoubleFunction<Errors> errors() {
    List<Panel> present = panels;
    Curve curve = samples.curve();
    // The windows of an oscillating tail would take small detail for a wave.
    boolean heedsDetail = !oscillates;
    return omega -> Errors.of(band, curve, present, omega, heedsDetail);
  }

  /** Returns the panels. The list is replaced, and never changed. */
  public List<Panel> panels() {
    return panels;
  }

  public void setPanels(List<Panel> others) {
    panels = others;
  }

  public Panel last() {
    return panels.get(panels.size() - 1);
  }

  /**
   * Samples segments that start at x, and puts them in the place of all the panels from there on.
   */
  public void replaceFrom(double x, List<Segment> segments) {
    List<Panel> changed = new ArrayList<>(panels.subList(0, indexOf(x) + 1));
    changed.addAll(sample(segments, false));
    panels = changed;
  }

  /** Returns the parts of the first panels. */
  public List<Portion> parts(int count) {
    List<Portion> parts = new ArrayList<>(2 * count + 1);
    for (int i = 0; i < count; i++) {
      ChebyshevSeries series = panels.get(i).series;
      if (series.size > 0) {
        panels.get(i).segment.addParts(series, band, parts);
      }
    }
    return parts;
  }

  /** Returns all the panels, as an approximation that is 0 beyond them. */
  public Expansion expansion() {
    return new Expansion(sign, parts(panels.size()), List.of());
  }

  /** Replaces one panel. */
  public void replace(int index, List<Panel> others) {
    List<Panel> changed = new ArrayList<>(panels);
    changed.remove(index);
    changed.addAll(index, others);
    panels = changed;
  }

  /** Returns the index of the last panel that starts below x, or −1. */
  public int indexOf(double x) {
    int below = -1;
    int above = panels.size();
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (panels.get(middle).low < x) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }

  /** Returns whether sample i was taken as a node of some panel. */
  public boolean isNode(int i) {
    return nodes.get(i);
  }

  /** Samples segments at their first degree. */
  public List<Panel> sample(List<Segment> segments, boolean amidDetail) {
    List<Panel> sampled = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      sampled.add(sample(segment, segment.firstDegree(), amidDetail));
    }
    return sampled;
  }

  /** Samples a segment. */
  public Panel sample(Segment segment, int degree, boolean amidDetail) {
    if (lattice.count(segment) > 0) {
      sampleEachCell(segment);
    }

    segment.placeNodes(degree, points);
    int skipped = segment.isSingular() ? 1 : 0;
    int count = degree + 1 - skipped;
    System.arraycopy(points, skipped, points, 0, count);
    int first = takeNodes(count);
    Panel panel =
        segment.fit(
            form -> values(form, first, count, skipped, 1, degree),
            new Panel.Origin(first, first + count, amidDetail, 0, 0));
    return withStatedErrors(panel, first, count);
  }

  /** Tells a panel of the errors that a nested f has stated at some of its nodes. */
  private Panel withStatedErrors(Panel panel, int first, int count) {
    if (!samples.curve().isNested()) {
      return panel;
    }
    double largest = 0;
    for (int i = first; i < first + count; i++) {
      largest = Math.max(largest, samples.error(i) * panel.segment.damping(samples.x(i)));
    }
    return panel.withStated(largest);
  }

  private int takeNodes(int count) {
    // A heap that is all but full is collected for minutes before it fails.
    if (samples.count() > MOST_SAMPLES) {
      throw new Failure(Obstacle.outOfMemory(MOST_SAMPLES));
    }
    int first = samples.take(points, count);
    nodes.set(first, first + count);
    return first;
  }

  /** Samples between the nodes of a panel, and returns one of twice the degree. */
  public Panel doubled(Panel panel) {
    int n = panel.degree();

    panel.segment.placeNodes(2 * n, points);
    for (int j = 0; j < n; j++) {
      points[j] = points[2 * j + 1];
    }
    int first = takeNodes(n);
    double[][] values = values(panel.segment, first, n, 1, 2, 2 * n);
    for (int part = 0; part < values.length; part++) {
      for (int j = 0; j <= n; j++) {
        values[part][2 * j] = panel.series.values[part][j];
      }
    }
    Panel refitted = panel.refit(new ChebyshevSeries(values, panel.segment.isSingular()));
    return withStatedErrors(refitted, first, n);
  }

  /** Copies samples to every so many nodes of a degree, as values of a segment's polynomial. */
  private double[][] values(
      Segment segment, int first, int count, int start, int stride, int degree) {
    double[][] values = new double[samples.curve().parts()][];
    boolean damped = segment.isDamped();
    for (int part = 0; part < values.length; part++) {
      double[] y = new double[degree + 1];
      for (int i = 0; i < count; i++) {
        double value = samples.part(part, first + i);
        y[start + stride * i] =
            damped
                ? segment.damped(samples.x(first + i), value)
                : Double.isFinite(value) ? value : 0;
      }
      values[part] = y;
    }
    return values;
  }

  /** Samples between the stated ends of a segment and its nodes, and on the scale of an end. */
  public void sampleNearEnds(Segment segment) {
    int count = 0;
    for (int end = -1; end <= 1; end += 2) {
      Breakpoint point = segment.beside(end);
      if (point != null && point.isStated()) {
        for (double share : END_CHECKS) {
          if (share * segment.width() > 16 * point.inset(segment.width())) {
            points[count++] = point.at() - end * share * segment.width();
          }
        }
        if (point.at() > 0 && point.at() < END_CHECKS[2] * segment.width()) {
          points[count++] = 2 * point.at();
        }
      }
    }
    if (count > 0) {
      samples.take(points, count);
    }
  }

  /** Takes a sample in each cell of one period, since the nodes may miss every narrow pulse. */
  private void sampleEachCell(Segment segment) {
    List<Segment> cells = lattice.cells(segment, 2);
    for (Segment cell : cells.subList(0, cells.size() - 1)) {
      samples.take(cell.low() + cell.width() / 2);
    }
  }
}
