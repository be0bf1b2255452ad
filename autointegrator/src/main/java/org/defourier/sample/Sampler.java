package org.defourier.sample;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ArrayFunction;
import org.defourier.api.ComplexArrayFunction;
import org.defourier.api.Integrand;
import org.defourier.api.Result;
import org.defourier.api.internal.ComplexArrays;
import org.defourier.api.internal.Nested;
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
  public boolean isNested() {
    return isNested(f);
  }

  /** Returns whether the values of an f are inner integrals, or are made from such. */
  public static boolean isNested(Integrand f) {
    return f instanceof Integrand.OfComplex complex
        && (complex.function() instanceof Nested
            || (complex.function() instanceof Composite composite && composite.isNested()));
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
    DoubleFunction<Complex> function = ((Integrand.OfComplex) f).function();
    if (function instanceof Composite composite) {
      double[] points = new double[to - from];
      Arrays.setAll(points, i -> scale * x[from + i]);
      put(composite.sample(points, budget), y, from, points.length);
      return;
    }
    budget.spend(to - from);
    if (function instanceof ComplexArrays arrays) {
      fillByArrays(arrays.function(), x, y, from, to);
    } else if (function instanceof Nested nested) {
      for (int i = from; i < to; i++) {
        InnerIntegrals inner = budget.inner();
        put(inner == null ? nested.result(place(x[i])) : inner.compute(nested, place(x[i])), y, i);
      }
    } else {
      for (int i = from; i < to; i++) {
        Complex value = f.at(scale * x[i]);
        y[0][i] = value.real();
        y[1][i] = value.imag();
      }
    }
    budget.show(scale, x, y[0], y[1], from, to);
  }

  /** Returns the real parts, the imaginary parts and the stated errors of any f at some points. */
  public static double[][] values(Integrand f, double[] x, Budget budget) {
    double[][] y = new double[ERRORS + 1][x.length];
    new Sampler(f, 1, budget).sample(x, y, 0, x.length);
    return y;
  }

  private static void put(double[][] values, double[][] y, int from, int count) {
    for (int row = 0; row < Math.min(values.length, y.length); row++) {
      System.arraycopy(values[row], 0, y[row], from, count);
    }
  }

  /** A result that failed is a hole in f, which a fit excuses only where it cannot matter. */
  private static void put(Result inner, double[][] y, int i) {
    Complex value = Nested.valueOf(inner);
    y[0][i] = value.real();
    y[1][i] = value.imag();
    if (y.length > ERRORS) {
      y[ERRORS][i] =
          value.isNaN() || Double.isNaN(inner.errorEstimate()) ? 0 : inner.errorEstimate();
    }
  }

  /** Sets {@code y[i]} to the value at {@code x[i]} for {@code from <= i < to}, for a real f. */
  public void sampleReal(double[] x, double[] y, int from, int to) {
    budget.spend(to - from);
    if (loop != null) {
      loop.fill(((Integrand.OfReal) f).function(), x, scale, y, from, to);
    } else {
      fillByArrays(x, y, from, to);
    }
    budget.show(scale, x, y, null, from, to);
  }

  private void fillByArrays(
      ComplexArrayFunction arrays, double[] x, double[][] y, int from, int to) {
    try (Scratch scratch = Scratch.borrow()) {
      for (int start = from; start < to; start += Scratch.LENGTH) {
        int count = Math.min(to - start, Scratch.LENGTH);
        ArrayMath.INSTANCE.scale(x, start, scale, scratch.first, count);
        arrays.apply(scratch.first, scratch.second, scratch.third, count);
        System.arraycopy(scratch.second, 0, y[0], start, count);
        System.arraycopy(scratch.third, 0, y[1], start, count);
      }
    }
  }

  private void fillByArrays(double[] x, double[] y, int from, int to) {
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
