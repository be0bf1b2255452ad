package org.defourier.fit;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.sample.Sample;

/**
 * What a singular panel may be missing between its breakpoint and its nearest node, judged by the
 * samples that lie there. All is in units of the polynomial.
 *
 * @param error the error over the whole panel that would add as much as the misses do
 * @param worst the largest miss
 * @param hidden the largest miss that no sample would show
 * @param beyond the same as the error, for what lies closer in than any sample can
 * @param deepest the distance of the sample that adds most to the error, or 0
 */
record Gap(double error, double worst, double hidden, double beyond, double deepest) {
  /** The gap of a panel that is not singular. */
  static final Gap NONE = new Gap(0, 0, 0, 0, 0);

  /** A power can pass for a logarithm at the nodes, and among noise no probe corrects it. */
  private static final double MARGIN_FOR_LOGARITHM = 20;

  /** Compares a series with the probes of its chart. */
  static Gap of(SingularChart chart, Series series) {
    Probes probes = chart.probes();
    int n = series.degree();
    double before = chart.gap(n);
    // Where f is noise next to the breakpoint, only the last coefficients tell of a singularity
    // there, and they show it n² times smaller than it is.
    boolean blind = probes.garbled() > 0 || (chart.ray().origin().at() != 0 && chart.isDamped());
    boolean doubtful = probes.garbled() > 0 && chart.isDamped() && !probes.law().isSteady();
    double margin = doubtful ? MARGIN_FOR_LOGARITHM : 2;
    double hidden = blind ? margin * n * n * series.tail : 0;
    Gap gap =
        new Gap(
            blind ? hidden * share(chart, before) : 0,
            0,
            hidden,
            probes.beyond(chart.length()) * chart.growth(),
            0);
    List<Sample> inside = probes.within(before);
    double[] t = new double[inside.size()];
    for (int i = 0; i < t.length; i++) {
      t[i] = chart.coordinate(inside.get(i).x());
    }
    double[] misses = new double[t.length];
    for (int part = 0; part < series.coefficients.length; part++) {
      double[] y = Chebyshev.values(series.coefficients[part], t);
      for (int i = 0; i < t.length; i++) {
        misses[i] +=
            Math.abs(Mesh.damped(chart, inside.get(i).x(), inside.get(i).part(part)) - y[i]);
      }
    }
    for (int i = 0; i < t.length; i++) {
      gap = gap.with(chart, inside.get(i), misses[i], before);
      before = chart.ray().distance(inside.get(i).x());
    }
    return gap;
  }

  /** Returns this gap with one more miss, which may begin at a distance and last to the end. */
  Gap with(SingularChart chart, Sample sample, double miss, double from) {
    double distance = chart.ray().distance(sample.x());
    if (distance < chart.probes().garbled()
        || miss <= chart.probes().uncertainty(sample) * chart.damping(sample.x())) {
      return this;
    }
    double added = miss * share(chart, from);
    double sum = Double.isNaN(added) ? Double.POSITIVE_INFINITY : error + added;
    double largest = Math.max(worst, miss);
    return new Gap(
        Math.min(sum, Math.max(largest, hidden)),
        largest,
        hidden,
        beyond,
        added > error ? distance : deepest);
  }

  /** Returns this gap, or the one that a witness alone would give if that is worse. */
  Gap atLeast(SingularChart chart, Sample witness, double miss, double from) {
    if (miss <= error) {
      return this;
    }
    Gap alone = new Gap(0, worst, hidden, beyond, deepest).with(chart, witness, miss, from);
    return alone.error > error ? alone : this;
  }

  /** Returns the share of the panel's weight that lies within a distance. */
  private static double share(SingularChart chart, double distance) {
    return Powers.of(distance / chart.length(), chart.growth());
  }
}
