package org.defourier.sample;

import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ArrayFunction;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.SamplingLoop;
import org.defourier.maths.SamplingLoops;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/** Calls f, in whichever form it was given, and counts the calls against a budget. */
public final class Sampler {
  private final Integral integral;
  private final @Nullable SamplingLoop loop;
  private final long budget;
  private long evaluations;

  /** Creates a sampler for one integral or one sweep. */
  public Sampler(Integral integral, long budget) {
    this.integral = integral;
    this.budget = budget;
    loop =
        integral.integrand() instanceof Integrand.OfReal f ? SamplingLoops.of(f.function()) : null;
  }

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the integration was interrupted");
    }
  }

  /** Returns the number of real parts in a value of f: 1, or 2 if f is complex. */
  public int parts() {
    return integral.isComplex() ? 2 : 1;
  }

  /** Returns the number of evaluations so far. */
  public long evaluations() {
    return evaluations;
  }

  /** Sets {@code y[i] = f(x[i] * scale)} for {@code from <= i < to}, for a real f. */
  public void sampleReal(double[] x, double scale, double[] y, int from, int to) {
    spend(to - from);
    if (loop != null) {
      loop.fill(((Integrand.OfReal) integral.integrand()).function(), x, scale, y, from, to);
      return;
    }
    ArrayFunction f = ((Integrand.OfArrays) integral.integrand()).function();
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from; start < to; start += Scratch.LENGTH) {
        int count = Math.min(to - start, Scratch.LENGTH);
        ArrayMath.INSTANCE.scale(x, start, scale, scratch.first, count);
        f.apply(scratch.first, scratch.second, count);
        System.arraycopy(scratch.second, 0, y, start, count);
      }
    }
  }

  /** Returns f at each x, indexed by part and then by point. */
  public double[][] sample(double... x) {
    double[][] y = new double[parts()][x.length];
    if (!integral.isComplex()) {
      sampleReal(x, 1, y[0], 0, x.length);
      return y;
    }
    spend(x.length);
    for (int i = 0; i < x.length; i++) {
      Complex value = integral.integrand().at(x[i]);
      y[0][i] = value.real();
      y[1][i] = value.imag();
    }
    return y;
  }

  private void spend(int count) {
    checkInterrupt();
    if (count > budget - evaluations) {
      throw Failure.budget(budget);
    }
    evaluations += count;
  }
}
