package org.defourier.plan;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.sample.Curve;

/**
 * A weighted sum of curves, some of them conjugated. Where they cancel to within rounding it is 0,
 * since that noise might not be integrable.
 */
record Blend(List<Ingredient> ingredients) implements Curve {
  /** The weight times a curve, plus another weight times its conjugate. */
  record Ingredient(Curve curve, Complex weight, Complex conjugateWeight) {}

  private static final double ROUNDING = 16 * Math.ulp(1.0);

  @Override
  public int parts() {
    return 2;
  }

  @Override
  public void sample(double[] x, double[][] y, int from, int to) {
    double[] points = Arrays.copyOfRange(x, from, to);
    double[] sizes = new double[points.length];
    Complex[] sums = new Complex[points.length];
    Arrays.fill(sums, Complex.ZERO);
    for (Ingredient each : ingredients) {
      double[][] values = new double[2][points.length];
      each.curve.sample(points, values, 0, points.length);
      for (int i = 0; i < points.length; i++) {
        Complex value = Complex.ofCartesian(values[0][i], values[1][i]);
        sums[i] =
            sums[i]
                .add(value.multiply(each.weight))
                .add(value.conj().multiply(each.conjugateWeight));
        sizes[i] += value.abs() * (each.weight.abs() + each.conjugateWeight.abs());
      }
    }
    for (int i = 0; i < points.length; i++) {
      boolean lost = sums[i].abs() <= ROUNDING * sizes[i] && Double.isFinite(sizes[i]);
      y[0][from + i] = lost ? 0 : sums[i].real();
      y[1][from + i] = lost ? 0 : sums[i].imag();
    }
  }

  @Override
  public double place(double point) {
    return ingredients.get(0).curve.place(point);
  }

  /** Returns whether it is 0 at one point in each of many octaves past a start, on sign × x. */
  boolean vanishesBeyond(double start, double unit) {
    double[] x = new double[12];
    Arrays.setAll(x, i -> start + unit * Math.pow(9.7, i - 1));
    double[][] y = new double[2][x.length];
    sample(x, y, 0, x.length);
    return Arrays.stream(y).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
  }
}
