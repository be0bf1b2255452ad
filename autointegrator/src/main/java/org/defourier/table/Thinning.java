package org.defourier.table;

import static org.defourier.table.TableTuning.BETTER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.defourier.Interpolation;

/** A way to interpolate a table, tried on the rows that it is not shown. */
final class Thinning {
  final Interpolation method;
  private final Table table;

  /** ∫ |error| when every other row is left out. */
  private final double halved;

  private Thinning(Table table, Interpolation method) {
    this.table = table;
    this.method = method;
    halved = residual(2);
  }

  /** Returns the way that suits the rows best: the spline, unless another is clearly better. */
  static Thinning best(Table table) {
    double sign = Math.signum(table.y(0));
    boolean hasLogarithm =
        table.first() > 0 && Arrays.stream(table.curve.y).allMatch(y -> sign * y > 0);
    List<Interpolation> others =
        hasLogarithm
            ? List.of(Interpolation.PCHIP, Interpolation.LOG)
            : List.of(Interpolation.PCHIP);
    Thinning best = new Thinning(table, Interpolation.CUBIC);
    for (Interpolation method : others) {
      Thinning other = new Thinning(table, method);
      best = BETTER * other.halved < best.halved ? other : best;
    }
    return best;
  }

  /**
   * Returns by what factor the error grows when the rows are halved. It is 16 for a spline of
   * smooth data, and near 1 for noise.
   */
  double growth() {
    return residual(4) / halved;
  }

  /** Returns ∫ |error| of the curves through one row in so many, by the rows midway between. */
  private double residual(int stride) {
    int half = stride / 2;
    double sum = 0;
    for (int phase = 0; phase < stride; phase++) {
      Interpolant curve = through(stride, phase);
      for (int i = phase + half; i + half < table.size(); i += stride) {
        double width = (table.x(i + half) - table.x(i - half)) / stride;
        sum += width * Math.abs(curve.at(table.x(i)) - table.y(i));
      }
    }
    return sum;
  }

  /** Returns the curve through one row in so many, and both ends. */
  Interpolant through(int stride, int phase) {
    int last = table.size() - 1;
    int[] rows =
        IntStream.rangeClosed(0, last)
            .filter(i -> i % stride == phase || i == 0 || i == last)
            .toArray();
    return Interpolant.of(
        method,
        Arrays.stream(rows).mapToDouble(table::x).toArray(),
        Arrays.stream(rows).mapToDouble(table::y).toArray());
  }
}
