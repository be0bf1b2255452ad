package org.defourier.table;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.Interpolation;

/** Grids and tables for the tests of this package. */
final class Tables {
  private Tables() {}

  static double[] even(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first + (last - first) * i / (count - 1))
        .toArray();
  }

  /** Each inner point is moved by up to 0.4 steps. */
  static double[] uneven(double first, double last, int count) {
    double[] x = even(first, last, count);
    Random random = new Random(count);
    for (int i = 1; i + 1 < count; i++) {
      x[i] += (last - first) / (count - 1) * random.nextDouble(-0.4, 0.4);
    }
    return x;
  }

  static double[] logarithmic(double first, double last, int count) {
    return values(even(Math.log(first), Math.log(last), count), Math::exp);
  }

  static double[] values(double[] x, DoubleUnaryOperator f) {
    return DoubleStream.of(x).map(f).toArray();
  }

  static DataTable of(double[] x, DoubleUnaryOperator f, Interpolation interpolation) {
    return DataTable.of(x, values(x, f), interpolation);
  }
}
