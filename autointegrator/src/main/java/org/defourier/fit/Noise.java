package org.defourier.fit;

import org.defourier.maths.Chebyshev;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;

/** Measures the noise in f, as sixth differences of samples so close that any wave is smooth. */
final class Noise {
  private static final int ORDER = 6;

  /** Offsets in steps. They are uneven, since rounding errors at even ones can lie on a line. */
  private static final double[] OFFSETS = {0.8719, 2.1307, 2.9173, 4.2851, 5.0933, 5.9479, 7.2239};

  /**
   * The steps are this many times finer than the nodes, which still shows a staircase of rounding.
   */
  private static final double STEPS_PER_NODE = 1500;

  /** They are also below this phase, so that no wave in step with the kernel passes for noise. */
  private static final double LONGEST_PHASE = 0.05;

  /** Noise as loud as f itself must show at this share of x, or it is a fast wave. */
  private static final double FINEST_STEP = 0x1p-40;

  /** A formula with this much noise, beside its value, will have far more a little further on. */
  private static final double GARBLED = 1e-9;

  /** More than this is not where cancellation begins, but a wave. */
  private static final double LOUDEST = 1e-2;

  /** Cancellation leaves a power of x, which changes by less than this share over a run. */
  private static final double STEEPEST = 0.1;

  private Noise() {}

  /** Returns a panel as noisy if f scatters by about as much as it is missed, and else as it is. */
  static Panel explain(Mesh mesh, Panel panel) {
    Series series = panel.series;
    if (series.decay() < 0.1 && !panel.isContradicted()) {
      return panel;
    }
    int n = panel.degree();
    double[] x = mesh.nodes(panel);
    for (int j : new int[] {1, n - 1}) {
      double step = Math.abs(x[j + 1] - x[j]) / STEPS_PER_NODE;
      step =
          Math.min(
              step, panel.isQuiet() ? LONGEST_PHASE / mesh.band.highest() : FINEST_STEP * x[j]);
      double noise =
          of(
              run(
                  mesh.samples,
                  mesh.sampleAt(panel, x[j], j),
                  Math.copySign(step, x[j + 1] - x[j])));
      noise *= panel.chart.damping(x[j]);
      if (noise > panel.error / 20) {
        return panel.withNoise(noise);
      }
    }
    return panel;
  }

  /**
   * Returns the noise in the polynomial of any f that rounds a multiple of x on its way: about
   * ulp(x) f′(x).
   */
  static double ofRoundingX(Mesh mesh, Panel panel) {
    Series series = panel.series;
    double[] x = mesh.nodes(panel);
    double noise = Panel.EPSILON * series.size;
    int first = panel.chart instanceof SingularChart ? 1 : 0;
    Sample before = mesh.sampleAt(panel, x[first], first);
    for (int j = first + 1; j < x.length; j++) {
      Sample here = mesh.sampleAt(panel, x[j], j);
      double change =
          Math.abs(here.real() - before.real()) + Math.abs(here.imaginary() - before.imaginary());
      double ulps = Math.abs(x[j] - x[j - 1]) / (Panel.EPSILON * x[j - 1]);
      double each = change / ulps * panel.chart.damping(x[j - 1]);
      noise = each > noise ? each : noise;
      before = here;
    }
    return noise;
  }

  /**
   * Returns a series that allows for where its nodes really lay. Far from 0 the doubles are coarse,
   * and f was sampled a little beside each node.
   */
  static Series correctForDisplacement(Mesh mesh, Panel panel) {
    boolean open = panel.chart instanceof SingularChart;
    double[] t = mesh.nodes(panel);
    panel.chart.toCoordinates(t, t.length);
    Series series = panel.series;
    double[][] values = new double[series.values.length][];
    for (int part = 0; part < values.length; part++) {
      values[part] = Chebyshev.values(series.coefficients[part], t);
      for (int j = 0; j < t.length; j++) {
        values[part][j] = series.values[part][j] + (series.values[part][j] - values[part][j]);
      }
    }
    return new Series(values, open);
  }

  /**
   * Returns the noise at a sample if cancellation has begun to ruin f there, and otherwise 0.
   *
   * @param distance how far it is from its breakpoint, with the sign of the direction
   */
  static double ofCancellation(Samples samples, Sample sample, double distance) {
    double size = sample.finiteSize();
    if (!(size > Double.MIN_NORMAL)) {
      return 0;
    }
    // Noise is the same on both sides and at any step. A kink or a steep slope is not.
    Sample[] run = run(samples, sample, distance / 700);
    double wide = of(run);
    boolean garbled =
        Math.abs(run[ORDER].size() - size) < STEEPEST * size
            && wide > GARBLED * size
            && wide < LOUDEST * size
            && of(run(samples, sample, -distance / 3000)) > wide / 50;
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
