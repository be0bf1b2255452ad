package org.defourier.panel;

import java.util.List;
import org.defourier.sample.Sample;

/**
 * What an open panel may be missing between its anchor and its first node, judged by the samples
 * that lie there.
 *
 * @param integral the integral of the misses, divided by ω if the kernel vanishes at the anchor
 * @param worst the largest miss, in the units of the polynomial
 */
record Gap(double integral, double worst) {
  /** The gap of a panel that is not open. */
  static final Gap NONE = new Gap(0, 0);

  /** Compares a series with samples in order toward the anchor, from the distance of a node. */
  static Gap of(Series series, double firstNode, List<Sample> samples) {
    Chart chart = series.chart;
    int kernelOrder = chart.arm.kernelOrder();
    double order = series.tilt + 1 + kernelOrder;
    double[] misses = series.misses(samples);
    double before = firstNode;
    double integral = 0;
    double worst = 0;
    for (int i = 0; i < misses.length; i++) {
      // A miss may begin right after the sample before, and last to the anchor.
      if (misses[i] > 0) {
        integral += misses[i] * Math.pow(before / chart.outer, order) / order;
        worst = Math.max(worst, misses[i]);
      }
      before = chart.offset(samples.get(i).x());
    }
    integral *= kernelOrder == 0 ? chart.outer : chart.outer * chart.outer;
    return new Gap(Double.isNaN(integral) ? Double.POSITIVE_INFINITY : integral, worst);
  }

  /** Returns the error that it adds at ω, given the weight of the whole panel there. */
  double error(Chart chart, double omega, double weight) {
    double factor =
        !chart.arm.sine()
            ? 1
            : chart.arm.kernelOrder() == 1
                ? omega
                : Math.min(1, omega * (Math.abs(chart.near) + chart.width));
    return Math.min(integral * factor, worst * weight);
  }
}
