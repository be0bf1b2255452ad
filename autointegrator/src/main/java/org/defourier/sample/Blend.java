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

  /** Returns whether it is 0 at some points, though its ingredients are not. */
  public boolean cancelsAt(double[] x, Budget budget) {
    double[] sizes = new double[x.length];
    double[][] y = sum(x, budget, sizes);
    return Arrays.stream(sizes).anyMatch(size -> size > 0)
        && Arrays.stream(y, 0, 2).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
  }

  @Override
  public double[][] sample(double[] x, Budget budget) {
    return sum(x, budget, new double[x.length]);
  }

  /** Also fills in the size that the sum would have at each point if nothing cancelled. */
  private double[][] sum(double[] x, Budget budget, double[] sizes) {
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
        sizes[i] += value.abs() * weight;
        y[Curve.ERRORS][i] += values[Curve.ERRORS][i] * weight;
      }
    }
    for (int i = 0; i < x.length; i++) {
      boolean lost = sums[i].abs() <= ROUNDING * sizes[i] && Double.isFinite(sizes[i]);
      y[0][i] = lost ? 0 : sums[i].real();
      y[1][i] = lost ? 0 : sums[i].imag();
    }
    return y;
  }
}
