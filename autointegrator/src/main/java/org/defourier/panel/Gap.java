package org.defourier.panel;

import static org.defourier.panel.PanelTuning.MARGIN_FOR_LOGARITHM;

import java.util.Arrays;
import java.util.List;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Probes;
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
public record Gap(double error, double worst, double hidden, double beyond, double deepest) {
  /** The gap of a panel that is not singular. */
  static final Gap NONE = new Gap(0, 0, 0, 0, 0);

  /** Compares a series with the probes of its segment. */
  static Gap of(SingularSegment segment, ChebyshevSeries series) {
    Probes probes = segment.probes();
    int n = series.degree();
    double before = segment.gap(n);
    // Where f is noise next to the breakpoint, only the last coefficients tell of a singularity
    // there, and they show it n² times smaller than it is.
    boolean blind =
        probes.garbled() > 0 || (segment.ray().origin().at() != 0 && segment.isDamped());
    boolean doubtful = probes.garbled() > 0 && segment.isDamped() && !probes.law().isSteady();
    double margin = doubtful ? MARGIN_FOR_LOGARITHM : 2;
    double hidden = blind ? margin * n * n * series.tail : 0;
    Gap gap =
        new Gap(
            blind ? hidden * share(segment, before) : 0,
            0,
            hidden,
            probes.beyond(segment.length()) * segment.growth(),
            0);
    List<Sample> inside = probes.within(before);
    double[] t = new double[inside.size()];
    Arrays.setAll(t, i -> segment.coordinate(inside.get(i).x()));
    double[][] y = series.at(t);
    for (int i = 0; i < t.length; i++) {
      Sample probe = inside.get(i);
      double miss = 0;
      for (int part = 0; part < y.length; part++) {
        miss += Math.abs(segment.damped(probe.x(), probe.part(part)) - y[part][i]);
      }
      gap = gap.with(segment, probe, miss, before);
      before = segment.ray().distance(probe.x());
    }
    return gap;
  }

  /** Returns this gap with one more miss, which may begin at a distance and last to the end. */
  Gap with(SingularSegment segment, Sample sample, double miss, double from) {
    double distance = segment.ray().distance(sample.x());
    if (distance < segment.probes().garbled()
        || miss <= segment.probes().uncertainty(sample) * segment.damping(sample.x())) {
      return this;
    }
    double added = miss * share(segment, from);
    double sum = Double.isNaN(added) ? Double.POSITIVE_INFINITY : error + added;
    double largest = Math.max(worst, miss);
    return new Gap(
        Math.min(sum, Math.max(largest, hidden)),
        largest,
        hidden,
        beyond,
        added > error ? distance : deepest);
  }

  /** Returns this gap, or the one that one sample alone would give if that is worse. */
  Gap atLeast(SingularSegment segment, Sample sample, double miss, double from) {
    Gap alone = new Gap(0, worst, hidden, beyond, deepest).with(segment, sample, miss, from);
    return alone.error > error ? alone : this;
  }

  /** Returns the share of the panel's weight that lies within a distance. */
  private static double share(SingularSegment segment, double distance) {
    return PowerMath.of(distance / segment.length(), segment.growth());
  }
}
