package org.defourier.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.filon.Chebyshev;
import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/** Samples new panels. Of the samples that are passed as known, each takes those that lie in it. */
public final class Panels {
  private Panels() {}

  /** Returns the panel from an arm's anchor to a point. */
  public static Panel open(Arm arm, double far, List<Sample> known) {
    Chart chart = new Chart(arm, arm.anchor(), far);
    List<Sample> before = List.copyOf(known);
    return sample(chart, before, new Probes(arm, chart.outer));
  }

  /** Returns the panel between two points of an arm. */
  public static Panel closed(Arm arm, double near, double far, List<Sample> known) {
    return sample(new Chart(arm, near, far), known, null);
  }

  static Panel sample(Chart chart, List<Sample> known, @Nullable Probes probes) {
    int n = Chebyshev.LOWEST;
    Sample[] nodes = new Sample[n + 1];
    List<Sample> witnesses = new ArrayList<>();
    for (Sample sample : known) {
      if (chart.surrounds(sample.x())) {
        witnesses.add(sample);
      } else if (sample.x() == chart.near || sample.x() == chart.far) {
        nodes[sample.x() == chart.near ? 0 : n] = sample;
      }
    }
    int first = chart.isOpen() || nodes[0] != null ? 1 : 0;
    double[] points = new double[(nodes[n] == null ? n + 1 : n) - first];
    for (int j = first; j < first + points.length; j++) {
      points[j - first] = j == 0 ? chart.near : j == n ? chart.far : node(chart, j, n);
    }
    System.arraycopy(chart.curve().at(points), 0, nodes, first, points.length);
    nodes[0] = chart.isOpen() ? nodes[1] : nodes[0];
    return new Panel(chart, nodes, witnesses, probes);
  }

  /** Returns a panel with twice the nodes, unless it has the most that there can be. */
  public static Panel doubled(Panel panel) {
    int n = 2 * panel.degree();
    if (n > Chebyshev.HIGHEST) {
      return panel;
    }
    double[] points = new double[n / 2];
    for (int i = 0; i < points.length; i++) {
      points[i] = node(panel.chart, 2 * i + 1, n);
    }
    Sample[] fresh = panel.chart.curve().at(points);
    Sample[] nodes = new Sample[n + 1];
    for (int j = 0; j <= n; j++) {
      nodes[j] = j % 2 == 0 ? panel.nodes[j / 2] : fresh[j / 2];
    }
    nodes[0] = panel.chart.isOpen() ? nodes[1] : nodes[0];
    return successor(panel, nodes, panel.witnesses);
  }

  /** Returns a panel that has been shown more samples. */
  public static Panel confronted(Panel panel, List<Sample> samples) {
    List<Sample> witnesses = new ArrayList<>(panel.witnesses);
    samples.stream().filter(sample -> panel.chart.surrounds(sample.x())).forEach(witnesses::add);
    return witnesses.size() == panel.witnesses.size()
        ? panel
        : successor(panel, panel.nodes, witnesses);
  }

  /** Returns the panels that replace one when a point in it, or at its end, becomes an anchor. */
  static List<Panel> anchored(Panel panel, double anchor) {
    Chart chart = panel.chart;
    List<Sample> known = panel.samples();
    List<Panel> panels = new ArrayList<>();
    double near = chart.near;
    if (chart.isOpen()) {
      near += (anchor - near) / 2;
      panels.add(sample(new Chart(chart.arm, chart.near, near), known, panel.probes));
    }
    for (double end : Arrays.asList(near, chart.far)) {
      if (end != anchor) {
        panels.add(open(chart.arm.from(anchor, end), end, known));
      }
    }
    return panels;
  }

  static Panel successor(Panel panel, Sample[] nodes, List<Sample> witnesses) {
    Panel next = new Panel(panel.chart, nodes, witnesses, panel.probes);
    next.streak = panel.streak;
    return next;
  }

  /** A node that rounds onto the anchor stays on its own side, where f may be different. */
  private static double node(Chart chart, int j, int n) {
    double point = chart.point(Chebyshev.node(j, n));
    return point == chart.arm.anchor() ? Math.nextAfter(point, chart.far) : point;
  }
}
