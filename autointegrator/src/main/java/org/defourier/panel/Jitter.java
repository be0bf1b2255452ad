package org.defourier.panel;

import java.util.Arrays;
import org.defourier.sample.Sample;

/** Measures the rounding noise of f, as the sixth difference of seven close samples. */
public final class Jitter {
  private static final double[] BINOMIALS = {1, -6, 15, -20, 15, -6, 1};

  /** The sixth difference of independent errors is this many times as large as they are. */
  private static final double GAIN = 30;

  /** A formula that has lost half its digits to cancellation says nothing more further on. */
  private static final double GARBLED = 1e-8;

  private Jitter() {}

  /** Returns whether cancellation has ruined f at a sample. */
  public static boolean isGarbled(Arm arm, Sample sample) {
    // Next to underflow, f is too steep for the measure.
    return sample.isFinite()
        && sample.size() > Double.MIN_NORMAL
        && near(arm.curve(), sample, (sample.x() - arm.anchor()) / 512) > GARBLED * sample.size();
  }

  /** Returns the noise in f next to a sample, from six more that are a step apart. */
  static double near(Curve curve, Sample sample, double step) {
    // A step that is a whole number of ulps keeps the points evenly spaced.
    double grain = 2 * Math.ulp(Math.abs(sample.x()) + 6 * Math.abs(step));
    double even = Math.copySign(Math.max(1, Math.rint(Math.abs(step) / grain)) * grain, step);
    double[] points = new double[BINOMIALS.length - 1];
    Arrays.setAll(points, i -> sample.x() + (i + 1) * even);
    Sample[] others = curve.at(points);
    double noise = 0;
    for (int part = 0; part < curve.parts(); part++) {
      double difference = sample.part(part);
      for (int i = 0; i < others.length; i++) {
        difference += BINOMIALS[i + 1] * others[i].part(part);
      }
      noise += Math.abs(difference) / GAIN;
    }
    return noise;
  }
}
