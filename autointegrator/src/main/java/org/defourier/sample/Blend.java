package org.defourier.sample;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;

/**
 * A weighted sum of functions and their conjugates. Where they cancel to within rounding it is 0,
 * since that noise might not be integrable.
 */
public record Blend(List<Ingredient> ingredients) implements Composite {
  /** The weight times f(sign × x), plus another weight times its conjugate. */
  public record Ingredient(Integrand f, int sign, Complex weight, Complex conjugateWeight) {}

  private static final double ROUNDING = 16 * Math.ulp(1.0);

  @Override
  public boolean isNested() {
    return ingredients.stream().anyMatch(each -> Sampler.isNested(each.f));
  }

  @Override
  public double[][] sample(double[] x, Budget budget) {
    return sample(x, budget, new double[x.length]);
  }

  /** Also fills in the floor at each point, up to which the sum is taken for 0. */
  public double[][] sample(double[] x, Budget budget, double[] floors) {
    Complex[] sums = new Complex[x.length];
    Arrays.fill(sums, Complex.ZERO);
    double[][] y = new double[Curve.ERRORS + 1][x.length];
    for (Ingredient each : ingredients) {
      double[][] values = new double[y.length][x.length];
      double weight = each.weight.abs() + each.conjugateWeight.abs();
      new Sampler(each.f, each.sign, budget).sample(x, values, 0, x.length);
      for (int i = 0; i < x.length; i++) {
        Complex value = Complex.ofCartesian(values[0][i], values[1][i]);
        sums[i] =
            sums[i]
                .add(value.multiply(each.weight))
                .add(value.conj().multiply(each.conjugateWeight));
        floors[i] += ROUNDING * value.abs() * weight;
        y[Curve.ERRORS][i] += values[Curve.ERRORS][i] * weight;
      }
    }
    for (int i = 0; i < x.length; i++) {
      boolean lost = sums[i].abs() <= floors[i] && Double.isFinite(floors[i]);
      y[0][i] = lost ? 0 : sums[i].real();
      y[1][i] = lost ? 0 : sums[i].imag();
    }
    return y;
  }
}
