package org.defourier.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.transform.Part;

/** The panels of one curve, in ascending order, and the sampling of new ones. */
final class Mesh {
  /**
   * At a stated breakpoint, f is also sampled at these shares of the panel, for a narrower scale.
   */
  static final double[] GLANCES = {0x1p-14, 0x1p-24, 0x1p-36};

  final Samples samples;
  final Band band;
  final Lattice lattice;

  /** The places of the features that searches have found. */
  final List<Double> found = new ArrayList<>();

  private final BitSet nodes = new BitSet(512);
  private double[] points = new double[33];
  private List<Panel> panels = List.of();

  Mesh(Samples samples, Band band, Lattice lattice) {
    this.samples = samples;
    this.band = band;
    this.lattice = lattice;
  }

  /** Returns the panels. The list is replaced, and never changed. */
  List<Panel> panels() {
    return panels;
  }

  void setPanels(List<Panel> others) {
    panels = others;
  }

  Panel last() {
    return panels.get(panels.size() - 1);
  }

  /** Samples charts that start at x, and puts them in the place of all the panels from there on. */
  void replaceFrom(double x, List<Chart> charts) {
    List<Panel> changed = new ArrayList<>(panels.subList(0, indexOf(x) + 1));
    sample(charts, false, changed);
    panels = changed;
  }

  /** Returns the parts of the first panels. */
  List<Part> parts(int count) {
    List<Part> parts = new ArrayList<>(2 * count + 1);
    for (int i = 0; i < count; i++) {
      Series series = panels.get(i).series;
      if (series.size > 0) {
        panels.get(i).chart.addParts(series.coefficients, series.terms(), band, parts);
      }
    }
    return parts;
  }

  /** Replaces one panel. */
  void replace(int index, List<Panel> others) {
    List<Panel> changed = new ArrayList<>(panels);
    changed.remove(index);
    changed.addAll(index, others);
    panels = changed;
  }

  /** Returns the index of the last panel that starts below x, or −1. */
  int indexOf(double x) {
    int low = -1;
    int high = panels.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (panels.get(middle).low < x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns whether sample i was taken as a node of some panel. */
  boolean isNode(int i) {
    return nodes.get(i);
  }

  /** Samples charts at their first degree, and adds the panels to a list. */
  void sample(List<Chart> charts, boolean amidGrain, List<Panel> out) {
    for (int i = 0; i < charts.size(); i++) {
      out.add(sample(charts.get(i), charts.get(i).firstDegree(), amidGrain));
    }
  }

  /** Samples a chart. */
  Panel sample(Chart chart, int degree, boolean amidGrain) {
    if (lattice.count(chart) > 0) {
      glanceAtCells(chart);
    }
    makeRoom(degree);
    chart.placeNodes(degree, points);
    boolean open = chart instanceof SingularChart;
    if (open) {
      System.arraycopy(points, 1, points, 0, degree);
    }
    int count = open ? degree : degree + 1;
    int first = samples.take(points, count);
    nodes.set(first, first + count);
    Panel.Origin origin = new Panel.Origin(first, amidGrain, 0);
    if (chart instanceof SingularChart end) {
      return Singularities.fit(end, origin, tried -> values(tried, first, count, 1, 1, degree));
    }
    Series series = new Series(values(chart, first, count, 0, 1, degree), false);
    return new Panel(chart, series, origin, Panel.Testimony.NONE);
  }

  /** Returns a panel with twice the degree, for half the samples. */
  Panel doubled(Panel panel) {
    int n = panel.degree();
    makeRoom(2 * n);
    panel.chart.placeNodes(2 * n, points);
    for (int j = 0; j < n; j++) {
      points[j] = points[2 * j + 1];
    }
    int first = samples.take(points, n);
    nodes.set(first, first + n);
    double[][] values = values(panel.chart, first, n, 1, 2, 2 * n);
    for (int part = 0; part < values.length; part++) {
      for (int j = 0; j <= n; j++) {
        values[part][2 * j] = panel.series.values[part][j];
      }
    }
    return refit(panel, new Series(values, panel.chart instanceof SingularChart));
  }

  private void makeRoom(int degree) {
    points = degree < points.length ? points : new double[Chebyshev.HIGHEST + 1];
  }

  /** Returns a panel with another series, which no witness has judged yet. */
  static Panel refit(Panel panel, Series series) {
    Gap gap = panel.chart instanceof SingularChart end ? Gap.of(end, series) : Gap.NONE;
    return new Panel(panel.chart, series, panel.origin, new Panel.Testimony(0, null, gap));
  }

  /** Copies samples to every so many nodes of a degree, as values of a chart's polynomial. */
  private double[][] values(Chart chart, int first, int count, int start, int stride, int degree) {
    double[][] values = new double[samples.curve().parts()][];
    boolean damped = chart.isDamped();
    for (int part = 0; part < values.length; part++) {
      double[] y = new double[degree + 1];
      for (int i = 0; i < count; i++) {
        double value = samples.part(part, first + i);
        y[start + stride * i] =
            damped
                ? damped(chart, samples.x(first + i), value)
                : Double.isFinite(value) ? value : 0;
      }
      values[part] = y;
    }
    return values;
  }

  /** Returns a value of f as one of a chart's polynomial. {@link Holes} judges those not finite. */
  static double damped(Chart chart, double x, double value) {
    return value != 0 && Double.isFinite(value) ? value * chart.damping(x) : 0;
  }

  /** Returns the x of each node of a panel, in order of t. */
  double[] nodes(Panel panel) {
    double[] x = new double[panel.degree() + 1];
    panel.chart.placeNodes(panel.degree(), x);
    return x;
  }

  /** Returns the sample at node j of a panel, which lies at x. */
  Sample sampleAt(Panel panel, double x, int j) {
    double damping = panel.chart.damping(x);
    double[][] y = panel.series.values;
    return new Sample(x, y[0][j] / damping, y.length > 1 ? y[1][j] / damping : 0);
  }

  /** Takes a few witnesses between the stated ends of a chart and its nodes. */
  void glanceAtEnds(Chart chart) {
    int count = 0;
    for (int end = -1; end <= 1; end += 2) {
      Breakpoint point = chart.beside(end);
      if (point != null && point.isStated()) {
        for (double share : GLANCES) {
          if (share * chart.width() > 16 * point.inset(chart.width())) {
            points[count++] = point.at() - end * share * chart.width();
          }
        }
      }
    }
    samples.take(points, count);
  }

  /** Takes a witness in each cell of one period, since the nodes may miss every narrow pulse. */
  private void glanceAtCells(Chart chart) {
    List<Chart> cells = lattice.cells(chart, 2);
    for (Chart cell : cells.subList(0, cells.size() - 1)) {
      samples.take(cell.low() + cell.width() / 2);
    }
  }
}
