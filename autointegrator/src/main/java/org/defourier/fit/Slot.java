package org.defourier.fit;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.defourier.api.AnyKernel;
import org.defourier.sample.Samples;
import org.defourier.transform.Part;
import org.defourier.transform.Weights;
import org.defourier.verdict.Estimates;

/** One chart of a {@link Stencil}, with its nodes, and the transform of each T_k on it. */
final class Slot {
  private static final Panel.Origin FRESH = new Panel.Origin(0, false, 0);

  final Chart chart;

  /** The x of its nodes, ascending. Never changed. */
  final double[] nodes;

  private final double[] dampings;
  private final Supplier<Weights> weights;

  /** Prepares a chart. If it is the guard of a tail, it stands for all of f from its start on. */
  Slot(Chart chart, int degree, boolean guard, AnyKernel kernel, Band band, double[] omegas) {
    this.chart = chart;
    nodes = new double[degree + 1];
    chart.placeNodes(degree, nodes);
    dampings = Arrays.stream(nodes).map(chart::damping).toArray();
    weights =
        Suppliers.memoize(() -> new Weights(kernel, basis(chart, degree, guard, band), omegas));
  }

  private static List<Part> basis(Chart chart, int degree, boolean guard, Band band) {
    double[][] units = Weights.units(degree + 1);
    List<Part> parts = new ArrayList<>();
    if (guard) {
      parts.add(((LogChart) chart).remainder(units, degree + 1));
    } else {
      chart.addParts(units, degree + 1, band, parts);
    }
    return parts;
  }

  /** Returns the panel through the samples from an index on, which were taken at its nodes. */
  Panel panel(Samples samples, int first) {
    double[][] values = new double[samples.curve().parts()][];
    for (int part = 0; part < values.length; part++) {
      double[] y = samples.copy(part, first, nodes.length);
      if (chart.isDamped()) {
        for (int j = 0; j < y.length; j++) {
          y[j] *= dampings[j];
        }
      }
      values[part] = y;
    }
    return new Panel(chart, new Series(values, false), FRESH, Panel.Testimony.NONE);
  }

  /** Samples its nodes, and returns the panel through them. */
  Panel sample(Samples samples) {
    return panel(samples, samples.take(nodes, nodes.length));
  }

  /** Adds the transform of a panel on it to each row, but for a negligible integral. */
  void addTo(Estimates rows, Panel panel, double negligible) {
    if (panel.series.size > 0) {
      weights.get().addTo(rows, panel.series.coefficients, negligible);
    }
  }
}
