package org.defourier.tail;

import static org.defourier.tail.TailTuning.SCALE_OCTAVES;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.defourier.feature.Holes;
import org.defourier.panel.Allowance;
import org.defourier.probe.Ray;
import org.defourier.sample.Curve;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.transform.Expansion;

/**
 * The tail at ω = 0. With no kernel to cancel it, it is integrated to its very end: beyond the
 * horizon it becomes a finite side of its own, in u = 1/distance.
 */
final class InvertedTail extends Tail {
  /** The curve f(start + 1/u) / u². */
  private record Inverse(Curve curve, double start) implements Curve {
    @Override
    public int parts() {
      return curve.parts();
    }

    @Override
    public boolean isNested() {
      return curve.isNested();
    }

    @Override
    public void sample(double[] u, double[][] y, int from, int to) {
      double[] x = new double[to - from];
      Arrays.setAll(x, i -> start + 1 / u[from + i]);
      double[][] values = new double[y.length][x.length];
      curve.sample(x, values, 0, x.length);
      for (int part = 0; part < values.length; part++) {
        for (int i = from; i < to; i++) {
          y[part][i] = values[part][i - from] / u[i] / u[i];
        }
      }
    }

    @Override
    public double place(double u) {
      return curve.place(start + 1 / u);
    }
  }

  private final ObjDoubleConsumer<Curve> continuation;
  private boolean inverted;

  InvertedTail(Holes holes, Ray ray, ObjDoubleConsumer<Curve> continuation) {
    super(holes, ray);
    this.continuation = continuation;
    double scale = findScale(mesh.samples, ray);
    horizon = GUARD * firstGuard(ray, scale);
    cover(scale);
  }

  /** Returns the distance at which the integral over a ray gathers its weight: a power of two. */
  private static double findScale(Samples samples, Ray ray) {
    double shortest = shortest(ray);
    double scale = Math.max(shortest, 1);
    // Most functions are within 30 decades of 1 in any units. The others are sought over 140.
    for (int octaves : new int[] {100, 464}) {
      int lowest = Math.max(-octaves, Math.getExponent(shortest));
      double[] distances = new double[Math.max(1, (octaves - lowest) / SCALE_OCTAVES + 1)];
      Arrays.setAll(distances, i -> Math.scalb(1.0, lowest + SCALE_OCTAVES * i));
      Sample[] taken = samples.take(Arrays.stream(distances).map(ray::point).toArray());
      double[] weights = new double[taken.length];
      Arrays.setAll(weights, i -> taken[i].finiteSize() * distances[i]);
      double enough = Arrays.stream(weights).max().orElseThrow() / 4;
      int first = 0;
      while (weights[first] < enough) {
        first++;
      }
      if (Double.isInfinite(enough) || (first > 0 && Double.isInfinite(taken[first - 1].size()))) {
        // The weight grows until it overflows, and probes can show that only from further out.
        return Math.max(shortest, 1);
      }
      // So it is if the weight is still growing at the last sample.
      scale = enough > 0 && weights[weights.length - 1] < 4 * enough ? distances[first] : scale;
      if (enough > 0 && (first > 0 || lowest > -octaves) && first < weights.length - 1) {
        break;
      }
    }
    return scale;
  }

  @Override
  public Tail lookForWaves(Allowance allowed) {
    if (inverted) {
      return this;
    }
    examineGuard(allowed);
    return oscillates(mesh.last(), allowed)
        ? new OscillatingTail(this, new FarSamples(holes, ray, horizon))
        : this;
  }

  @Override
  public boolean advance(List<Allowance> allowances) {
    // If f has no values from the horizon on, that stretch has been judged as a hole.
    if (inverted
        || DoubleStream.of(1, 0x1p4, 0x1p20)
            .noneMatch(multiple -> mesh.samples.take(ray.point(multiple * horizon)).isFinite())) {
      return false;
    }
    Curve inverse = new Inverse(mesh.samples.curve(), ray.origin().at());
    continuation.accept(inverse, 1 / ray.distance(ray.point(horizon)));
    inverted = true;
    return true;
  }

  @Override
  public Expansion expansion() {
    return mesh.expansion();
  }
}
