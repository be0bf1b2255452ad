package org.defourier.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;

/** A function that many products share, and that is evaluated once at each point. */
public final class Remembered {
  private record Value(Complex value, double error) {}

  private record Product(Remembered of, DoubleFunction<Complex> factor) implements Composite {
    @Override
    public double[][] sample(double[] x, Budget budget) {
      Value[] values = of.at(x, budget);
      double[][] y = new double[Curve.ERRORS + 1][x.length];
      for (int i = 0; i < x.length; i++) {
        Complex times = factor.apply(x[i]);
        Complex product = values[i].value.multiply(times);
        y[0][i] = product.real();
        y[1][i] = product.imag();
        y[Curve.ERRORS][i] = values[i].error * times.abs();
      }
      return y;
    }

    @Override
    public boolean isNested() {
      return Sampler.isNested(of.f);
    }
  }

  private final Integrand f;
  private final Map<Double, Value> known = new HashMap<>();

  /** Starts with no samples of f. */
  public Remembered(Integrand f) {
    this.f = f;
  }

  /** Returns the product with a factor, whose own calls are not counted. */
  public Integrand times(DoubleFunction<Complex> factor) {
    return new Integrand.OfComplex(new Product(this, factor));
  }

  private synchronized Value[] at(double[] x, Budget budget) {
    double[] fresh = Arrays.stream(x).filter(point -> !known.containsKey(point)).toArray();
    double[][] y = Sampler.values(f, fresh, budget);
    for (int i = 0; i < fresh.length; i++) {
      known.put(fresh[i], new Value(Complex.ofCartesian(y[0][i], y[1][i]), y[Curve.ERRORS][i]));
    }
    return Arrays.stream(x).mapToObj(known::get).toArray(Value[]::new);
  }
}
