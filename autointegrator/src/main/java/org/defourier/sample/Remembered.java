package org.defourier.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;

/** A function that many products share, and that is evaluated once at each point. */
public final class Remembered {
  private final Integrand f;
  private final Map<Double, Complex> known = new HashMap<>();

  /** Starts with no samples of f. */
  public Remembered(Integrand f) {
    this.f = f;
  }

  /** Returns the product with a factor, whose own calls are not counted. */
  public Integrand times(DoubleFunction<Complex> factor) {
    Composite product =
        (x, budget) -> {
          Complex[] values = at(x, budget);
          double[][] y = new double[2][x.length];
          for (int i = 0; i < x.length; i++) {
            Complex value = values[i].multiply(factor.apply(x[i]));
            y[0][i] = value.real();
            y[1][i] = value.imag();
          }
          return y;
        };
    return new Integrand.OfComplex(product);
  }

  private synchronized Complex[] at(double[] x, Budget budget) {
    double[] fresh = Arrays.stream(x).filter(point -> !known.containsKey(point)).toArray();
    double[][] y = Sampler.values(f, fresh, budget);
    for (int i = 0; i < fresh.length; i++) {
      known.put(fresh[i], Complex.ofCartesian(y[0][i], y[1][i]));
    }
    return Arrays.stream(x).mapToObj(known::get).toArray(Complex[]::new);
  }
}
