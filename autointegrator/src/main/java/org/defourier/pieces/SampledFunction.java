package org.defourier.pieces;

import org.defourier.sample.Curve;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/** A function that can only be called at doubles, and only so often. It may jump at any edge. */
public final class SampledFunction implements PieceFitter.Source {
  private final Curve f;
  private final long limit;
  private long spent;
  private double[] x = new double[0];

  /** Takes a function whose sampling ends in a {@link Failure} after so many points. */
  public SampledFunction(Curve f, long limit) {
    this.f = f;
    this.limit = limit;
  }

  @Override
  public int parts() {
    return f.parts();
  }

  @Override
  public boolean roundsX() {
    return true;
  }

  @Override
  public int continuity() {
    return 0;
  }

  @Override
  public void sample(double[] origins, double[] offsets, double[][] y, int count) {
    spent += count;
    if (spent > limit) {
      throw new Failure(new Obstacle.OutOfBudget(limit));
    }
    x = x.length < count ? new double[origins.length] : x;
    for (int i = 0; i < count; i++) {
      x[i] = origins[i] + offsets[i];
      offsets[i] = x[i] - origins[i];
    }
    f.sample(x, y, 0, count);
  }
}
