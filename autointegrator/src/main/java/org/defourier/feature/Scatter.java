package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import org.defourier.panel.ChebyshevSeries;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.probe.Noise;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;
import org.jspecify.annotations.Nullable;

/** Finds out whether a panel misses f only because the values of f scatter. */
public final class Scatter {
  private Scatter() {}

  /** Measures the noise in a panel, and returns it as noisy if that explains its misses. */
  public static Panel measure(Mesh mesh, Panel panel) {
    if (panel.series.decay() < 0.1 && !panel.isContradicted()) {
      return panel;
    }
    double[] x = panel.nodes();
    for (int j : new int[] {1, panel.degree() - 1}) {
      double longest = panel.isQuiet() ? LONGEST_PHASE / mesh.band.highest() : FINEST_STEP * x[j];
      // Next to a singular end, one node may lie many times as far out as the one before.
      double spacing = Math.min(Math.abs(x[j + 1] - x[j]), 3 * Math.abs(x[j] - x[j - 1]));
      double step = Math.min(spacing / STEPS_PER_NODE, longest);
      double noise =
          Noise.measure(mesh.samples, panel.sampleAt(x[j], j), Math.copySign(step, x[j + 1] - x[j]))
              * panel.segment.damping(x[j]);
      if (noise > panel.error / 20) {
        return panel.withNoise(noise);
      }
    }
    return panel;
  }

  /** Returns a panel that allows for the coarseness of the doubles, if that is all it lacks. */
  static @Nullable Panel allowForRounding(Panel panel) {
    if (panel.degree() == 2
        || panel.origin.noise() > 0
        || !panel.isQuiet()
        || wantsMoreNodes(panel)) {
      return null;
    }
    Segment segment = panel.segment;
    double coarseness =
        Math.ulp(panel.low) / segment.scaleAt(panel.low)
            + Math.ulp(panel.high) / segment.scaleAt(panel.high)
            + Panel.EPSILON;
    if (panel.error > 0x1p12 * coarseness * panel.series.size) {
      return null;
    }
    double noise = ofRoundingX(panel);
    if (panel.error > Breakpoint.CLOSEST_ULPS * noise && !segment.isDamped()) {
      return null;
    }
    Panel corrected = panel.refit(atTrueNodes(panel));
    // Other samples may be off by all of that noise, but its error is what they show.
    return corrected.error > 4 * noise || wantsMoreNodes(corrected)
        ? null
        : corrected.withNoise(noise / 5);
  }

  private static boolean wantsMoreNodes(Panel panel) {
    return panel.grade == Panel.Grade.RESOLVED && panel.degree() < panel.segment.highestDegree();
  }

  /** Returns the noise in p of any f that rounds a multiple of x on its way: ulp(x) f′(x). */
  private static double ofRoundingX(Panel panel) {
    double[] x = panel.nodes();
    double noise = Panel.EPSILON * panel.series.size;
    for (int j = panel.segment.isSingular() ? 2 : 1; j < x.length; j++) {
      Sample before = panel.sampleAt(x[j - 1], j - 1);
      Sample here = panel.sampleAt(x[j], j);
      double change =
          Math.abs(here.real() - before.real()) + Math.abs(here.imaginary() - before.imaginary());
      double ulps = Math.abs(x[j] - x[j - 1]) / (Panel.EPSILON * x[j - 1]);
      double each = change / ulps * panel.segment.damping(x[j - 1]);
      noise = each > noise ? each : noise;
    }
    return noise;
  }

  /** Far from 0 the doubles are coarse, and f was sampled a little beside each node. */
  private static ChebyshevSeries atTrueNodes(Panel panel) {
    double[] t = panel.nodes();
    panel.segment.toCoordinates(t, t.length);
    double[][] sampled = panel.series.values;
    double[][] values = panel.series.at(t);
    for (int part = 0; part < values.length; part++) {
      for (int j = 0; j < t.length; j++) {
        values[part][j] = sampled[part][j] + (sampled[part][j] - values[part][j]);
      }
    }
    return new ChebyshevSeries(values, panel.segment.isSingular());
  }
}
