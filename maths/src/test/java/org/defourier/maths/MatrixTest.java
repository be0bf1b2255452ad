package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
  /** Small whole numbers, so that every sum is exact. Below a diagonal they may be 0. */
  private static double[][] columns(int inputs, int outputs, boolean triangular) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[inputs][outputs];
    for (int j = 0; j < inputs; j++) {
      for (int k = 0; k < outputs; k++) {
        columns[j][k] = triangular && k > j ? 0 : random.nextInt(-9, 10);
      }
    }
    return columns;
  }

  private static double[] product(double[][] columns, double[] x, int count, int outputs) {
    double[] y = new double[outputs];
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < outputs; k++) {
        y[k] += columns[j][k] * x[j];
      }
    }
    return y;
  }

  @ParameterizedTest
  @CsvSource({"1, 1, false", "3, 8, false", "17, 9, false", "5, 30, true", "33, 33, true"})
  void anyLeadingPartOfItMultipliesAVector(int inputs, int outputs, boolean triangular) {
    double[][] columns = columns(inputs, outputs, triangular);
    double[] x = IntStream.range(0, inputs).mapToDouble(j -> 3 - j).toArray();
    Matrix matrix = new Matrix(columns);

    for (int count = 0; count <= inputs; count++) {
      for (int some = 0; some <= outputs; some++) {
        assertThat(matrix.times(x, count, some))
            .containsExactly(product(columns, x, count, some), within(0.0));
      }
    }
  }

  @Test
  void aMultipleIsAddedToTheFirstOutputsAlone() {
    double[][] columns = columns(4, 12, false);
    double[] x = {1, 2, 3, 4};
    double[] y = new double[12];
    Arrays.fill(y, 100);

    new Matrix(columns).addProduct(x, 4, -2, y, 10);

    double[] product = product(columns, x, 4, 10);
    for (int k = 0; k < y.length; k++) {
      assertThat(y[k]).isEqualTo(k < 10 ? 100 - 2 * product[k] : 100);
    }
  }
}
