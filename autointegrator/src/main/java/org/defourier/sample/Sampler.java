package org.defourier.sample;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ArrayFunction;
import org.defourier.api.Integrand;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.SamplingLoop;
import org.defourier.maths.SamplingLoops;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/** The curve f(scale × point). It calls f in whichever form it was given, within a budget. */
public final class Sampler implements Curve {
  private final Integrand f;
  private final double scale;
  private final Budget budget;
  private final @Nullable SamplingLoop loop;

  /** Creates a sampler. */
  public Sampler(Integrand f, double scale, Budget budget) {
    this.f = f;
    this.scale = scale;
    this.budget = budget;
    loop = f instanceof Integrand.OfReal real ? SamplingLoops.of(real.function()) : null;
  }

  @Override
  public int parts() {
    return f instanceof Integrand.OfComplex ? 2 : 1;
  }

  @Override
  public double place(double point) {
    return scale * point + 0.0;
  }

  @Override
  public void sample(double[] x, double[][] y, int from, int to) {
    if (parts() == 1) {
      sampleReal(x, y[0], from, to);
      return;
    }
    budget.spend(to - from);
    for (int i = from; i < to; i++) {
      Complex value = f.at(scale * x[i]);
      y[0][i] = value.real();
      y[1][i] = value.imag();
    }
  }

  /** Sets {@code y[i]} to the value at {@code x[i]} for {@code from <= i < to}, for a real f. */
  public void sampleReal(double[] x, double[] y, int from, int to) {
    budget.spend(to - from);
    if (loop != null) {
      loop.fill(((Integrand.OfReal) f).function(), x, scale, y, from, to);
      return;
    }
    ArrayFunction arrays = ((Integrand.OfArrays) f).function();
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from; start < to; start += Scratch.LENGTH) {
        int count = Math.min(to - start, Scratch.LENGTH);
        ArrayMath.INSTANCE.scale(x, start, scale, scratch.first, count);
        arrays.apply(scratch.first, scratch.second, count);
        System.arraycopy(scratch.second, 0, y, start, count);
      }
    }
  }
}
