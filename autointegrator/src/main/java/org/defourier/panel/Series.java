package org.defourier.panel;

import java.util.Arrays;
import java.util.List;
import org.defourier.filon.Chebyshev;
import org.defourier.sample.Sample;

/**
 * The interpolant (d / outer)^tilt Σ c_k T_k(t) on a chart, where d is the distance from the
 * anchor. The tilt takes out a power law, so that singular ends and slow tails need few nodes.
 *
 * <p>Sizes and errors here are those of the polynomial, without the power. A value of f that is not
 * finite counts as 0; {@link Holes} decides whether it may.
 */
final class Series {
  /** Nodes that rounding moved by more than this in t are worth a correction. */
  private static final double DISPLACEMENT = 2e-15;

  /** Coefficients that fall less than this over their second half may be those of a kink. */
  private static final double FALL_OVER_HALF = 0.03;

  /** Those that fall less than this over their last quarter have met a plateau. */
  private static final double FALL_OVER_QUARTER = 0.3;

  final Chart chart;
  final double tilt;

  /** The values at the nodes, indexed by part and then by node. */
  final double[][] values;

  /** The c_k, indexed by part and then by k. */
  final double[][] coefficients;

  /** The largest value. */
  final double size;

  /** The level of the last coefficients. */
  final double tail;

  private final int degree;

  /** Fits the samples at the chart's nodes. If it is open, the first of them is ignored. */
  Series(Chart chart, Sample[] nodes, double tilt) {
    this.chart = chart;
    this.tilt = tilt;
    int n = nodes.length - 1;
    degree = chart.isOpen() ? n - 1 : n;
    values = new double[chart.curve().parts()][n + 1];
    double largest = 0;
    for (int j = n - degree; j <= n; j++) {
      if (nodes[j].isFinite()) {
        double power = chart.power(chart.offset(nodes[j].x()), tilt);
        for (int part = 0; part < values.length; part++) {
          values[part][j] = nodes[j].part(part) / power;
        }
        largest = Math.max(largest, nodes[j].size() / power);
      }
    }
    size = largest;
    coefficients = new double[values.length][];
    for (int part = 0; part < values.length; part++) {
      coefficients[part] = interpolate(values[part]);
    }
    // Far from 0 the doubles are coarse, and f was sampled a little beside each node.
    double nearest = chart.span == 0 ? chart.width : chart.inner;
    if (Math.ulp(chart.near) > DISPLACEMENT * nearest) {
      correctForDisplacement(nodes);
    }
    tail = level(degree);
  }

  private double[] interpolate(double[] y) {
    if (chart.isOpen()) {
      y[0] = Chebyshev.firstValue(y);
    }
    return Chebyshev.coefficients(y);
  }

  private void correctForDisplacement(Sample[] nodes) {
    double[] t = new double[nodes.length];
    Arrays.setAll(t, j -> chart.coordinate(chart.offset(nodes[j].x())));
    for (int part = 0; part < values.length; part++) {
      double[] residual = Chebyshev.values(coefficients[part], t);
      for (int j = 0; j < t.length; j++) {
        residual[j] = values[part][j] - residual[j];
      }
      double[] correction = interpolate(residual);
      for (int k = 0; k < t.length; k++) {
        coefficients[part][k] += correction[k];
      }
    }
  }

  /** Returns the size of the three coefficients up to k. One alone may vanish by symmetry. */
  private double level(int k) {
    double sum = 0;
    for (double[] c : coefficients) {
      sum += Math.abs(c[k]) + Math.abs(c[k - 1]) + Math.abs(c[k - 2]);
    }
    return sum;
  }

  /** Returns the factor by which the coefficients fall over their second half. */
  double decay() {
    return tail / level(degree / 2 + 1);
  }

  /** Returns whether the coefficients fall to the very end, as those of a smooth f do. */
  boolean converges() {
    return decay() <= FALL_OVER_HALF && tail <= FALL_OVER_QUARTER * level(3 * degree / 4);
  }

  /** Returns whether most values are far below the largest, whose rounding errors they share. */
  boolean isLopsided() {
    double sum = 0;
    for (double[] y : values) {
      for (double value : y) {
        sum += Math.abs(value);
      }
    }
    return size * values[0].length > 8 * sum;
  }

  /** Returns the fourth differences of the values, in size: the first is centred on node 2. */
  double[] roughness() {
    double[] differences = new double[values[0].length - 4];
    for (double[] y : values) {
      for (int j = 0; j < differences.length; j++) {
        differences[j] += Math.abs(y[j] - 4 * y[j + 1] + 6 * y[j + 2] - 4 * y[j + 3] + y[j + 4]);
      }
    }
    return differences;
  }

  /** Returns the interpolant at each offset, indexed by part and then by point. */
  double[][] at(double[] offsets) {
    double[][] y = polynomialAt(offsets);
    for (int i = 0; tilt != 0 && i < offsets.length; i++) {
      double power = chart.power(offsets[i], tilt);
      for (double[] part : y) {
        part[i] *= power;
      }
    }
    return y;
  }

  /** Returns how far the polynomial misses each sample. */
  double[] misses(List<Sample> samples) {
    double[] offsets = new double[samples.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = chart.offset(samples.get(i).x());
    }
    double[][] y = polynomialAt(offsets);
    double[] misses = new double[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      Sample sample = samples.get(i);
      double power = chart.power(offsets[i], tilt);
      for (int part = 0; part < y.length; part++) {
        double value = sample.isFinite() && sample.part(part) != 0 ? sample.part(part) / power : 0;
        misses[i] += Math.abs(value - y[part][i]);
      }
    }
    return misses;
  }

  private double[][] polynomialAt(double[] offsets) {
    double[] t = new double[offsets.length];
    for (int i = 0; i < t.length; i++) {
      t[i] = chart.coordinate(offsets[i]);
    }
    double[][] y = new double[coefficients.length][];
    for (int part = 0; part < y.length; part++) {
      y[part] = Chebyshev.values(coefficients[part], t);
    }
    return y;
  }
}
