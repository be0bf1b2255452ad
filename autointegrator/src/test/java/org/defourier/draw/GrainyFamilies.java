package org.defourier.draw;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.noise;
import static org.defourier.draw.Problem.anyKernel;

import java.util.Arrays;
import java.util.List;
import org.defourier.Polyline;

/** Functions with small detail all over them: the kinks of a table behind a lambda, or noise. */
final class GrainyFamilies {
  static final List<Family> ALL =
      List.of(
          new Family("opaque table", dice -> of(table(dice), dice).noTighterThan(1e-7)),
          new Family("table with breaks", GrainyFamilies::tableWithBreaks),
          new Family("relative noise", GrainyFamilies::relativeNoise),
          new Family("single precision", GrainyFamilies::singlePrecision));

  private GrainyFamilies() {}

  /** Its steps are even, uneven, or a power of two, which every panel meets at the same phases. */
  private static Polyline table(Dice dice) {
    int rows = (int) dice.logUniform("rows", 20, 1000);
    double end = dice.uniform("end", 2, 30);
    double b = dice.uniform("b", 0, 2);
    double step = dice.chance(0.3) ? Math.scalb(1.0, Math.getExponent(end / rows)) : end / rows;
    double jitter = dice.chance(0.3) ? 0.4 : 0;
    double[] knots = new double[rows];
    Arrays.setAll(knots, i -> i == 0 ? 0 : step * (i + jitter * noise(i)));
    return new Polyline(knots, x -> exp(-x / 2) * cos(b * x));
  }

  private static Problem of(Polyline table, Dice dice) {
    double[] knots = table.knots();
    double end = knots[knots.length - 1];
    return anyKernel(dice, table, w -> new Exact(table.transform(w), 4))
        .between(0, dice.chance(0.5) ? end : INFINITY)
        .omegas(1e-2, 300);
  }

  private static Problem tableWithBreaks(Dice dice) {
    Polyline table = table(dice);
    return of(table, dice)
        .stating(
            (plain, length) ->
                plain.withBreaks(Arrays.stream(table.knots()).map(x -> x * length).toArray()));
  }

  private static Problem relativeNoise(Dice dice) {
    double size = dice.logUniform("size", 1e-15, 1e-5);
    return anyKernel(dice, x -> exp(-x) * (1 + size * noise(x)), w -> Exact.gamma(0, 1, w));
  }

  private static Problem singlePrecision(Dice dice) {
    return Problem.cosine(x -> (float) (1 / (1 + x * x)), w -> Exact.exp(-w, 0).times(PI / 2))
        .omegas(1e-2, 10)
        .noTighterThan(1e-9);
  }
}
