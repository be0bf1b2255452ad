package org.defourier.probe;

import static org.defourier.probe.ProbeTuning.*;

import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/** Measures the noise in f, as sixth differences of samples so close that any wave is smooth. */
public final class Noise {
  private static final int ORDER = 6;

  /** Offsets in steps. They are uneven, since rounding errors at even ones can lie on a line. */
  private static final double[] OFFSETS = {0.8719, 2.1307, 2.9173, 4.2851, 5.0933, 5.9479, 7.2239};

  private Noise() {}

  /** Takes samples from one on, about a step apart, and returns their noise. */
  public static double measure(Samples samples, Sample start, double step) {
    return of(run(samples, start, step));
  }

  /**
   * Samples around a point, and returns the noise there if cancellation has begun to ruin f, or 0.
   *
   * @param distance how far it is from its breakpoint, with the sign of the direction
   */
  public static double measureCancellation(Samples samples, Sample sample, double distance) {
    double size = sample.finiteSize();
    if (!(size > Double.MIN_NORMAL)) {
      return 0;
    }
    // Noise is the same on both sides and at any step. A kink or a steep slope is not.
    Sample[] run = run(samples, sample, distance / 700);
    double wide = of(run);
    boolean garbled =
        Math.abs(run[ORDER].size() - size) < STEEPEST_RUN * size
            && wide > GARBLED * size
            && wide < LOUDEST_CANCELLATION * size
            && measure(samples, sample, -distance / 3000) > wide / 50;
    return garbled ? wide : 0;
  }

  private static Sample[] run(Samples samples, Sample start, double step) {
    double safe = Math.copySign(Math.max(Math.abs(step), 4 * Math.ulp(start.x())), step);
    double[] points = new double[OFFSETS.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = start.x() + OFFSETS[i] * safe;
    }
    Sample[] run = new Sample[points.length + 1];
    run[0] = start;
    System.arraycopy(samples.take(points), 0, run, 1, points.length);
    return run;
  }

  /** One difference may be small by chance, so this is the mean of two. */
  private static double of(Sample[] run) {
    return (difference(run, 0) + difference(run, 1)) / 2;
  }

  /** Returns a divided difference, scaled to be as large as independent errors in its samples. */
  private static double difference(Sample[] run, int from) {
    double step = run[1].x() - run[0].x();
    double real = 0;
    double imaginary = 0;
    double squares = 0;
    for (int i = from; i <= from + ORDER; i++) {
      double weight = 1;
      for (int j = from; j <= from + ORDER; j++) {
        weight *= j == i ? 1 : step / (run[i].x() - run[j].x());
      }
      real += weight * run[i].real();
      imaginary += weight * run[i].imaginary();
      squares += weight * weight;
    }
    return (Math.abs(real) + Math.abs(imaginary)) / Math.sqrt(squares);
  }
}
