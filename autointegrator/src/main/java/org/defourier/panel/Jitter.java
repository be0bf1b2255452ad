package org.defourier.panel;

import java.util.Arrays;
import org.defourier.sample.Sample;

/** Measures the rounding noise of f, as the sixth difference of seven close samples. */
public final class Jitter {
  private static final double[] BINOMIALS = {1, -6, 15, -20, 15, -6, 1};

  /** The sixth difference of independent errors is this many times as large as they are. */
  private static final double GAIN = 30;

  /** A formula with this much noise, beside its value, will have far more a little further on. */
  private static final double GARBLED = 1e-9;

  /** More than this is not where cancellation begins, but a wave. */
  private static final double LOUDEST = 1e-2;

  private Jitter() {}

  /** Returns whether cancellation has begun to ruin f at a sample. */
  public static boolean isGarbled(Arm arm, Sample sample) {
    double size = sample.size();
    double distance = sample.x() - arm.anchor();
    if (!(size > Double.MIN_NORMAL && sample.isFinite())) {
      return false;
    }
    // Noise is the same on both sides and at any step. A kink or a steep slope is not.
    double wide = near(arm.curve(), sample, distance / 700);
    return wide > GARBLED * size
        && wide < LOUDEST * size
        && near(arm.curve(), sample, -distance / 3000) > wide / 50;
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
