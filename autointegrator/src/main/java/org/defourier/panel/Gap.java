package org.defourier.panel;

import java.util.List;
import org.defourier.sample.Sample;

/**
 * What an open panel may be missing between its anchor and its first node, judged by the samples
 * that lie there.
 *
 * @param integral the integral of the misses, divided by ω if the kernel vanishes at the anchor
 * @param worst the largest miss, in the units of the polynomial
 * @param hidden the largest miss that no sample would show
 */
record Gap(double integral, double worst, double hidden) {

  /** The gap of a panel that is not open. */
  static final Gap NONE = new Gap(0, 0, 0);

  /** Compares a series with samples in order toward the anchor, from the distance of a node. */
  static Gap of(Series series, double firstNode, List<Sample> samples, Probes probes) {
    Chart chart = series.chart;
    int kernelOrder = chart.arm.kernelOrder();
    double order = series.tilt + 1 + kernelOrder;
    double[] misses = series.misses(samples);
    double before = firstNode;
    // Where f is noise next to the anchor, only the last coefficients tell of a singularity there,
    // and they show it n² times smaller than it is.
    double n = series.values[0].length - 1;
    boolean blind = probes.garbled() > 0 || (chart.near != 0 && series.tilt != 0);
    double hidden = blind ? 2 * n * n * series.tail : 0;
    double worst = 0;
    double integral = hidden * Math.pow(before / chart.outer, order) / order;
    for (int i = 0; i < misses.length; i++) {
      double offset = chart.offset(samples.get(i).x());

      // A miss may begin right after the sample before, and last to the anchor.
      if (misses[i] * chart.power(offset, series.tilt) > probes.uncertainty(samples.get(i))) {
        integral += misses[i] * Math.pow(before / chart.outer, order) / order;
        worst = Math.max(worst, misses[i]);
      }
      before = offset;
    }
    integral *= kernelOrder == 0 ? chart.outer : chart.outer * chart.outer;
    return new Gap(Double.isNaN(integral) ? Double.POSITIVE_INFINITY : integral, worst, hidden);
  }

  /** Returns the error that it adds at ω, given the weight of the whole panel there. */
  double error(Chart chart, double omega, double weight) {
    return Math.min(integral * chart.kernelFactor(omega), Math.max(worst, hidden) * weight);
  }
}
