package org.defourier.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.defourier.sample.Sample;
import org.defourier.sample.Sampler;

/** The function that panels are fitted to, with every sample that has been taken of it. */
public final class Curve {
  private final Sampler sampler;
  private final List<Sample> samples;
  private final double origin;

  /** The side of the origin that is inverted, or 0 if the curve is f itself. */
  private final int side;

  private Curve(Sampler sampler, List<Sample> seen, double origin, int side) {
    this.sampler = sampler;
    this.samples = new ArrayList<>(seen);
    this.origin = origin;
    this.side = side;
  }

  /** Returns f itself. */
  public static Curve of(Sampler sampler, List<Sample> seen) {
    return new Curve(sampler, seen, 0, 0);
  }

  /**
   * Returns f(origin + side/u) / u², which brings an infinite limit of a plain integral to u = 0.
   */
  public Curve inverted(double newOrigin, int newSide) {
    List<Sample> moved = new ArrayList<>();
    for (Sample sample : samples) {
      double d = newSide * (sample.x() - newOrigin);
      if (d > 0) {
        moved.add(new Sample(1 / d, sample.real() * d * d, sample.imaginary() * d * d));
      }
    }
    return new Curve(sampler, moved, newOrigin, newSide);
  }

  /** Returns the user's x at a point of this curve. */
  public double place(double point) {
    return side == 0 ? point : origin + side / point;
  }

  /** Returns the number of real parts in a value: 1 or 2. */
  public int parts() {
    return sampler.parts();
  }

  /** Returns the samples so far, in the order taken. The list grows with them. */
  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  /** Samples one point. */
  public Sample at(double point) {
    return at(new double[] {point})[0];
  }

  /** Samples many points. */
  public Sample[] at(double[] points) {
    double[] x = new double[points.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = place(points[i]);
    }
    double[][] values = sampler.sample(x);
    Sample[] taken = new Sample[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int part = 0; side != 0 && part < values.length; part++) {
        values[part][i] = values[part][i] / points[i] / points[i];
      }
      taken[i] = Sample.of(points[i], values, i);
    }
    Collections.addAll(samples, taken);
    return taken;
  }
}
