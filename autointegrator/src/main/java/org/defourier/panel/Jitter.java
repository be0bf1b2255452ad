package org.defourier.panel;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import org.defourier.sample.Sample;

/** Measures the rounding noise of f, as sixth differences of close samples. */
public final class Jitter {
  private static final int ORDER = 6;

  /** Offsets in steps. They are uneven, since rounding errors at even ones can lie on a line. */
  private static final double[] OFFSETS = {0.8719, 2.1307, 2.9173, 4.2851, 5.0933, 5.9479, 7.2239};

  /** A formula with this much noise, beside its value, will have far more a little further on. */
  private static final double GARBLED = 1e-9;

  /** More than this is not where cancellation begins, but a wave. */
  private static final double LOUDEST = 1e-2;

  /** Cancellation leaves a power of x, which changes by less than this share over a run. */
  private static final double STEEPEST = 0.1;

  private Jitter() {}

  /** Returns the noise at a sample if cancellation has begun to ruin f there, and otherwise 0. */
  public static double garbling(Arm arm, Sample sample) {
    double size = sample.size();
    double distance = sample.x() - arm.anchor();
    if (!(size > Double.MIN_NORMAL && sample.isFinite())) {
      return 0;
    }
    // Noise is the same on both sides and at any step. A kink or a steep slope is not.
    List<Sample> run = run(arm.curve(), sample, distance / 700);
    double wide = noise(run);
    boolean garbled =
        Math.abs(run.get(ORDER).size() - size) < STEEPEST * size
            && wide > GARBLED * size
            && wide < LOUDEST * size
            && near(arm.curve(), sample, -distance / 3000) > wide / 50;
    return garbled ? wide : 0;
  }

  /** Returns the noise in f next to a sample, from a few more that are about a step apart. */
  static double near(Curve curve, Sample sample, double step) {
    return noise(run(curve, sample, step));
  }

  private static List<Sample> run(Curve curve, Sample sample, double step) {
    double safe = Math.copySign(Math.max(Math.abs(step), 4 * Math.ulp(sample.x())), step);
    double[] points = new double[OFFSETS.length];
    Arrays.setAll(points, i -> sample.x() + OFFSETS[i] * safe);
    return Lists.asList(sample, curve.at(points));
  }

  private static double noise(List<Sample> run) {
    // One difference may be small by chance.
    return (difference(run.subList(0, ORDER + 1)) + difference(run.subList(1, ORDER + 2))) / 2;
  }

  /** Returns a divided difference, scaled to be as large as independent errors in its samples. */
  private static double difference(List<Sample> run) {
    double step = run.get(1).x() - run.get(0).x();
    double real = 0;
    double imaginary = 0;
    double squares = 0;
    for (int i = 0; i < run.size(); i++) {
      double weight = 1;
      for (int j = 0; j < run.size(); j++) {
        weight *= j == i ? 1 : step / (run.get(i).x() - run.get(j).x());
      }
      real += weight * run.get(i).real();
      imaginary += weight * run.get(i).imaginary();
      squares += weight * weight;
    }
    return (Math.abs(real) + Math.abs(imaginary)) / Math.sqrt(squares);
  }
}
